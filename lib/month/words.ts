// Shared with the browser, so it imports no library.
import type { Day } from '@/lib/time/days';
import type { Month } from './months';

const MONTH = new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' });
const FULL_DAY = new Intl.DateTimeFormat('en-US', {
  weekday: 'long',
  month: 'long',
  day: 'numeric',
  timeZone: 'UTC',
});

/** "March 2027" */
export function monthWords(month: Month): string {
  return MONTH.format(new Date(`${month}-01`));
}

/** "Tuesday, March 9" */
export function fullDayWords(day: Day): string {
  return FULL_DAY.format(new Date(day));
}
