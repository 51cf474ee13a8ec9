import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { lock } from '@/db/locks';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import { after, SECOND } from '@/lib/time/spans';
import { WiwError } from './errors';

/** A minute, and a second for the time that a request spends on its way. */
const WINDOW = 61 * SECOND;

export interface Allowance {
  /** How many of the last minute's requests, from all processes, may have gone before this one. */
  perMinute: number;
  patienceMs: number;
}

/** Waits until one more request fits the budget, and counts it. Returns the database's time at that moment. */
export async function spendRequest(db: Db, { perMinute, patienceMs }: Allowance): Promise<Date> {
  const deadline = Date.now() + patienceMs;

  while (true) {
    const { now, waitMs } = await transact(db, HOUSEKEEPING, (tx) => trySpend(tx, perMinute));
    if (waitMs === 0) return now;

    if (Date.now() + waitMs > deadline) {
      throw new WiwError(
        'throttled',
        'The budget of requests to When I Work is used up for this minute.',
        waitMs,
      );
    }
    await sleep(waitMs);
  }
}

async function trySpend(tx: Tx, perMinute: number): Promise<{ now: Date; waitMs: number }> {
  await lock(tx, 'wiw request budget');

  // One statement, since every request to When I Work waits for it, and for whoever holds the lock.
  const { rows } = await sql<{ now: Date; one_too_many_at: Date | null }>`
    with
      clock as materialized (
        select clock_timestamp() as now, clock_timestamp() - make_interval(secs => ${WINDOW / SECOND}) as since
      ),
      expired as (delete from request_budget using clock where sent_at <= since),
      one_too_many as (
        select sent_at from request_budget, clock where sent_at > since
        order by sent_at desc offset ${perMinute - 1} limit 1
      ),
      spent as (insert into request_budget (sent_at) select now from clock where not exists (select from one_too_many))
    select now, (select sent_at from one_too_many) as one_too_many_at from clock
  `.execute(tx);

  const { now = new Date(), one_too_many_at } = rows[0] ?? {};

  return { now, waitMs: one_too_many_at ? after(one_too_many_at, WINDOW).getTime() - now.getTime() + 1 : 0 };
}
