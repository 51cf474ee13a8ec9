import { type RawBuilder, sql } from 'kysely';
import { upsertMany } from '@/db/bulk';
import { databaseTime } from '@/db/clock';
import type { Tx } from '@/db/transact';
import type { Entity, MirrorTable } from '../mirror/entity';
import { createGoneReading, fetchOne } from '../mirror/reading';
import { confirmAllHeld } from './holds';
import type { Scan } from './scan';

/** More at once than people delete by hand: more likely an empty answer, or permissions that were lost. */
export function isSuspicious(missing: number, outOf: number): boolean {
  return missing > 200 || (missing >= 10 && missing > outOf / 10) || (missing >= 3 && missing === outOf);
}

/**
 * Deletes the records that a complete reading of `range` did not show. Each is asked for by id first, since one that
 * moved while the scan ran is missing too. A suspicious number is held for an admin instead.
 */
export async function deleteMissing(scan: Scan, entity: Entity, range: RawBuilder<boolean>): Promise<void> {
  const { missing, outOf } = await findMissing(scan, entity.table, range);

  const confirmed = await listConfirmedIds(scan, entity.table);
  const agreed = missing.filter((id) => confirmed.has(id));
  const unexplained = missing.filter((id) => !confirmed.has(id));

  if (agreed.length > 0) await scan.keep([createGoneReading(entity, agreed, scan.run.started_at)]);

  if (isSuspicious(unexplained.length, outOf - agreed.length)) {
    return scan.write((tx) => hold(tx, scan.run.id, entity.table, unexplained, outOf));
  }

  for (const id of unexplained) {
    await scan.keep([await fetchOne(scan.api, entity, id, await databaseTime(scan.db))]);
  }

  await scan.write((tx) => tx.deleteFrom('held_deletions').where('table_name', '=', entity.table).execute());
}

/** Lets the next scan delete what is being held, as far as it still finds it missing. Returns how many that is. */
export async function confirmDeletions(tx: Tx): Promise<number> {
  return (await confirmAllHeld(tx)).reduce((sum, { missing }) => sum + missing, 0);
}

/** The records in `range` that this run has not seen, and how many there are in all. */
export function findMissing(
  { db, run }: Scan,
  table: MirrorTable,
  range: RawBuilder<boolean>,
): Promise<{ missing: number[]; outOf: number }> {
  const unseen = sql<
    number[]
  >`coalesce(array_agg(id order by id) filter (where synced_at < ${run.started_at}), '{}')`;

  return db
    .selectFrom(table)
    .select((eb) => [unseen.as('missing'), eb.fn.countAll<number>().as('outOf')])
    .where('synced_at', 'is not', null)
    .where(range)
    .executeTakeFirstOrThrow();
}

async function listConfirmedIds({ db }: Scan, table: MirrorTable): Promise<Set<number>> {
  const confirmed = await db
    .selectFrom('held_deletions')
    .select('record_ids')
    .where('table_name', '=', table)
    .where('confirmed_at', 'is not', null)
    .executeTakeFirst();

  return new Set(confirmed?.record_ids);
}

async function hold(tx: Tx, runId: number, table: MirrorTable, ids: number[], outOf: number): Promise<void> {
  const held = { table_name: table, run_id: runId, record_ids: ids, missing: ids.length, out_of: outOf };

  await upsertMany(tx, 'held_deletions', [{ ...held, confirmed_at: null }], { key: 'table_name' });
}
