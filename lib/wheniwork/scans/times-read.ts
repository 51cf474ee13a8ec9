// What the entity scans have read of the times, which tells the next one how much it has to read.
import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import type { ScanDepth } from '@/db/types';
import { before, DAY, HOUR, MINUTE } from '@/lib/time/spans';
import type { Scan } from './scan';

/** In UTC. Few people in the Americas are changing anything then. */
export const QUIET_HOUR = 8;

/** A change may be stamped a while before it can be read, or by a server whose clock is behind. */
const STAMP_LAG = 10 * MINUTE;

/**
 * The moment from which changes must be asked for. Undefined when all times are due to be read: once a day, and while
 * deletions of times are held, since only a full reading can release or carry out those.
 */
export async function findChangesStart(db: Db, now: Date): Promise<Date | undefined> {
  const reads = db.selectFrom('scan_runs').select('times_current_at').where('kind', '=', 'entities');

  const [today, hold, latest] = await Promise.all([
    reads
      .where('times_read', '=', 'all')
      .where('started_at', '>=', findLastQuietHour(now))
      .executeTakeFirst(),
    db.selectFrom('held_deletions').select('id').where('table_name', '=', 'wiw_times').executeTakeFirst(),
    // A list can be wrongly empty, so each change is asked for by two scans.
    reads.where('times_read', 'is not', null).orderBy('id', 'desc').limit(2).execute(),
  ]);
  if (!today || hold) return undefined;

  return before(new Date(Math.min(...latest.map((run) => Number(run.times_current_at)))), STAMP_LAG);
}

/** Call it only when the times have been read to the end. */
export async function noteTimesRead(scan: Scan, depth: ScanDepth): Promise<void> {
  await scan.keep([], { times_read: depth, times_current_at: await findStartByTheirClock(scan) });
}

/**
 * Our clock may be ahead of When I Work's. Its own has reached at least the newest stamp that it has shown, so when the
 * run began it had reached that, less the length of the run.
 */
async function findStartByTheirClock({ db, run, beginning }: Scan): Promise<Date> {
  const { newest } = await db
    .selectFrom('wiw_times')
    .select((eb) => eb.fn.max('updated_at').as('newest'))
    .executeTakeFirstOrThrow();
  if (!newest) return beginning;

  const now = await databaseTime(db);

  return newest < now ? before(newest, now.getTime() - run.started_at.getTime()) : run.started_at;
}

function findLastQuietHour(now: Date): Date {
  return before(now, (now.getTime() - QUIET_HOUR * HOUR) % DAY);
}
