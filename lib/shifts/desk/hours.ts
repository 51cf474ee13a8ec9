// A shift's hours as they are typed. The browser uses it, so it knows no zone and no clock change.
import { lengthWords } from '@/lib/time/clock-words';
import { DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { minutesIntoDay, readTimeOfDay, type TimeOfDay, timeOfDayWords } from '@/lib/time/time-of-day';

/** A longer shift is asked about. */
export const LONGEST_USUAL = 16 * HOUR;

export interface HoursWords {
  /** "10 h", or "12 h, ends the next day" */
  length: string;
  /** "7 pm to 7 am" */
  times: string;
  isLong: boolean;
}

export interface TypedEnd {
  time: TimeOfDay;
  /** A bare hour from 1 to 12, which may be am or pm. */
  isEitherHalf: boolean;
}

/** Undefined until both are times. */
export function describeHours(start: string, end: string, extraDays = 0): HoursWords | undefined {
  const [from, typedEnd] = [readStart(start), readEnd(end)];
  if (!from || !typedEnd) return undefined;

  const to = settleEnd(from, typedEnd);
  const days = extraDays + (to > from ? 0 : 1);
  const length = days * DAY + (minutesIntoDay(to) - minutesIntoDay(from)) * MINUTE;

  // Ending at midnight is not working into the next day.
  const nights = to === '00:00' ? days - 1 : days;
  const ending = ['', ', ends the next day'][nights] ?? `, ends ${nights} days later`;

  return {
    length: `${lengthWords(length)}${ending}`,
    times: `${timeOfDayWords(from)} to ${timeOfDayWords(to)}`,
    isLong: length > LONGEST_USUAL,
  };
}

/** `24:00` is the end of a day, so as a start it would be read a whole day early. */
export function readStart(typed: string): TimeOfDay | undefined {
  const time = readTimeOfDay(typed);

  return time === '00:00' && typed.trim().startsWith('24') ? undefined : time;
}

export function readEnd(typed: string): TypedEnd | undefined {
  const time = readTimeOfDay(typed);

  return time ? { time, isEitherHalf: /^(?:[1-9]|1[0-2])$/.test(typed.trim()) } : undefined;
}

/** A bare hour is the next one after the start, so that 9 to 5 is 8 hours. */
export function settleEnd(start: TimeOfDay, { time, isEitherHalf }: TypedEnd): TimeOfDay {
  if (!isEitherHalf) return time;

  const hour = (minutesIntoDay(time) / 60) % 12;
  const [am, pm] = [`${String(hour).padStart(2, '0')}:00`, `${hour + 12}:00`];

  return start >= am && start < pm ? pm : am;
}
