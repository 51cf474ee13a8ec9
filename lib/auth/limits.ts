import { createHash } from 'node:crypto';
import { CompiledQuery } from 'kysely';
import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import type { Db } from '@/db/client';

interface Limit {
  points: number;
  minutes: number;
}

/** A hospital's staff may share one network address, so the limits on an address are the looser ones. */
const LIMITS = {
  'mail to': { points: 5, minutes: 15 },
  'mail from': { points: 100, minutes: 15 },
  'code for': { points: 5, minutes: 15 },
  'code daily for': { points: 20, minutes: 24 * 60 },
  'code from': { points: 100, minutes: 15 },
  'web push test for': { points: 5, minutes: 15 },
  // Each choice about a column sends the file again.
  'import by': { points: 300, minutes: 15 },
} satisfies Record<string, Limit>;

/** Counts one attempt against each limit in turn. Returns the minutes to wait if one of them is used up. */
export async function minutesToWait(
  db: Db,
  attempts: [keyof typeof LIMITS, string][],
): Promise<number | undefined> {
  for (const [name, subject] of attempts) {
    try {
      await limiterFor(db, name).consume(createHash('sha256').update(subject).digest('hex'));
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      return Math.max(1, Math.ceil(refusal.msBeforeNext / 60_000));
    }
  }

  return undefined;
}

function limiterFor(db: Db, name: keyof typeof LIMITS): RateLimiterPostgres {
  const query = ({ text, values }: { text: string; values: unknown[] }) =>
    db.executeQuery(CompiledQuery.raw(text, values));

  return new RateLimiterPostgres({
    storeClient: { query },
    storeType: 'client',
    tableName: 'rate_limits',
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: name,
    points: LIMITS[name].points,
    duration: LIMITS[name].minutes * 60,
  });
}
