import type { Insertable, Updateable } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { TimeEntries } from '@/db/types';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { listPendingPushes, type PendingPush, queuePush } from '@/lib/outbox/pushes';
import { getPerson } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import { refreshClocking } from './clocking';
import { carryApproval } from './entries/approval';
import type { Entry } from './entry';

/** The facts of an entry that an outside system of record holds too. */
export const SYNCED_ENTRY_FIELDS = [
  'starts_at',
  'ends_at',
  'approved_at',
  'deleted_at',
  'breaks_taken',
] as const;

/** A push that an earlier release queued has no breaks. */
export type SyncedEntry = Pick<Entry, 'starts_at' | 'ends_at' | 'approved_at' | 'deleted_at'> &
  Partial<Pick<Entry, 'breaks_taken'>>;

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

/** Changes an entry, and with that whatever was true only of its old times. An approval in `change` stands. */
export function saveEntry(tx: Tx, before: Entry, change: Partial<Entry>): Promise<Entry> {
  const after = { ...before, ...change };
  const isMoved = !isSameValue([before.starts_at, before.ends_at], [after.starts_at, after.ends_at]);

  return updateEntry(tx, before.id, {
    ...carryApproval(before, after),
    ...(isMoved && { rounded_minutes: null }),
    ...change,
  });
}

/** For facts that no approval depends on. Otherwise use `saveEntry`. */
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
