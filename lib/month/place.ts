// Shared with the browser, so it imports no library.
import { type Day, parseDay } from '@/lib/time/days';
import { type Month, monthOf, parseMonth } from './months';

/** Where a calendar is open, and the day that is chosen on it. */
export interface MonthPlace {
  month: Month;
  day?: Day;
}

/** From `view=month`, with `month` or `day`. Undefined if the address asks for no calendar. */
export function readPlace(query: Pick<URLSearchParams, 'get'>): Partial<MonthPlace> | undefined {
  if (query.get('view')?.trim().toLowerCase() !== 'month') return undefined;

  const day = parseDay(query.get('day'));

  return day && parseMonth(monthOf(day))
    ? { month: monthOf(day), day }
    : { month: parseMonth(query.get('month')) };
}

/** The parts of an address that `readPlace` reads. */
export function writePlace(place: Partial<MonthPlace> | undefined): Record<string, string> {
  if (!place) return {};
  if (place.day) return { view: 'month', day: place.day };

  return place.month ? { view: 'month', month: place.month } : { view: 'month' };
}
