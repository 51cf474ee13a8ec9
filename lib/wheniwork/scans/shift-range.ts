import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { after, before, DAY, type Span } from '@/lib/time/spans';
import { COMPLETE } from './runs';

const YEAR = 366 * DAY;
const HORIZON = 5 * YEAR;

/** A mistyped year must not make every scan read centuries of empty windows. */
const FURTHEST = 20 * YEAR;

/**
 * What a full scan covers. An empty window says nothing of those before it, so once a day, and the first time, it
 * goes back to the beginning. In between it starts a year before the earliest shift that is known.
 */
export async function rangeToScan(db: Db, beginning: Date, now: Date, horizon = HORIZON): Promise<Span> {
  const { earliest, latest } = await db
    .selectFrom('wiw_shifts')
    .select((eb) => [eb.fn.min('start_time').as('earliest'), eb.fn.max('start_time').as('latest')])
    .executeTakeFirstOrThrow();

  const deepScan = await db
    .selectFrom('scan_runs')
    .select('id')
    .where('kind', '=', 'shifts')
    .where('state', 'in', COMPLETE)
    .where('started_at', '>', before(now, DAY))
    .where(sql<string>`bookmark ->> 'start'`, '=', beginning.toISOString())
    .executeTakeFirst();

  const start = deepScan ? clamp(before(earliest ?? now, YEAR), beginning, now) : beginning;
  const end = clamp(after(latest ?? now, Math.min(YEAR, horizon)), after(now, horizon), after(now, FURTHEST));

  return { starts_at: start, ends_at: end };
}

function clamp(at: Date, earliest: Date, latest: Date): Date {
  return at < earliest ? earliest : at > latest ? latest : at;
}
