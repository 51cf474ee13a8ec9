import type { Db } from '@/db/client';
import type { Day } from '@/lib/time/days';
import { judgeOffers, type Verdict } from './judge-offers';
import type { Shopper } from './offers';

/** How many shifts the doctor could take on each day that has any, under all the filters. */
export async function countOffersByDay(db: Db, shopper: Shopper): Promise<Map<Day, number>> {
  const { verdicts } = await judgeOffers(db, shopper);

  return countByDay(verdicts.filter(({ isBarred }) => !isBarred));
}

export function countByDay(verdicts: Verdict[]): Map<Day, number> {
  const counts = new Map<Day, number>();
  for (const { day } of verdicts) counts.set(day, (counts.get(day) ?? 0) + 1);

  return counts;
}
