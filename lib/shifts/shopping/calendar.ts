// Shared with the browser, so it imports no library.
import { type Month, monthOf, spanMonth } from '@/lib/month/months';
import type { MonthPlace } from '@/lib/month/place';
import { addDays, type Day } from '@/lib/time/days';
import type { Filters } from './filters';

/** A hospital further west may still be on yesterday. */
export function firstMonthOnOffer(today: Day): Month {
  return monthOf(addDays(today, -1));
}

/** Where the list's calendar is open, if it is. With no month, or one that has passed, that is the present one. */
export function findCalendarPlace({ calendar }: Filters, today: Day): MonthPlace | undefined {
  if (!calendar) return undefined;

  const { month, day } = calendar;

  return month && month >= firstMonthOnOffer(today) ? { month, day } : { month: monthOf(today) };
}

/** The filters of the list under the calendar, whose month or chosen day stands in for their dates. */
export function narrowToCalendar(filters: Filters, today: Day): Filters {
  const place = findCalendarPlace(filters, today);
  if (!place) return filters;

  const dates = place.day ? { from: place.day, to: place.day } : spanMonth(place.month);

  return { ...filters, ...dates, calendar: undefined };
}

/** The calendar opens at the dates that were chosen, and takes their place. */
export function openCalendar({ from, to, ...filters }: Filters): Filters {
  return { ...filters, calendar: { month: from && monthOf(from), day: from === to ? from : undefined } };
}
