import type { Days } from '@/lib/payroll/periods';
import { type Day, periodWords } from '@/lib/time/days';
import { listWords } from '@/lib/words';

/** "Dec 7 to 13", with the year when none of it is in the present one. */
export function namePeriod({ first, last }: Days, today: Day): string {
  const isThisYear = [first, last].some((day) => day.slice(0, 4) === today.slice(0, 4));

  return isThisYear ? periodWords(first, last) : `${periodWords(first, last)}, ${last.slice(0, 4)}`;
}

const MOST_NAMED = 8;

/** "Ann, Ben, and 3 others" */
export function listNames(names: string[]): string {
  const isLong = names.length > MOST_NAMED + 1;
  const shown = isLong ? [...names.slice(0, MOST_NAMED), `${names.length - MOST_NAMED} others`] : names;

  return listWords(shown);
}
