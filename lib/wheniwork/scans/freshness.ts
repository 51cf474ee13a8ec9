import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { PREPARED } from '@/db/prepared';
import type { ScanKind } from '@/db/types';
import type { Freshness } from '@/lib/integration';
import type { Intervals } from '@/lib/settings/settings';
import { before, MINUTE } from '@/lib/time/spans';
import { SCAN_KINDS, SCAN_WORDS } from './kinds';

/** A scan is stale after missing this many scheduled runs, and never before a quarter of an hour. */
const MISSED_RUNS = 3;
const LEAST_MINUTES = 15;

export type { Freshness };

export async function listFreshness(db: Db, intervals: Intervals, now: Date): Promise<Freshness[]> {
  const { rows } = await sql<{
    kind: ScanKind;
    complete: Date | null;
    first: Date | null;
    last: Date | null;
  }>`
    ${PREPARED}
    select
      kind,
      (select finished_at from scan_runs run where run.kind = kinds.kind and state in ('done', 'held')
        order by id desc limit 1) as complete,
      (select started_at from scan_runs run where run.kind = kinds.kind order by id limit 1) as first,
      (select case when state <> 'interrupted' then started_at end from scan_runs run where run.kind = kinds.kind
        order by id desc limit 1) as last
    from unnest(enum_range(null::scan_kind)) kinds (kind)
  `.execute(db);

  return SCAN_KINDS.map((kind) => {
    // A full scan reads the open shifts too.
    const covering = rows.filter((row) => row.kind === kind || (kind === 'open' && row.kind === 'shifts'));

    const freshAt = latest(covering.map((row) => row.complete));
    const waitingSince = freshAt ?? latest(rows.map((row) => row.first)) ?? new Date(performance.timeOrigin);
    const triedAt = latest(covering.map((row) => row.last));

    const allowed = Math.max(intervals[kind] * MISSED_RUNS, LEAST_MINUTES) * MINUTE;

    return {
      kind,
      name: SCAN_WORDS[kind].name,
      freshAt,
      isStale: waitingSince < before(now, allowed),
      isOverdue: triedAt === null || triedAt < before(now, (intervals[kind] + 2) * MINUTE),
    };
  });
}

/** The start of the last finished scan that read recent times. */
export async function findTimesReadAt(db: Db): Promise<Date> {
  const run = await db
    .selectFrom('scan_runs')
    .select('started_at')
    .where('kind', 'in', ['open', 'entities'])
    .where('state', 'in', ['done', 'held'])
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();

  return run?.started_at ?? new Date(0);
}

function latest(dates: (Date | null)[]): Date | null {
  return dates.reduce((a, b) => (a && (!b || a > b) ? a : b), null);
}
