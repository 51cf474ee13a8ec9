import type { Db } from '@/db/client';
import type { Push } from '@/lib/outbox/pushes';
import type { SyncedShift } from '@/lib/shifts/synced';
import type { WriteInput, WriteKind } from '../api/writes';
import { isAbout } from '../listeners/entry-twins';
import { shifts, type WiwShift } from '../mirror/entities/shifts';
import { type Reading, readAnswer } from '../mirror/reading';
import { type Delivery, getWiwId } from './delivery';
import type { Visible } from './shift-comparison';
import { buildUpdate, type ShiftChange, type ShiftUpdate } from './shifts/build-update';
import { fetchLiveShift, type LiveShift } from './shifts/live-shift';

/** One write, and what is to come of it. */
export interface Step {
  kind: WriteKind;
  /** The fields that are to have their new values afterwards. */
  sets: Visible[];
  update?: ShiftUpdate;
  /** The shift's id may have changed by the time that its turn comes. */
  input(wiwId: number): WriteInput;
}

interface Gap {
  push: Push<SyncedShift>;
  lacking: Visible[];
  live: LiveShift;
}

/** The writes that make When I Work's shift match ours, in the order to send them. */
export async function planSteps({ db, message }: Delivery, { push, lacking, live }: Gap): Promise<Step[]> {
  const { now, fields } = push;
  if (now.cancelled_at) return [{ kind: 'delete shift', sets: [], input: (id) => ({ id }) }];

  const userId = await getWiwId(db, 'people', now.doctor_id);
  const isHandover = lacking.includes('doctor_id');

  // From one doctor straight to another is an edit. By way of an open shift, it might lose its id or be taken.
  const edited = lacking.filter(
    (field) => field !== 'is_published' && (field !== 'doctor_id' || (userId !== 0 && live.user_id !== 0)),
  );
  const update = buildUpdate(live, await buildShiftBody(db, now, edited));

  const isNotified = message.sent_at && live.notified_at && isAbout(live.notified_at, message.sent_at);
  const isToNotify = fields.includes('approved_at') && now.approved_at && userId !== 0 && !isNotified;

  const steps: Step[] = [];

  if (isHandover && userId === 0)
    steps.push({
      kind: 'unassign',
      sets: ['doctor_id'],
      input: (id) => ({ body: { shift_ids: [String(id)] } }),
    });

  if (edited.length > 0)
    steps.push({ kind: 'update shift', sets: edited, update, input: (id) => ({ id, body: update }) });

  if (isHandover && live.user_id === 0)
    steps.push({
      kind: 'assign',
      sets: ['doctor_id'],
      input: (id) => ({ id, body: { user_ids: [String(userId)] } }),
    });

  if (lacking.includes('is_published')) {
    const kind = now.is_published ? 'publish' : 'unpublish';
    steps.push({ kind, sets: ['is_published'], input: (id) => ({ body: { ids: [id] } }) });
  }

  if (isToNotify) steps.push({ kind: 'notify', sets: [], input: (id) => ({ id }) });

  return steps;
}

/** Returns what the answer showed, if it showed any shifts. */
export async function sendStep(
  { send }: Delivery,
  { kind, input }: Step,
  wiwId: number,
): Promise<Reading<'wiw_shifts'> | undefined> {
  const answer = await send(kind, input(wiwId));

  return answer.body.shift || answer.body.shifts ? readAnswer(shifts, answer) : undefined;
}

/** Some of a shift's fields, as When I Work wants them in a request. */
export async function buildShiftBody(
  db: Db,
  shift: SyncedShift,
  fields: readonly Visible[],
): Promise<ShiftChange> {
  const breaks = shift.break_minutes > 0 ? [{ length: shift.break_minutes * 60, paid: false }] : [];

  const parts: Record<Visible, () => Promise<object> | object> = {
    doctor_id: async () => ({ user_id: await getWiwId(db, 'people', shift.doctor_id) }),
    hospital_id: async () => ({ site_id: await getWiwId(db, 'hospitals', shift.hospital_id) }),
    region_id: async () => ({ location_id: await getWiwId(db, 'regions', shift.region_id) }),
    position_id: async () => ({ position_id: await getWiwId(db, 'positions', shift.position_id) }),
    starts_at: () => ({ start_time: shift.starts_at }),
    ends_at: () => ({ end_time: shift.ends_at }),
    break_minutes: () => ({ break_time: shift.break_minutes / 60, breaks }),
    notes: () => ({ notes: shift.notes }),
    places: () => ({ instances: shift.places }),
    needs_approval: () => ({ requires_openshift_approval: shift.needs_approval }),
    is_published: () => ({}),
  };

  const body = {};
  for (const field of fields) Object.assign(body, await parts[field]());

  return body;
}

/** @deprecated Use `Step`. */
export type Call = (wiwId: number) => Promise<Reading<'wiw_shifts'> | undefined>;

/** @deprecated Use `planSteps` and `sendStep`. */
export async function callsFor(
  delivery: Delivery,
  gap: Omit<Gap, 'live'> & { live: WiwShift },
): Promise<Call[]> {
  const { live = { ...gap.live, plannedBreaks: [] } } = await fetchLiveShift(
    delivery.api,
    gap.live.id,
    new Date(),
  );

  return (await planSteps(delivery, { ...gap, live })).map((step) => (id) => sendStep(delivery, step, id));
}

/** @deprecated Use `buildShiftBody`. */
export const bodyOf = buildShiftBody;
