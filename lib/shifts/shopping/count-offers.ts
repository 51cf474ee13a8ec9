import type { Db } from '@/db/client';
import type { Day } from '@/lib/time/days';
import { loadChecker } from '../booking/check';
import { BOOKING_RULES } from '../booking/rules';
import type { Shift } from '../shift';
import { listOfferConditions, type Shopper } from './offers';

/** What the checker itself reads of a shift, and what a rule reads that no edit can change. */
const ALWAYS_READ: (keyof Shift)[] = [
  'id',
  'starts_on',
  'starts_at',
  'ends_at',
  'hospital_id',
  'clocked_in_at',
  'clocked_out_at',
];

export interface Verdict {
  day: Day;
  isBarred: boolean;
}

/** How many shifts the doctor could take on each day that has any, under all the filters. */
export async function countOffersByDay(db: Db, shopper: Shopper): Promise<Map<Day, number>> {
  const verdicts = await judgeOffers(db, shopper);

  return countByDay(verdicts.filter(({ isBarred }) => !isBarred));
}

/** Asks the booking rules about every shift that matches. There may be thousands, so it reads only what the bars do. */
export async function judgeOffers(db: Db, shopper: Shopper): Promise<Verdict[]> {
  // The query has applied those that have `visibleWhere`.
  const rules = BOOKING_RULES.filter(({ severity, visibleWhere }) => severity === 'bar' && !visibleWhere);
  const fields = new Set([...ALWAYS_READ, ...rules.flatMap(({ reads }) => reads)]);

  const query = db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select([...fields].map((field) => `shifts.${field}` as const));

  const lists = await Promise.all(
    listOfferConditions(shopper).map((condition) => query.where(condition).execute()),
  );
  const shifts = lists.flat();
  const check = await loadChecker(db, [shopper.doctor], shifts, { by: 'doctor', rules });

  return shifts.map((shift) => ({ day: shift.starts_on, isBarred: check(shopper.doctor, shift).length > 0 }));
}

export function countByDay(verdicts: Verdict[]): Map<Day, number> {
  const counts = new Map<Day, number>();
  for (const { day } of verdicts) counts.set(day, (counts.get(day) ?? 0) + 1);

  return counts;
}
