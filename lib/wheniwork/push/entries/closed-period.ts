// When I Work may take no change to a period that it has closed. Parking such a change would leave an admin only one
// way out, which is to discard a doctor's hours. So it is kept in Locum, where it is paid as a correction.

import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { markDelivered } from '@/lib/outbox/marks';
import type { Push } from '@/lib/outbox/pushes';
import { loadCalendar } from '@/lib/payroll/periods';
import { isSameValue } from '@/lib/records';
import { dayAt } from '@/lib/time/zones';
import { withoutBreaks } from '@/lib/time-clock/entries/breaks';
import { lockEntry } from '@/lib/time-clock/entry';
import { SYNCED_ENTRY_FIELDS, type SyncedEntry, updateEntry } from '@/lib/time-clock/save';
import { rederive } from '@/lib/wheniwork/listeners/notify';
import { lockMirror } from '@/lib/wheniwork/mirror/ingest';
import type { Delivery } from '../delivery';
import { findLive, type Live } from '../entry-identity';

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
    .where('kept_here', 'is not', null)
    .where('start_time', '<=', ends_at ?? starts_at)
    .where('end_time', '>', starts_at)
    .executeTakeFirst();

  return outdated !== undefined || isClosedThere(db, push);
}

/** Ends the delivery of a push that was refused. */
export async function keepHere(delivery: Delivery, push: Push<SyncedEntry>): Promise<void> {
  // Part of it may have got through, and a later scan must not take that for somebody's change.
  const { time } = await findLive(delivery, push.id);

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    const known = (await lockEntry(tx, push.id))?.kept_here;

    const noteTime = (field: 'starts_at' | 'ends_at', theirs?: Date | null): string | null => {
      const isOurs = push.fields.includes(field) && theirs !== undefined;
      if (!isOurs && known) return known[field];

      return (isOurs ? theirs : (push.was ?? push.now)[field])?.toISOString() ?? null;
    };

    const dropped = withoutBreaks(push.was?.breaks_taken ?? [], push.now.breaks_taken ?? []);
    const kept_here = {
      starts_at: noteTime('starts_at', time?.start_time) ?? '',
      ends_at: noteTime('ends_at', time?.end_time),
      dropped_breaks: [...(known?.dropped_breaks ?? []), ...dropped],
    };

    await updateEntry(tx, push.id, { kept_here });
    await markDelivered(tx, delivery.message);
    if (time) await rederive(tx, 'wiw_times', [time.id]);
  });
}

/** When I Work has missed earlier changes to an entry that was kept here, so this push brings the whole of it. */
export function withMissedChanges(
  push: Push<SyncedEntry>,
  { entry: { kept_here }, time }: Live,
): Push<SyncedEntry> {
  const { was } = push;
  if (!kept_here || !time || !was) return push;

  // Where the push already expects When I Work's value, an admin has seen that and chosen to overrule it.
  const expected = (field: 'starts_at' | 'ends_at', theirs: Date | null): Date | null => {
    const noted = kept_here[field];

    return isSameValue(was[field], theirs) ? theirs : noted === null ? null : new Date(noted);
  };

  return {
    ...push,
    fields: [...SYNCED_ENTRY_FIELDS],
    was: {
      ...was,
      starts_at: expected('starts_at', time.start_time) ?? was.starts_at,
      ends_at: expected('ends_at', time.end_time),
      breaks_taken: [...kept_here.dropped_breaks, ...(was.breaks_taken ?? [])],
    },
  };
}
