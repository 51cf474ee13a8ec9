// Calendar months have no zone, so this needs no library and the browser may use it.
import { addDays, type Day, parseDay, startOfWeek } from '@/lib/time/days';

/** A calendar month, as `2027-03`. */
export type Month = string;

/** Undefined for text that is no month from 2000 to 2099. */
export function parseMonth(text: string | null | undefined): Month | undefined {
  const month = text?.trim() ?? '';

  return month.startsWith('20') && parseDay(`${month}-01`) ? month : undefined;
}

export function monthOf(day: Day): Month {
  return day.slice(0, 7);
}

export function addMonths(month: Month, count: number): Month {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + count);

  return monthOf(first.toISOString());
}

export function spanMonth(month: Month): { from: Day; to: Day } {
  return { from: `${month}-01`, to: addDays(`${addMonths(month, 1)}-01`, -1) };
}

/** The rows of a wall calendar. The first and the last may begin or end in another month. */
export function listWeeks(month: Month, weekStartsOn: number): Day[][] {
  const { from, to } = spanMonth(month);
  const weeks: Day[][] = [];

  for (let start = startOfWeek(from, weekStartsOn); start <= to; start = addDays(start, 7))
    weeks.push(Array.from({ length: 7 }, (_, index) => addDays(start, index)));

  return weeks;
}
