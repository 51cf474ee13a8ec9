import { plainText } from './plain-text';
import { parseDate } from './written-date';
import { looksLikeZone } from './zone';

export interface MomentParts {
  date?: string;
  time?: string;
  zone?: string;
}

const HALF = '(?:[ap]\\.? ?m|[ap]|noon|midnight|hours|hrs?|h)(?![a-z])\\.?';
const TIME_AND_REST = new RegExp(
  `^(?<time>noon|midday|midnight|[.,]?\\d(?:[\\d:.,]*\\d)?(?: ?${HALF})?)(?<gap> ?)(?<rest>.*)$`,
  'i',
);

const SERIAL_WITH_FRACTION = /^(?<date>\d{5})(?<time>[.,]\d+)$/;
const BETWEEN_DATE_AND_TIME = /,? (?:at |@ ?|- )?|(?<=\d)[t,@](?=\d)/gi;

/** What spreadsheets put before a time that has no date. */
const DAY_ZERO = /^(?:1899-12-3[01]|12\/3[01]\/1899|1900-01-0[01]|0?1\/0?[01]\/1900)$/;

/** Tells a cell's date, time and zone apart by their shapes. Undefined if it has anything else. */
export function splitMoment(text: string): MomentParts | undefined {
  const plain = plainText(text);
  if (parseDate(plain)) return { date: plain };

  const serial = SERIAL_WITH_FRACTION.exec(plain)?.groups;
  if (serial?.date && parseDate(serial.date)) return { date: serial.date, time: serial.time };

  for (const { 0: between, index } of plain.matchAll(BETWEEN_DATE_AND_TIME)) {
    const date = plain.slice(0, index);
    const time = splitTime(plain.slice(index + between.length), /^\d{4}-/.test(date));

    if (time && DAY_ZERO.test(date)) return time;
    if (time && parseDate(date)) return { date, ...time };
  }

  return splitTime(plain, false);
}

function splitTime(text: string, isIso: boolean): MomentParts | undefined {
  const { time, gap, rest } = TIME_AND_REST.exec(text)?.groups ?? {};
  if (!time) return undefined;
  if (!rest) return { time };

  // 19:00-07:00 is a night's hours, where 19:00:00-07:00 is a time and its offset.
  const hasSeconds = time.split(':').length > 2;
  if (rest.startsWith('-') && !gap && !isIso && !hasSeconds) return undefined;

  const zone = rest.replace(/^\((.*)\)$/, '$1');

  return looksLikeZone(zone) ? { time, zone } : undefined;
}
