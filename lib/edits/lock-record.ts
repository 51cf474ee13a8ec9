import { type Selectable, sql } from 'kysely';
import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { DB } from '@/db/types';

export type EditedTable = 'company' | 'people' | 'hospitals' | 'regions' | 'positions';
export type RowOf<Table extends EditedTable> = Selectable<DB[Table]>;

/** The record, which nobody else can then change until the transaction ends. The company needs no id. */
export async function lockRecord<Table extends EditedTable>(
  tx: Tx,
  table: Table,
  id?: number | null,
): Promise<RowOf<Table> | undefined> {
  // Use cases take the lock of this name before they write a row, and the other order could deadlock with them.
  await lock(tx, table);

  const { rows } = await sql<RowOf<Table>>`
    select * from ${sql.table(table)}
    where ${table === 'company' ? sql`true` : sql`id = ${id ?? 0}`}
    for no key update
  `.execute(tx);

  return rows[0];
}
