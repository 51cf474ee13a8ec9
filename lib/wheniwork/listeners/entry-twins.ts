import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { MINUTE } from '@/lib/time/spans';
import type { Entry } from '@/lib/time-clock/entry';
import { listEntryPushes } from '@/lib/time-clock/save';

type Time = Pick<Entry, 'doctor_id' | 'shift_id' | 'starts_at' | 'ends_at'> & { wiw_id: number };

/** How far When I Work's clock and a request's journey may put a punch from when it was sent. */
export const LEEWAY = 1.5 * MINUTE;

/**
 * Ties each of Locum's entries that When I Work has not acknowledged to the time over there that is the same work: one
 * that our own punch made although its answer was lost, or one that the doctor made by clocking in there as well.
 */
export async function linkTwins(tx: Tx, times: Time[]): Promise<void> {
  const unlinked = await tx
    .selectFrom('time_entries')
    .selectAll()
    .where('wiw_id', 'is', null)
    .where('doctor_id', '=', anyOf(times.map((time) => time.doctor_id)))
    .orderBy('id')
    .execute();
  if (unlinked.length === 0) return;

  const pushes = await listEntryPushes(
    tx,
    unlinked.map(({ id }) => id),
  );
  const free = new Set(await listUnlinked(tx, times));

  for (const entry of unlinked) {
    const sentAt = pushes.find((push) => push.id === entry.id)?.message.sent_at;
    const twin = (sentAt || !entry.deleted_at) && [...free].find((time) => isTwin(entry, time, sentAt));
    if (!twin) continue;

    free.delete(twin);
    await tx.updateTable('time_entries').set({ wiw_id: twin.wiw_id }).where('id', '=', entry.id).execute();
  }
}

function isTwin(entry: Entry, time: Time, sentAt?: Date | null): boolean {
  if (time.doctor_id !== entry.doctor_id || (time.shift_id !== null && time.shift_id !== entry.shift_id))
    return false;

  const isOurs =
    time.starts_at.getTime() === entry.starts_at.getTime() ||
    (sentAt && !time.ends_at && isAbout(time.starts_at, sentAt));
  const overlaps =
    (!time.ends_at || entry.starts_at < time.ends_at) && (!entry.ends_at || time.starts_at < entry.ends_at);

  return Boolean(isOurs) || (overlaps && time.shift_id !== null);
}

export function isAbout(at: Date, sentAt: Date): boolean {
  return Math.abs(at.getTime() - sentAt.getTime()) < LEEWAY;
}

/** Those of these times that still start at their clock-in over there, so that nobody has chosen their start. */
export async function startingAsPunched(db: Db, timeIds: number[]): Promise<Set<number>> {
  const times = await db
    .selectFrom('wiw_times')
    .innerJoin('wiw_punches', 'wiw_punches.time_id', 'wiw_times.id')
    .select('wiw_times.id')
    .where('wiw_times.id', '=', anyOf(timeIds))
    .where(sql<boolean>`abs(extract(epoch from wiw_punches.created_at - start_time)) <= 1`)
    .execute();

  return new Set(times.map(({ id }) => id));
}

/** Whether a time ends at a clock-out over there, so that nobody has chosen its end. */
export async function isEndedAsPunched(db: Db, timeId: number): Promise<boolean> {
  const punch = await db
    .selectFrom('wiw_times')
    .innerJoin('wiw_punches', 'wiw_punches.time_id', 'wiw_times.id')
    .select('wiw_punches.id')
    .where('wiw_times.id', '=', timeId)
    .where(sql<boolean>`abs(extract(epoch from wiw_punches.created_at - end_time)) <= 1`)
    .executeTakeFirst();

  return punch !== undefined;
}

async function listUnlinked(tx: Tx, times: Time[]): Promise<Time[]> {
  const linked = await tx
    .selectFrom('time_entries')
    .select('wiw_id')
    .where('wiw_id', '=', anyOf(times.map((time) => time.wiw_id)))
    .execute();
  const ids = new Set(linked.map((entry) => entry.wiw_id));

  return times.filter((time) => !ids.has(time.wiw_id));
}
