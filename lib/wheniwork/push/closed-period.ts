// When I Work may take no change to a period that it has closed. Parking such a change would leave an admin only one
// way out, which is to discard a doctor's hours. So it is kept in Locum, where it is paid as a correction.

import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { markDelivered } from '@/lib/outbox/marks';
import type { Push } from '@/lib/outbox/pushes';
import { loadCalendar } from '@/lib/payroll/periods';
import { dayAt } from '@/lib/time/zones';
import { lockEntry } from '@/lib/time-clock/entry';
import { SYNCED_ENTRY_FIELDS, type SyncedEntry, updateEntry } from '@/lib/time-clock/save';
import type { Delivery } from './delivery';
import { findLive, type Live } from './entry-identity';

export async function isClosedThere(db: Db, { was, now }: Push<SyncedEntry>): Promise<boolean> {
  const [calendar, { time_zone }] = await Promise.all([loadCalendar(db), getCompany(db)]);

  return [was ?? now, now].some(({ starts_at }) => calendar(dayAt(starts_at, time_zone)).isClosedThere);
}

/** Whether a refusal comes of a closed period: its own, or that of an entry whose outdated copy is in its way. */
export async function isRefusedForClosing(
  db: Db,
  push: Push<SyncedEntry>,
  { entry }: Live,
): Promise<boolean> {
  const { starts_at, ends_at } = push.now;

  const outdated = await db
    .selectFrom('time_entries')
    .innerJoin('wiw_times', 'wiw_times.id', 'time_entries.wiw_id')
    .select('wiw_times.id')
    .where('doctor_id', '=', entry.doctor_id)
    .where('is_kept_here', '=', true)
    .where('start_time', '<=', ends_at ?? starts_at)
    .where('end_time', '>', starts_at)
    .executeTakeFirst();

  return outdated !== undefined || isClosedThere(db, push);
}

/** Ends the delivery of a push that was refused. */
export async function keepHere(delivery: Delivery, entryId: number): Promise<void> {
  // Part of it may have got through, and a later scan must not take that for somebody's change.
  await findLive(delivery, entryId);

  await delivery.asAuthor(async (tx) => {
    await lockEntry(tx, entryId);
    await updateEntry(tx, entryId, { is_kept_here: true });
    await markDelivered(tx, delivery.message);
  });
}

/** When I Work has missed earlier changes to an entry that was kept here, so this push brings the whole of it. */
export function withMissedChanges(push: Push<SyncedEntry>, { entry, time }: Live): Push<SyncedEntry> {
  if (!entry.is_kept_here || !time || !push.was) return push;

  const was = { ...push.was, starts_at: time.start_time, ends_at: time.end_time };

  return { ...push, was, fields: [...SYNCED_ENTRY_FIELDS] };
}
