import { sql } from 'kysely';
import { anyOf, insertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { UNDELIVERED } from '@/lib/outbox/message';
import { type Push, pushOf } from '@/lib/outbox/pushes';
import { freezePeriod } from '@/lib/payroll/close';
import { listPayLines } from '@/lib/payroll/ledger';
import type { Days } from '@/lib/payroll/periods';
import { type SyncedEntry, updateEntry } from '@/lib/time-clock/save';

/**
 * Closes a period with the times that When I Work closed it with. A change that has not reached it, such as a punch
 * that came just after, is left out and so becomes a correction. The caller has locked the calendar.
 */
export async function freezeAsClosedThere(tx: Tx, period: Days): Promise<void> {
  const now = new Date();
  const unsent = await listFirstUnsent(tx);

  // The entries are put back only for as long as it takes to read their lines.
  await sql`savepoint as_they_are`.execute(tx);
  for (const { id, was } of unsent)
    await updateEntry(
      tx,
      id,
      was
        ? { ...was, earlier_approval: null, ...(!was.ends_at && { missed_at: now }) }
        : { deleted_at: now, earlier_approval: null },
    );

  const lines = await listPayLines(tx, period, now);
  await sql`rollback to savepoint as_they_are`.execute(tx);

  await freezePeriod(tx, period, lines);

  const changes = await tx
    .selectFrom('time_entries')
    .select(['id', 'doctor_id', 'starts_at'])
    .where('id', '=', anyOf(unsent.map(({ id }) => id)))
    .execute();

  await insertMany(
    tx,
    'late_changes',
    changes.flatMap(({ id, doctor_id, starts_at }) => [
      { doctor_id, starts_at },
      { doctor_id, starts_at: unsent.find((push) => push.id === id)?.was?.starts_at ?? starts_at },
    ]),
  );
}

/** Each entry's oldest undelivered push, whose `was` is what When I Work has. */
async function listFirstUnsent(tx: Tx): Promise<Push<SyncedEntry>[]> {
  const messages = await tx
    .selectFrom('outbox')
    .selectAll()
    .distinctOn('record')
    .where('kind', '=', 'time entry')
    .where('state', 'in', UNDELIVERED)
    .orderBy('record')
    .orderBy('id')
    .execute();

  return messages.map((message) => pushOf<SyncedEntry>(message));
}
