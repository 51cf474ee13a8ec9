import type { Push } from '@/lib/outbox/pushes';
import { PlainError } from '@/lib/plain-error';
import { listShiftPushes } from '@/lib/shifts/synced';
import { lockClocks } from '@/lib/time-clock/entries/locks';
import type { SyncedEntry } from '@/lib/time-clock/save';
import type { Answer } from '../api/client';
import { unless, WiwError } from '../api/errors';
import { times, type WiwTime } from '../mirror/entities/timekeeping';
import { ingest, lockMirror } from '../mirror/ingest';
import { readAnswer } from '../mirror/reading';
import { type Delivery, getWiwId } from './delivery';
import { isClosedThere } from './entries/closed-period';
import type { Live } from './entry-identity';

/**
 * Makes the time: by a punch if it was one, and as a plain entry if When I Work will not take that punch. Undefined if
 * it will not take an entry without an end either, in which case the clock-out will bring the whole of it.
 */
export async function createTime(
  delivery: Delivery,
  push: Push<SyncedEntry>,
  live: Live,
): Promise<WiwTime | undefined> {
  const { starts_at, ends_at } = push.now;
  const work = await loadWork(delivery, live);

  const asPunch = async (): Promise<Answer | undefined> =>
    delivery
      .send('clock in', { body: { id: live.userId, ...work, ...(await loadPunchDetails(delivery, push)) } })
      .catch(unless('forbidden', 'rejected'));

  const asEntry = (): Promise<Answer> =>
    delivery.send('create time', {
      body: {
        user_id: live.userId,
        ...work,
        start_time: starts_at,
        end_time: ends_at ?? undefined,
        notes: live.entry.notes,
      },
    });

  // A punch lands at the present, and could not then be moved back into a closed period.
  const canPunch = push.punchId && !ends_at && !(await isClosedThere(delivery.db, push));

  const answer = ends_at
    ? await asEntry()
    : (canPunch && (await asPunch())) || (await asEntry().catch(unless('rejected')));
  if (!answer) return undefined;

  const reading = readAnswer(times, answer);
  const [time] = reading.rows;
  if (!time) throw new WiwError('unreadable', "When I Work's answer did not show the new time.");

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    // Before the entry's row, since its clock-out takes the two in that order.
    await lockClocks(tx, [live.entry.doctor_id]);
    await tx.updateTable('time_entries').set({ wiw_id: time.id }).where('id', '=', push.id).execute();
    await ingest(tx, [reading]);
  });

  return time;
}

/** Undefined if When I Work will not take the punch. The entry's end is then simply set. */
export async function punchOut(
  delivery: Delivery,
  push: Push<SyncedEntry>,
  live: Live,
): Promise<WiwTime | undefined> {
  const answer = await delivery
    .send('clock out', { body: { id: live.userId, ...(await loadPunchDetails(delivery, push)) } })
    .catch(unless('forbidden', 'rejected'));

  return answer && readAnswer(times, answer).rows.find((row) => row.id === live.time?.id);
}

/** The time's notes with the punch's added. Undefined if they have it already, as they do when the punch was taken. */
export async function addPunchNote(
  { db }: Delivery,
  { punchId = 0 }: Push<SyncedEntry>,
  { notes }: WiwTime,
): Promise<string | undefined> {
  const punch = await db.selectFrom('punches').select('note').where('id', '=', punchId).executeTakeFirst();
  if (!punch || notes.includes(punch.note)) return undefined;

  return [notes, punch.note].filter(Boolean).join('\n');
}

/** The shift and the place that a time belongs to. */
async function loadWork({ db }: Delivery, { entry: { shift_id, hospital_id } }: Live): Promise<object> {
  if (shift_id === null) return hospital_id ? { site_id: await getWiwId(db, 'hospitals', hospital_id) } : {};

  const work = await db
    .selectFrom('shifts')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'shifts.wiw_id')
    .select(['wiw_shifts.id as shift_id', 'location_id', 'site_id', 'wiw_shifts.position_id'])
    .where('shifts.id', '=', shift_id)
    .executeTakeFirst();

  const isOnItsWay = !work && (await listShiftPushes(db, [shift_id])).length > 0;
  if (isOnItsWay) throw new PlainError('Its shift has not reached When I Work yet.');

  return work ?? {};
}

async function loadPunchDetails({ db }: Delivery, { punchId = 0 }: Push<SyncedEntry>): Promise<object> {
  const punch = await db
    .selectFrom('punches')
    .selectAll()
    .where('id', '=', punchId)
    .executeTakeFirstOrThrow();
  const position = { coordinates: [punch.latitude, punch.longitude], accuracy: punch.accuracy_metres };

  return { notes: punch.note || undefined, ...(punch.latitude !== null && position) };
}

/** @deprecated Use `addPunchNote`. */
export const notesFor = addPunchNote;
