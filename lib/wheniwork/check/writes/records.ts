import { pick } from '@/lib/records';
import type { Break } from '@/lib/time-clock/entries/breaks';
import { countRowPlaces } from '@/lib/wheniwork/mirror/entities/shifts';
import type { WiwTime } from '@/lib/wheniwork/mirror/entities/timekeeping';
import type { LiveShift } from '@/lib/wheniwork/push/shifts/live-shift';
import { describeBreaks } from '@/lib/wheniwork/push/shifts/planned-breaks';

/** All the scratch records at one moment. */
export interface Snapshot {
  shifts: LiveShift[];
  times: WiwTime[];
  /** Undefined if the account will not show them, or there is no time to ask about. */
  breaks?: Break[];
}

/** What is compared before and after a write, in the words of the report. */
export const FIELD_WORDS = {
  user_id: 'who works it',
  shift_id: 'its shift',
  location_id: 'its schedule',
  position_id: 'its position',
  site_id: 'its site',
  block_id: 'its template',
  start_time: 'its start',
  end_time: 'its end',
  notes: 'its notes',
  break_time: 'its unpaid total',
  breaks: 'its breaks',
  break_ids: 'the ids of its breaks',
  instances: 'its openings',
  published: 'whether it is published',
  notified_at: 'when it was notified',
  alerted: 'its alert',
  acknowledged: 'whether it is acknowledged',
  linked_users: 'who may take it',
  requires_openshift_approval: 'whether it takes bids',
  is_shared: 'whether other regions may take it',
  color: 'its color',
  shiftchain_key: 'its series',
  is_approved: 'its approval',
  is_approved_without_time: 'its approval without time',
  minutes: 'its length',
  is_paid: 'whether it is paid',
} as const;

export type Field = keyof typeof FIELD_WORDS;
export type Fields = Partial<Record<Field, unknown>>;

export const FIELDS = Object.keys(FIELD_WORDS) as Field[];

export interface ScratchRecord {
  type: 'shift' | 'time' | 'break';
  id: number;
  fields: Fields;
}

/** In one shape, so that one comparison serves them all. */
export function listRecords({ shifts, times, breaks = [] }: Snapshot): ScratchRecord[] {
  return [
    ...shifts.map((shift) => toRecord('shift', shift.id, toShiftFields(shift))),
    ...times.map((time) => toRecord('time', time.id, time)),
    ...breaks.map((taken) => toRecord('break', taken.wiwId ?? 0, toBreakFields(taken))),
  ];
}

export function toBreakFields({ start, end, minutes, isPaid }: Break): Fields {
  return { start_time: start, end_time: end, minutes, is_paid: isPaid };
}

function toShiftFields(shift: LiveShift): Fields {
  return {
    ...shift,
    instances: countRowPlaces(shift),
    linked_users: shift.linked_users?.toSorted((a, b) => a - b) ?? null,
    breaks: describeBreaks(shift.plannedBreaks),
    break_ids: shift.plannedBreaks.map(({ id }) => id).sort(),
  };
}

function toRecord(type: ScratchRecord['type'], id: number, fields: Fields): ScratchRecord {
  return { type, id, fields: pick(fields, FIELDS) };
}
