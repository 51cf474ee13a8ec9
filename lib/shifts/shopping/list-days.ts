import type { Db } from '@/db/client';
import { type Day, dayParts } from '@/lib/time/days';
import { DAY } from '@/lib/time/spans';
import { listOfferConditions, type Shopper } from './offers';

const SHORTEST_STRIP = 21;
const LONGEST_STRIP = 92;

export interface StripDay {
  day: Day;
  weekday: string;
  date: number;
  month: string;
  count: number;
}

export interface Strip {
  days: StripDay[];
  /** How many shifts match all the filters, the dates included. */
  total: number;
}

/** Which of the coming days have work, under every filter but the dates themselves. */
export async function listDays(db: Db, shopper: Shopper, today: Day): Promise<Strip> {
  const { from, to, ...rest } = shopper.filters;

  const query = db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select((eb) => ['starts_on', eb.fn.countAll<number>().as('count')])
    .groupBy('starts_on');

  const conditions = listOfferConditions({ ...shopper, filters: rest });
  const lists = await Promise.all(conditions.map((condition) => query.where(condition).execute()));
  const counts = lists.flat().sort((a, b) => a.starts_on.localeCompare(b.starts_on));

  // A hospital further west may still be on yesterday.
  const first = Math.min(Date.parse(today), Date.parse(counts[0]?.starts_on ?? today));
  const toLast = (Date.parse(counts.at(-1)?.starts_on ?? today) - first) / DAY + 1;
  const countOn = new Map<Day, number>();
  for (const { starts_on, count } of counts) countOn.set(starts_on, (countOn.get(starts_on) ?? 0) + count);

  const days = Array.from(
    { length: Math.min(Math.max(toLast, SHORTEST_STRIP), LONGEST_STRIP) },
    (_, index) => {
      const day = new Date(first + index * DAY).toISOString().slice(0, 10);
      return { day, ...dayParts(day), count: countOn.get(day) ?? 0 };
    },
  );

  const chosen = counts.filter(({ starts_on }) => starts_on >= (from ?? '') && starts_on <= (to ?? '9999'));
  return { days, total: chosen.reduce((sum, { count }) => sum + count, 0) };
}
