import type { Insertable, Updateable } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { TimeEntries } from '@/db/types';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { listPendingPushes, type PendingPush, queuePush } from '@/lib/outbox/pushes';
import { getPerson } from '@/lib/people/person';
import { pick } from '@/lib/records';
import { refreshClocking } from './clocking';
import type { Entry } from './entry';

/** The facts of an entry that an outside system of record holds too. */
export const SYNCED_ENTRY_FIELDS = ['starts_at', 'ends_at', 'approved_at', 'deleted_at'] as const;

export type SyncedEntry = Pick<Entry, (typeof SYNCED_ENTRY_FIELDS)[number]>;

export interface EntryChange {
  /** What was done, for an admin who finds it waiting: "Clock-in". */
  done: string;
  before: SyncedEntry | null;
  after: Entry;
  punchId?: number;
}

export function insertEntry(tx: Tx, entry: Insertable<TimeEntries>): Promise<Entry> {
  return tx.insertInto('time_entries').values(entry).returningAll().executeTakeFirstOrThrow();
}

export function updateEntry(tx: Tx, id: number, change: Updateable<TimeEntries>): Promise<Entry> {
  return tx
    .updateTable('time_entries')
    .set(change)
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** What follows every change that is made in Locum: the shift's status, and the push. */
export async function followEntry(tx: Tx, { mode, now }: Acting, change: EntryChange): Promise<void> {
  await refreshClocking(tx, change.after.shift_id ? [change.after.shift_id] : [], now);
  await pushEntry(tx, mode, change);
}

export async function pushEntry(
  tx: Tx,
  mode: Mode,
  { done, before, after, punchId }: EntryChange,
): Promise<void> {
  await queuePush<SyncedEntry>(tx, mode, SYNCED_ENTRY_FIELDS, {
    subject: 'time entry',
    summary: `${done} for ${(await getPerson(tx, after.doctor_id)).name}`,
    id: after.id,
    was: before && pick(before, SYNCED_ENTRY_FIELDS),
    now: pick(after, SYNCED_ENTRY_FIELDS),
    punchId,
  });
}

export function listEntryPushes(db: Db, entryIds: number[]): Promise<PendingPush<SyncedEntry>[]> {
  return listPendingPushes(db, 'time entry', entryIds);
}
