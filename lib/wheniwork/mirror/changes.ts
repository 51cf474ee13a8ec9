import { sql } from 'kysely';
import type { Tx } from '@/db/transact';

/** An audit row, as much of it as a listener needs. */
export interface Change {
  table_name: string;
  record_id: number;
  event: string;
  /** For an update, the fields that changed, with their earlier values. */
  was: Record<string, unknown> | null;
}

/** Runs `write`, and returns the audit rows that it produced. */
export async function captureChanges(tx: Tx, write: () => Promise<void>): Promise<Change[]> {
  const { latest } = await tx
    .selectFrom('audits')
    .select((eb) => eb.fn.max('id').as('latest'))
    .executeTakeFirstOrThrow();

  await write();

  return tx
    .selectFrom('audits')
    .select(['table_name', 'record_id', 'event'])
    .select(sql<Change['was']>`case when event = 'updated' then old_values end`.as('was'))
    .where('id', '>', latest ?? 0)
    .where('transaction_id', '=', sql<number>`txid_current()`)
    .orderBy('id')
    .execute();
}

/** @deprecated Use `captureChanges`. */
export const changesFrom = captureChanges;
