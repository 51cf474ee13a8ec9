// When I Work may take no change to a period that it has closed. Parking such a change would leave an admin only one
// way out, which is to discard a doctor's hours. So it is kept in Locum, where it is paid as a correction.

import { getCompany } from '@/lib/company/company';
import { markDelivered } from '@/lib/outbox/marks';
import type { Push } from '@/lib/outbox/pushes';
import { loadCalendar } from '@/lib/payroll/periods';
import { dayAt } from '@/lib/time/zones';
import { lockEntry } from '@/lib/time-clock/entry';
import { SYNCED_ENTRY_FIELDS, type SyncedEntry, updateEntry } from '@/lib/time-clock/save';
import type { Delivery } from './delivery';
import type { Live } from './entry-identity';

/** Ends the delivery of a push that was refused. False, with nothing done, unless a closed period explains that. */
export async function keepIfClosedThere(
  delivery: Delivery,
  { id, was, now }: Push<SyncedEntry>,
): Promise<boolean> {
  const [calendar, { time_zone }] = await Promise.all([loadCalendar(delivery.db), getCompany(delivery.db)]);
  if (![was ?? now, now].some(({ starts_at }) => calendar(dayAt(starts_at, time_zone)).isClosedThere))
    return false;

  await delivery.asAuthor(async (tx) => {
    await lockEntry(tx, id);
    await updateEntry(tx, id, { is_kept_here: true });
    await markDelivered(tx, delivery.message);
  });

  return true;
}

/** When I Work has missed earlier changes to an entry that was kept here, so this push brings the whole of it. */
export function withMissedChanges(push: Push<SyncedEntry>, { entry, time }: Live): Push<SyncedEntry> {
  if (!entry.is_kept_here || !time || !push.was) return push;

  const was = { ...push.was, starts_at: time.start_time, ends_at: time.end_time };

  return { ...push, was, fields: [...SYNCED_ENTRY_FIELDS] };
}
