import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Values } from '@/lib/audit/rows';
import { isSameValue, pick } from '@/lib/records';
import type { Reading } from '../mirror/reading';
import { isScratch } from '../scratch';
import type { Ours, Side } from './sides';

export interface Difference {
  table_name: Side['table'];
  record_id: number | null;
  wiw_id: number | null;
  /** Null for a side that lacks the record. */
  ours: Values | null;
  theirs: Values | null;
}

/** Compares a fresh reading with Locum's records, field by field. */
export async function findDifferences(
  db: Db,
  side: Side,
  { rows, asOf }: Pick<Reading<Side['entity']['table']>, 'rows' | 'asOf'>,
): Promise<Difference[]> {
  const ids = rows.map(({ id }) => id);

  const { rows: own } = await sql<Ours & { is_in_flight: boolean }>`
    ${side.select}, ${side.isInFlight} as is_in_flight from ${sql.table(side.table)} own where wiw_id = ${anyOf(ids)}
  `.execute(db);
  const byWiwId = new Map(own.map((record) => [record.wiw_id, record]));

  const differences = rows.flatMap((row) => {
    const record = byWiwId.get(row.id);

    return record?.is_in_flight || isScratch(row)
      ? []
      : (compareRecord(side, row.id, side.theirs(row), record) ?? []);
  });

  return withoutChangedSince(db, side, differences, asOf);
}

/** The records that When I Work should have and did not show. One that only moved during the reading is among them. */
export async function listUnseen(db: Db, side: Side, seen: number[], since: Date): Promise<Difference[]> {
  const { rows } = await sql<Ours>`
    ${side.select} from ${sql.table(side.table)} own
    where ${side.isExpected} and starts_at >= ${since} and not ${side.isInFlight}
      and not exists (select from unnest(${seen}::bigint[]) seen (id) where seen.id = own.wiw_id)
    order by id
  `.execute(db);

  return rows.map(({ id, wiw_id, values }) => ({
    table_name: side.table,
    record_id: id,
    wiw_id,
    ours: withInstants(values),
    theirs: null,
  }));
}

function compareRecord(
  { table }: Side,
  wiwId: number,
  theirs: Values,
  record?: Ours,
): Difference | undefined {
  const about = { table_name: table, record_id: record?.id ?? null, wiw_id: wiwId };
  if (!record || record.is_gone) return { ...about, ours: null, theirs };

  const ours = withInstants(record.values);
  const fields = Object.keys(theirs).filter((field) => !isSameValue(ours[field], theirs[field]));

  return fields.length > 0 ? { ...about, ours: pick(ours, fields), theirs: pick(theirs, fields) } : undefined;
}

/** Leaves out records that the mirror has updated since the reading began: they were compared with stale data. */
async function withoutChangedSince(
  db: Db,
  side: Side,
  differences: Difference[],
  asOf: Date,
): Promise<Difference[]> {
  if (differences.length === 0) return differences;

  const changed = await db
    .selectFrom('audits')
    .select('record_id')
    .where('table_name', '=', side.entity.table)
    .where('created_at', '>', asOf)
    .execute();
  const changedIds = new Set<number | null>(changed.map((row) => row.record_id));

  return differences.filter(({ wiw_id }) => !changedIds.has(wiw_id));
}

function withInstants(values: Values): Values {
  const instant = (value: unknown): unknown => (typeof value === 'string' ? new Date(value) : value);

  return { ...values, start_time: instant(values.start_time), end_time: instant(values.end_time) };
}

/** @deprecated Use `findDifferences`. */
export const differencesIn = findDifferences;
