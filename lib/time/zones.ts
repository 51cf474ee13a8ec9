// The one place where instants become wall clocks. Node's zone data and PostgreSQL's can disagree, so SQL never
// converts, and the browser is handed finished words.
import { DateTime, IANAZone } from 'luxon';
import type { Day } from './days';

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

export function wallClock(at: Date, zone: string): DateTime {
  return DateTime.fromMillis(at.getTime(), { zone, locale: 'en-US' });
}

export function dayAt(at: Date, zone: string): Day {
  const offsetMinutes = IANAZone.create(zone).offset(at.getTime());

  return new Date(at.getTime() + offsetMinutes * 60_000).toISOString().slice(0, 10);
}

export function calendarDay(day: Day): DateTime {
  return DateTime.fromISO(day, { zone: 'utc', locale: 'en-US' });
}
