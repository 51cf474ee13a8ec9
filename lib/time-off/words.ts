import { timeOffWords } from '@/lib/shifts/booking/wording';
import { after, DAY } from '@/lib/time/spans';
import { type Period, typePeriod } from './period';

/** Further ahead than this, a date with no year could be taken for the nearer one. */
const NEEDS_YEAR = 300 * DAY;

/** `timeOffWords` for where no shift gives the context: with the year, if it ends far ahead. */
export function datedTimeOffWords(period: Period): string {
  const isFar = period.ends_at > after(new Date(), NEEDS_YEAR);

  return isFar ? `${timeOffWords(period)}, ${typePeriod(period).lastDay.slice(0, 4)}` : timeOffWords(period);
}
