import type { Db } from '@/db/client';
import type { Push } from '@/lib/outbox/pushes';
import type { SyncedShift } from '@/lib/shifts/synced';
import type { Answer } from '../api/client';
import { isAbout } from '../listeners/entry-twins';
import { shifts, type WiwShift } from '../mirror/entities/shifts';
import { type Reading, readAnswer } from '../mirror/reading';
import { type Delivery, wiwIdOf } from './delivery';
import type { Visible } from './shift-comparison';

/** Returns what the answer showed, if it showed any shifts. */
export type Call = (wiwId: number) => Promise<Reading<'wiw_shifts'> | undefined>;

interface Gap {
  push: Push<SyncedShift>;
  lacking: Visible[];
  live: WiwShift;
}

/** The requests that close the gap between When I Work's shift and ours, in the order to send them. */
export async function callsFor(
  { db, send, message }: Delivery,
  { push, lacking, live }: Gap,
): Promise<Call[]> {
  const { now, fields } = push;
  if (now.cancelled_at) return [(id) => send('delete shift', { id }).then(shown)];

  const userId = await wiwIdOf(db, 'people', now.doctor_id);
  const isHandover = lacking.includes('doctor_id');

  // From one doctor straight to another is an edit. By way of an open shift, it might lose its id or be taken.
  const edited = lacking.filter(
    (field) => field !== 'is_published' && (field !== 'doctor_id' || (userId !== 0 && live.user_id !== 0)),
  );
  const body = { ...requiredOf(live), ...(await bodyOf(db, now, edited)) };

  const isNotified = message.sent_at && live.notified_at && isAbout(live.notified_at, message.sent_at);
  const isToNotify = fields.includes('approved_at') && now.approved_at && userId !== 0 && !isNotified;

  const calls: (Call | false | null)[] = [
    isHandover &&
      userId === 0 &&
      ((id) => send('unassign', { body: { shift_ids: [String(id)] } }).then(shown)),
    edited.length > 0 && ((id) => send('update shift', { id, body }).then(shown)),
    isHandover &&
      live.user_id === 0 &&
      ((id) => send('assign', { id, body: { user_ids: [String(userId)] } }).then(shown)),
    lacking.includes('is_published') &&
      ((id) => send(now.is_published ? 'publish' : 'unpublish', { body: { ids: [id] } }).then(shown)),
    isToNotify && ((id) => send('notify', { id }).then(shown)),
  ];

  return calls.filter((call) => typeof call === 'function');
}

/** Some of a shift's fields, as When I Work wants them in a request. */
export async function bodyOf(db: Db, shift: SyncedShift, fields: Visible[]): Promise<object> {
  const breaks = shift.break_minutes > 0 ? [{ length: shift.break_minutes * 60, paid: false }] : [];

  const parts: Record<Visible, () => Promise<object> | object> = {
    doctor_id: async () => ({ user_id: await wiwIdOf(db, 'people', shift.doctor_id) }),
    hospital_id: async () => ({ site_id: await wiwIdOf(db, 'hospitals', shift.hospital_id) }),
    region_id: async () => ({ location_id: await wiwIdOf(db, 'regions', shift.region_id) }),
    position_id: async () => ({ position_id: await wiwIdOf(db, 'positions', shift.position_id) }),
    starts_at: () => ({ start_time: shift.starts_at }),
    ends_at: () => ({ end_time: shift.ends_at }),
    break_minutes: () => ({ break_time: shift.break_minutes / 60, breaks }),
    notes: () => ({ notes: shift.notes }),
    places: () => ({ instances: shift.places }),
    is_published: () => ({}),
  };

  const body = {};
  for (const field of fields) Object.assign(body, await parts[field]());

  return body;
}

/** The schema demands these of every update, and breaks that an update leaves out may be deleted. */
function requiredOf({ start_time, end_time, location_id, break_time, breaks }: WiwShift): object {
  return {
    start_time,
    end_time,
    location_id,
    break_time,
    ...(Array.isArray(breaks) && breaks.length > 0 && { breaks }),
  };
}

function shown(answer: Answer): Reading<'wiw_shifts'> | undefined {
  return answer.body.shift || answer.body.shifts ? readAnswer(shifts, answer) : undefined;
}
