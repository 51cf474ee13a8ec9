import { seededRandom } from '@/demo/company/random';
import { DAY } from '@/lib/time/spans';

export const [PAST_DAYS, COMING_DAYS] = [1000, 88];

/** From Sunday, and from January. Relief work peaks on Fridays, in summer and at the year's end. */
const WEEKDAYS = [0.4, 1.2, 1, 1, 1.1, 1.5, 0.9];
const MONTHS = [0.9, 0.8, 1, 1, 1, 1.3, 1.4, 1.3, 0.9, 0.9, 1.1, 1.4];

/** How many of `total` fall on each day, counted from `today`. The last day is left out. */
export function spreadOverDays(total: number, [first, last]: [number, number], today: number) {
  const random = seededRandom(1);

  const weights = Array.from({ length: last - first }, (_, index) => {
    const date = new Date(today + (first + index) * DAY);
    const growth = 1.5 + Math.min(first + index, 0) / PAST_DAYS;

    return WEEKDAYS[date.getUTCDay()]! * MONTHS[date.getUTCMonth()]! * growth * random.between(80, 120);
  });
  const whole = weights.reduce((sum, weight) => sum + weight);

  let [weighed, given] = [0, 0];

  return weights.map((weight, index) => {
    weighed += weight;
    const count = Math.round((total * weighed) / whole) - given;
    given += count;

    return [first + index, count] as const;
  });
}
