// A serial is a count of days, whose fraction is the time. It is a wall clock's reading, and has no zone.
import type { Meaning } from './number-format';

const DAY_MINUTES = 24 * 60;
const DAY_MS = DAY_MINUTES * 60_000;

const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

/** Excel counts a February 29, 1900, which there never was. */
const FALSE_LEAP_DAY = 60;

/** In the year 9995 or 9999, by the epoch. */
const LAST_SERIAL = 2_957_000;

const ISO = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(?:Z|[+-]\d\d:?\d\d)?$/;

/** `2027-03-09`, `08:00` or both, as the format shows. Undefined for a number that is no date or time. */
export function writeSerial(serial: number, meaning: Meaning, countsFrom1904: boolean): string | undefined {
  if (serial < 0 || serial > LAST_SERIAL || (serial === 0 && meaning === 'date')) return undefined;

  const minutes = Math.round(serial * DAY_MINUTES);
  if (meaning === 'duration') return writeClock(minutes);

  // "10/2028" is stored as the first of that month, which its author did not say.
  if (meaning === 'month') return writeDay(Math.floor(serial), countsFrom1904).slice(0, 7);

  // Typed into a cell that is formatted as a time, 8 or 1730 is so many days, and would pass for midnight.
  if (meaning === 'time' && Number.isInteger(serial) && serial > 1 && serial <= 2400) return undefined;

  // Programs put a bare time on day 0 or day 1, and no one means those days.
  const time = writeClock(minutes % DAY_MINUTES);
  if (meaning === 'time' || serial < (meaning === 'date' ? 1 : 2)) return time;

  // Rounding must not move 23:59:59 to the next day where only the day is shown.
  if (meaning === 'date') return writeDay(Math.floor(serial + 500 / DAY_MS), countsFrom1904);

  return `${writeDay(Math.floor(minutes / DAY_MINUTES), countsFrom1904)} ${time}`;
}

/** The strict form of xlsx stores dates as ISO text. Undefined for any other text. */
export function readIsoSerial(text: string, countsFrom1904: boolean): number | undefined {
  const [, day, time] = ISO.exec(text) ?? [];
  if (!day && !time) return undefined;

  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900;
  const serial = (Date.parse(`${day ?? '1970-01-01'}T${time ?? '00:00'}Z`) - (day ? epoch : 0)) / DAY_MS;

  return Number.isNaN(serial) ? undefined : serial;
}

function writeDay(days: number, countsFrom1904: boolean): string {
  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900 + (days < FALSE_LEAP_DAY ? DAY_MS : 0);

  return new Date(epoch + days * DAY_MS).toISOString().slice(0, 10);
}

function writeClock(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}
