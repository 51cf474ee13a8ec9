import type { RawBuilder } from 'kysely';
import { type Selectable, sql } from 'kysely';
import type { Db } from '@/db/client';
import type { ScanKind, ScanRuns } from '@/db/types';

export type ScanRun = Selectable<ScanRuns>;

/** A held scan read everything too. Only its deletions wait. */
export const COMPLETE = ['done', 'held'] as const;

export function getRun(db: Db, id: number): Promise<ScanRun> {
  return db.selectFrom('scan_runs').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

export function findLastCompleteRun(db: Db, kind: ScanKind): Promise<ScanRun | undefined> {
  return db
    .selectFrom('scan_runs')
    .selectAll()
    .where('kind', '=', kind)
    .where('state', 'in', COMPLETE)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
}

export async function hasImported(db: Db): Promise<boolean> {
  return (await findLastCompleteRun(db, 'shifts')) !== undefined;
}

/** When both kinds of record had first been read to the end. */
export async function findImportEnd(db: Db): Promise<Date | null> {
  const selectFirstEnd = (kind: ScanKind): RawBuilder<Date | null> =>
    sql`(select min(finished_at) from scan_runs where kind = ${kind} and state in ('done', 'held'))`;

  const end = sql<Date | null>`greatest(${selectFirstEnd('shifts')}, ${selectFirstEnd('entities')})`;

  return (await db.selectNoFrom(end.as('at')).executeTakeFirstOrThrow()).at;
}

export interface Skip {
  table_name: string;
  record_id: number | null;
  reason: string;
}

export function listSkips(db: Db, runId: number, limit: number): Promise<Skip[]> {
  return db
    .selectFrom('scan_skips')
    .select(['table_name', 'record_id', 'reason'])
    .where('run_id', '=', runId)
    .orderBy('record_id', (order) => order.asc().nullsFirst())
    .orderBy('table_name')
    .limit(limit)
    .execute();
}

/** Whether a run passed over the whole of this kind of record. */
export async function wasRefused(db: Db, runId: number, table: string): Promise<boolean> {
  const skip = await db
    .selectFrom('scan_skips')
    .select('reason')
    .where('run_id', '=', runId)
    .where('table_name', '=', table)
    .where('record_id', 'is', null)
    .executeTakeFirst();

  return skip !== undefined;
}

export function findRunningRun(db: Db, kind: ScanKind): Promise<ScanRun | undefined> {
  return db
    .selectFrom('scan_runs')
    .selectAll()
    .where('kind', '=', kind)
    .where('state', '=', 'running')
    .executeTakeFirst();
}

/** Newest first. */
export function listRecentRuns(
  db: Db,
  kind: ScanKind,
  limit: number,
): Promise<(ScanRun & { skipped: number })[]> {
  return db
    .selectFrom('scan_runs')
    .selectAll()
    .select((eb) =>
      eb
        .selectFrom('scan_skips')
        .select(({ fn }) => fn.countAll<number>().as('count'))
        .whereRef('run_id', '=', 'scan_runs.id')
        .$asScalar()
        .$notNull()
        .as('skipped'),
    )
    .where('kind', '=', kind)
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
}
