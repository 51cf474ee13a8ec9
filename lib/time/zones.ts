// The one place where instants become wall clocks. Node's zone data and PostgreSQL's can disagree, so SQL never
// converts, and the browser is handed finished words. Only the clock, which must word a punch made with no signal,
// converts in the browser.

import { DateTime, IANAZone } from 'luxon';
import { cachedZone } from './cached-zone';
import type { Day } from './days';
import { addDays } from './days';
import { DAY } from './spans';

export function isTimeZone(name: string): boolean {
  return IANAZone.isValidZone(name);
}

/** A zone by its proper name, however it was typed. */
export function zoneNamed(text: string): string | undefined {
  const name = text.replaceAll(' ', '_');

  return isTimeZone(name)
    ? new Intl.DateTimeFormat('en-US', { timeZone: name }).resolvedOptions().timeZone
    : undefined;
}

export function wallClock(at: Date, zone: string): DateTime {
  return DateTime.fromMillis(at.getTime(), { zone: cachedZone(zone), locale: 'en-US' });
}

const MOST_DAYS_KEPT = 10_000;

/** By the number of days since 1970. Writing one takes longer than finding it, and a list asks for thousands. */
const writtenDays = new Map<number, Day>();

export function dayAt(at: Date, zone: string): Day {
  const number = Math.floor((at.getTime() + cachedZone(zone).offset(at.getTime()) * 60_000) / DAY);

  const written = writtenDays.get(number);
  if (written) return written;

  const day = new Date(number * DAY).toISOString().slice(0, 10);
  if (writtenDays.size > MOST_DAYS_KEPT) writtenDays.clear();
  writtenDays.set(number, day);

  return day;
}

/** As a `datetime-local` field writes it: `2027-03-09T08:00`. */
export function localTextOf(at: Date, zone: string): string {
  const offsetMinutes = cachedZone(zone).offset(at.getTime());

  return new Date(at.getTime() + offsetMinutes * 60_000).toISOString().slice(0, 16);
}

/** Undefined for text that is no time, and for a time that the clocks skip. One that they repeat is the first. */
export function parseInstant(localText: string, zone: string): Date | undefined {
  const text = localText.trim().replace(' ', 'T').slice(0, 16);
  if (!/^(20\d\d|2100)-\d\d-\d\dT\d\d:\d\d$/.test(text)) return undefined;

  // A zone has one offset or two in the days around a time. The larger gives the earlier instant.
  const wall = Date.parse(`${text}Z`);
  if (Number.isNaN(wall)) return undefined;

  return [wall - DAY, wall + DAY]
    .map((near) => wall - cachedZone(zone).offset(near) * 60_000)
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .map((at) => new Date(at))
    .find((at) => localTextOf(at, zone) === text);
}

/** The same for a time that was not typed as a moment, like "2:30 on Sundays". One that the clocks skip is an hour on. */
export function instantNear(localText: string, zone: string): Date {
  return DateTime.fromISO(localText, { zone: cachedZone(zone) }).toJSDate();
}

export function startOfDay(day: Day, zone: string): Date {
  return DateTime.fromISO(day, { zone }).toJSDate();
}

/** The last days up to today, oldest first, and the instant at which each began: buckets for SQL to count in. */
export function lastDays(count: number, now: Date, zone: string): { days: Day[]; starts: Date[] } {
  const days = Array.from({ length: count }, (_, index) => addDays(dayAt(now, zone), index + 1 - count));

  return { days, starts: days.map((day) => startOfDay(day, zone)) };
}

export const NOT_A_TIME = 'That is not a date and time, or is in the hour that the clocks skip.';

/** @deprecated Use `parseInstant`. */
export const instantOf = parseInstant;
