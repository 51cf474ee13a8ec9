import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@/db/client';
import { databaseTime, secondsFromNow } from '@/db/clock';
import { lock } from '@/db/locks';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import { after, before, SECOND } from '@/lib/time/spans';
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

  const now = await databaseTime(tx);
  await tx.deleteFrom('request_budget').where('sent_at', '<=', before(now, WINDOW)).execute();

  const oneTooMany = await tx
    .selectFrom('request_budget')
    .select('sent_at')
    .orderBy('sent_at', 'desc')
    .offset(perMinute - 1)
    .limit(1)
    .executeTakeFirst();

  if (oneTooMany) return { now, waitMs: after(oneTooMany.sent_at, WINDOW).getTime() - now.getTime() + 1 };

  await tx
    .insertInto('request_budget')
    .values({ sent_at: secondsFromNow(0) })
    .execute();
  return { now, waitMs: 0 };
}
