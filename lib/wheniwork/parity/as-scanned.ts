import type { Db } from '@/db/client';
import { secondsFromNow } from '@/db/clock';
import { HOUR, SECOND } from '@/lib/time/spans';
import { times } from '../mirror/entities/timekeeping';
import { findDifferences, listUnseen } from './compare';
import type { Side } from './sides';

/** For this long, a scan's reading stands in for a new one. */
const FRESH_FOR = 2 * HOUR;
const BATCH = 2000;

/**
 * How many records were compared, if a scan has just read them all and Locum's agree with it. Otherwise undefined,
 * since only When I Work itself can say what differs.
 */
export async function countIfAsScanned(db: Db, side: Side, since: Date): Promise<number | undefined> {
  if (!(await isJustScanned(db, side))) return undefined;

  const seen: number[] = [];

  while (true) {
    const asOf = new Date();
    const rows = await db
      .selectFrom(side.entity.table)
      .selectAll()
      .where('id', '>', seen.at(-1) ?? 0)
      .orderBy('id')
      .limit(BATCH)
      .execute();
    if (rows.length === 0) break;

    if ((await findDifferences(db, side, { rows, asOf })).length > 0) return undefined;
    seen.push(...rows.map(({ id }) => id));
  }

  return (await listUnseen(db, side, seen, since)).length === 0 ? seen.length : undefined;
}

/** The mirror is not all of When I Work's version while deletions are held, or after records were passed over. */
async function isJustScanned(db: Db, { entity }: Side): Promise<boolean> {
  const skips = db.selectFrom('scan_skips').select('run_id').where('table_name', '=', entity.table);
  const holds = db.selectFrom('held_deletions').select('id').where('table_name', '=', entity.table);

  const run = await db
    .selectFrom('scan_runs')
    .select('id')
    .where((eb) => (entity === times ? eb('times_read', '=', 'all') : eb('kind', '=', 'shifts')))
    .where('state', '=', 'done')
    .where('started_at', '>', secondsFromNow(-FRESH_FOR / SECOND))
    .where('id', 'not in', skips)
    .where((eb) => eb.not(eb.exists(holds)))
    .executeTakeFirst();

  return run !== undefined;
}
