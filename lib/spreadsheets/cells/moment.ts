import { isRefusal } from '@/lib/refusal';
import { addDays } from '@/lib/time/days';
import type { TimeOfDay } from '@/lib/time/time-of-day';
import type { TypedDay } from './day';
import { type CellReader, type Misread, misread } from './misread';
import { plainText } from './plain-text';
import { type SettledHours, settleClocks } from './settle-hours';
import { splitMoment } from './split-moment';
import { readTypedTime, type TimeForm } from './typed-time';

export interface TypedMoment {
  /** The cell, for a sentence about it. */
  text: string;
  /** With 24:00, the day after the one that was written. */
  day?: TypedDay;
  time?: TimeOfDay;
  form?: TimeForm;
  /** As it was typed. See `isSameZone`. */
  zone?: string;
}

const BETWEEN_HOURS = / ?(?:-+>?|~|→|to|until|till?|thru|through) ?/gi;

/** Reads a date, a time or both. */
export function readMoment(text: string, readDay: CellReader<TypedDay>): TypedMoment | Misread {
  const parts = splitMoment(text);
  if (!parts) return misread(text, 'is not a date or a time. Write it like 8:30 am or 3/15/2027 8:30 am.');

  const day = parts.date ? readDay(parts.date) : undefined;
  if (isRefusal(day)) return day;
  if (!parts.time) return { text, day };

  const typed = readTypedTime(parts.time, text);
  if (isRefusal(typed)) return typed;

  const moment = { text, ...typed, zone: parts.zone };
  if (!day) return moment;
  if (typed.form === 'end_of_day') return { ...moment, day: { ...day, day: addDays(day.day, 1) } };

  // A date and a time together come from a program, which would have written am or pm if it used them.
  return { ...moment, day, form: typed.form === 'with_half' ? typed.form : '24_hour' };
}

/** Splits "8am-6pm" into its start and its end, each for `readMoment`. */
export function splitHours(text: string): [string, string] | Misread {
  const plain = plainText(text).replace(/^from /i, '');

  for (const { 0: between, index } of plain.matchAll(BETWEEN_HOURS)) {
    const halves: [string, string] = [plain.slice(0, index), plain.slice(index + between.length)];

    if (halves.every(hasTime)) return halves;
  }

  return misread(text, 'is not a start and an end. Write it like 8 am to 6 pm.');
}

/** The two times of a shift, or which of them is doubtful. */
export function settleHours(start: TypedMoment, end: TypedMoment): SettledHours {
  if (!start.time) return { ...misread(start.text, 'has no time of day.'), side: 'start' };
  if (!end.time) return { ...misread(end.text, 'has no time of day.'), side: 'end' };

  return settleClocks(
    { text: start.text, time: start.time, form: start.form ?? '24_hour' },
    { text: end.text, time: end.time, form: end.form ?? '24_hour' },
  );
}

/** In "8-12, 1-5", 8-12 is not August 12. */
function hasTime(text: string): boolean {
  const { date = '', time } = splitMoment(text) ?? {};

  return time !== undefined && !/^\d+-\d+$/.test(date);
}
