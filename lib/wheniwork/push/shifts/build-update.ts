import { isSameValue, pick } from '@/lib/records';
import type { LiveShift } from './live-shift';
import { describeBreaks, fitBreaks, type PlannedBreak, withUnpaidTotal } from './planned-breaks';

/** What an update sends back as it is unless it is edited, with the office's word for each. */
const UNMANAGED = {
  linked_users: 'who may take it',
  requires_openshift_approval: 'whether it takes bids',
  is_shared: 'whether other regions may take it',
  color: 'its color',
  shiftchain_key: 'its series',
} as const;

/** What an update leaves out unless it is edited, and which a take does not change. */
const OMITTED = {
  site_id: 'its hospital',
  position_id: 'its position',
  notes: 'its notes',
  published: 'its publication',
} as const;

const UNMANAGED_FIELDS = Object.keys(UNMANAGED) as (keyof typeof UNMANAGED)[];

/** Some of a shift's fields, under When I Work's names. */
export type ShiftChange = Partial<Omit<LiveShift, 'breaks' | 'plannedBreaks'>>;

export type ShiftUpdate = ShiftChange & { breaks: PlannedBreak[] };

/**
 * The body of an update. It is not known what becomes of a field that is left out, so those that the schema demands
 * and those that Locum does not manage go back as they are. Not the user or the places, which a take may be changing.
 */
export function buildUpdate(live: LiveShift, change: ShiftChange): ShiftUpdate {
  const { start_time, end_time, location_id, break_time } = { ...live, ...change };

  const breaks =
    change.break_time === undefined
      ? live.plannedBreaks
      : withUnpaidTotal(live.plannedBreaks, Math.round(change.break_time * 3600));

  const kept = UNMANAGED_FIELDS.filter((field) => live[field] !== null && live[field] !== '');

  return {
    ...pick(live, kept),
    ...{ start_time, end_time, location_id, break_time },
    ...change,
    breaks: fitBreaks(
      breaks,
      { starts_at: live.start_time, ends_at: live.end_time },
      { starts_at: start_time, ends_at: end_time },
    ),
  };
}

/** In words: what an update has changed although it was told to keep it. */
export function listSideEffects(sent: ShiftUpdate, before: LiveShift, after: LiveShift): string[] {
  // A color may follow the position or the site, and the terms of an offer may end with its doctor.
  const mayFollow = (field: keyof typeof UNMANAGED): boolean =>
    field === 'color'
      ? before.position_id !== after.position_id || before.site_id !== after.site_id
      : field !== 'shiftchain_key' && before.user_id !== after.user_id;

  const changed = UNMANAGED_FIELDS.filter(
    (field) => !mayFollow(field) && !isSameValue(sent[field] ?? before[field], after[field]),
  );
  const reset = (Object.keys(OMITTED) as (keyof typeof OMITTED)[]).filter(
    (field) => !(field in sent) && before[field] !== after[field],
  );
  const isSameBreaks = isSameValue(describeBreaks(sent.breaks), describeBreaks(after.plannedBreaks));

  return [
    ...changed.map((field) => UNMANAGED[field]),
    ...reset.map((field) => OMITTED[field]),
    ...(isSameBreaks ? [] : ['its breaks']),
  ];
}
