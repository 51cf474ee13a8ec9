import { type Insertable, type RawBuilder, sql, type Updateable } from 'kysely';
import type { Tx } from './transact';
import type { DB } from './types';

// Rows are sent as one JSON parameter, so a statement's size and planning time do not grow with their number.
// All the rows of one call must have the same keys.

/** Returns the new rows' ids, in the rows' order. */
export async function insertMany<T extends keyof DB>(
  tx: Tx,
  table: T,
  rows: Insertable<DB[T]>[],
): Promise<number[]> {
  if (rows.length === 0) return [];

  const inserted = await sql<{ id: number }>`${insertStatement(table, rows)} returning id`.execute(tx);
  return inserted.rows.map((row) => row.id).sort((a, b) => a - b);
}

/** Updates the given columns of each row, found by its `id`. */
export async function updateMany<T extends keyof DB>(
  tx: Tx,
  table: T,
  rows: (Updateable<DB[T]> & { id: number })[],
): Promise<void> {
  if (rows.length === 0) return;

  await sql`
    update ${sql.table(table)} stored
    set ${assignments(rows, 'given')}
    from ${recordSet(table, rows)} given
    where stored.id = given.id
  `.execute(tx);
}

/** Inserts each row, or updates the one that has its `key`, where `when` allows. */
export async function upsertMany<T extends keyof DB>(
  tx: Tx,
  table: T,
  rows: object[],
  conflict: { key: keyof DB[T] & string; when?: RawBuilder<boolean> },
): Promise<void> {
  if (rows.length === 0) return;

  await sql`
    ${insertStatement(table, rows)}
    on conflict (${sql.ref(conflict.key)}) do update
    set ${assignments(rows, 'excluded')}
    where ${conflict.when ?? sql.lit(true)}
  `.execute(tx);
}

/** Matches any of `ids`, with one parameter however many there are: `where('id', '=', anyOf(ids))`. */
export function anyOf(ids: readonly number[] | RawBuilder<number[]>): RawBuilder<number> {
  return sql<number>`any(${ids}::bigint[])`;
}

function insertStatement(table: string, rows: object[]): RawBuilder<unknown> {
  const columns = sql.join(listColumns(rows).map((column) => sql.id(column)));

  return sql`insert into ${sql.table(table)} as stored (${columns}) select ${columns} from ${recordSet(table, rows)}`;
}

function assignments(rows: object[], source: string): RawBuilder<unknown> {
  const columns = listColumns(rows).filter((column) => column !== 'id');

  return sql.join(columns.map((column) => sql`${sql.id(column)} = ${sql.id(source, column)}`));
}

function recordSet(table: string, rows: object[]): RawBuilder<unknown> {
  return sql`json_populate_recordset(null::${sql.table(table)}, ${JSON.stringify(rows)})`;
}

function listColumns(rows: object[]): string[] {
  return Object.keys(rows[0] ?? {});
}
