import type { DateTime } from 'luxon';
import { lengthWords, timeWords } from './clock-words';
import { type Day, dateWords, dayParts, fullDateWords } from './days';
import { agoWords, nearDayWords } from './relative-days';
import { DAY, lengthOf, MINUTE, type Span } from './spans';
import { dayAt, wallClock } from './zones';

export { agoWords, dateWords, lengthWords, nearDayWords, timeWords };

export interface SpanWords {
  /** "Tue, Mar 9" */
  day: string;
  /** "8 am to 6 pm", or "7 pm to 7 am Wed" */
  hours: string;
  /** "EST" */
  zone: string;
  /** "10 h" */
  length: string;
  isOvernight: boolean;
  /** Why the length is not what the two times suggest. */
  clockChange?: string;
}

export function spanWords(span: Span, zone: string): SpanWords {
  const start = wallClock(span.starts_at, zone);
  const end = wallClock(span.ends_at, zone);

  // Ending at midnight is not working overnight.
  const isOvernight = end.ordinal !== start.ordinal && !(isMidnight(end) && lengthOf(span) <= DAY);
  const endDay = isOvernight ? ` ${dayParts(dayAt(span.ends_at, zone)).weekday}` : '';

  return {
    day: dateWords(dayAt(span.starts_at, zone)),
    hours: `${timeWords(start)} to ${timeWords(end)}${endDay}`,
    zone: zoneWords(start),
    length: lengthWords(lengthOf(span)),
    isOvernight,
    clockChange: clockChangeWords(end.offset - start.offset),
  };
}

/** "Tue, Mar 9", with the year when it is not the present one. */
export function dayWords(day: Day, today: Day): string {
  return day.slice(0, 4) === today.slice(0, 4) ? dateWords(day) : fullDateWords(day);
}

/** "Tue, Mar 9, 8:05 am" */
export function momentWords(at: Date, zone: string): string {
  const moment = wallClock(at, zone);

  return `${dateWords(dayAt(at, zone))}, ${timeWords(moment)}`;
}

/** "Tue, Mar 9, 8:05 am EST", with the year when it is not the present one. */
export function stampWords(at: Date, zone: string, thisYear: number): string {
  const moment = wallClock(at, zone);
  const day = dayWords(dayAt(at, zone), String(thisYear));

  return `${day}, ${timeWords(moment)} ${zoneWords(moment)}`;
}

function isMidnight({ hour, minute }: DateTime): boolean {
  return hour === 0 && minute === 0;
}

/** Naming a zone builds a new formatter each time, which is slow, and the name depends only on the offset. */
const zoneNames = new Map<string, string>();

/** "EST" */
export function zoneWords(moment: DateTime): string {
  const key = `${moment.zoneName} ${moment.offset}`;
  const name = zoneNames.get(key) ?? moment.offsetNameShort ?? '';
  zoneNames.set(key, name);

  return name;
}

function clockChangeWords(minutes: number): string | undefined {
  if (minutes === 0) return undefined;

  return `The clocks go ${minutes > 0 ? 'forward' : 'back'} ${lengthWords(Math.abs(minutes) * MINUTE)} during this shift.`;
}
