import { type Selectable, sql, type Updateable } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { TimeEntries, WiwTimes } from '@/db/types';
import { UNDELIVERED } from '@/lib/outbox/message';
import { freezePeriod } from '@/lib/payroll/close';
import { listPayLines } from '@/lib/payroll/ledger';
import { type Days, hasDay } from '@/lib/payroll/periods';
import { dayAt } from '@/lib/time/zones';
import { refreshClocking } from '@/lib/time-clock/clocking';
import { type Entry, zoneOfEntry } from '@/lib/time-clock/entry';
import { updateEntry } from '@/lib/time-clock/save';

/** An entry with a change that When I Work may lack, and its time there if it has one. */
interface Unsent {
  entry: Entry;
  time?: Selectable<WiwTimes> & { doctor_id: number };
}

/**
 * Closes a period with the times that When I Work closed it with. A change that has not reached it, such as a punch
 * that came just after, is left out and so becomes a correction. The caller has locked the calendar.
 */
export async function freezeAsClosedThere(tx: Tx, period: Days): Promise<void> {
  const now = new Date();
  const unsent = await listUnsent(tx, period);

  // The entries are put back only for as long as it takes to read their lines.
  await sql`savepoint as_they_are`.execute(tx);
  for (const one of unsent) await updateEntry(tx, one.entry.id, describeAsThere(one, now));
  await refreshClocking(
    tx,
    unsent.flatMap(({ entry }) => entry.shift_id ?? []),
    now,
  );

  const lines = await listPayLines(tx, period, now);
  await sql`rollback to savepoint as_they_are`.execute(tx);

  await freezePeriod(tx, period, lines);

  await insertMany(
    tx,
    'late_changes',
    unsent.flatMap(({ entry, time }) => [
      { doctor_id: entry.doctor_id, starts_at: entry.starts_at },
      ...(time ? [{ doctor_id: time.doctor_id, starts_at: time.start_time }] : []),
    ]),
  );
}

/** From the mirror, which this scan has just read. A push knows only what was there when it was queued. */
function describeAsThere({ entry, time }: Unsent, now: Date): Updateable<TimeEntries> {
  if (!time) return { deleted_at: now, earlier_approval: null };

  return {
    doctor_id: time.doctor_id,
    starts_at: time.start_time,
    ends_at: time.end_time,
    breaks_taken: time.breaks_known_at ? time.worked_breaks : entry.breaks_taken,
    approved_at: time.is_approved ? (entry.approved_at ?? now) : null,
    earlier_approval: null,
    deleted_at: null,
    // A doctor may have only one running entry.
    missed_at: time.end_time ? entry.missed_at : now,
  };
}

async function listUnsent(tx: Tx, period: Days): Promise<Unsent[]> {
  const pushed = tx
    .selectFrom('outbox')
    .select(sql<number>`(payload ->> 'id')::bigint`.as('id'))
    .where('kind', '=', 'time entry')
    .where('state', 'in', UNDELIVERED);

  const entries = await tx
    .selectFrom('time_entries')
    .selectAll()
    .select((eb) => eb('id', 'in', pushed).as('isPushed'))
    .where((eb) => eb('id', 'in', pushed).or('kept_here', 'is not', null))
    .orderBy('id')
    .execute();

  const times = await tx
    .selectFrom('wiw_times')
    .innerJoin('people', 'people.wiw_id', 'wiw_times.user_id')
    .selectAll('wiw_times')
    .select('people.id as doctor_id')
    .where('wiw_times.id', '=', anyOf(entries.flatMap(({ wiw_id }) => wiw_id ?? [])))
    .execute();

  const unsent: Unsent[] = [];
  for (const { isPushed, ...entry } of entries) {
    const one = { entry, time: times.find(({ id }) => id === entry.wiw_id) };

    // What was kept from an earlier period will never be sent, so its correction must not wait for that.
    if (isPushed || (await startsWithin(tx, period, one))) unsent.push(one);
  }

  return unsent;
}

async function startsWithin(tx: Tx, period: Days, { entry, time }: Unsent): Promise<boolean> {
  const zone = await zoneOfEntry(tx, entry);

  return [entry.starts_at, time?.start_time].some((at) => at && hasDay(period, dayAt(at, zone)));
}
