// The shapes in which a date is written. Whether it exists, and in which year, is for `day.ts` to say.
import { addDays } from '@/lib/time/days';

export interface WrittenDate {
  /** Of two or four digits. */
  year?: string;
  month: number;
  /** Missing from "March 2027". */
  date?: number;
  /** 1 is Monday. */
  weekday?: number;
  /** 3/4 has its month and day told apart only by custom, and Mar-27 its day and year not at all. */
  doubt?: 'order' | 'day_or_year';
}

export const MONTH_NAMES = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

const WEEKDAY_STARTS = ['mo', 'tu', 'we', 'th', 'fr', 'sa', 'su'];
const WEEKDAY =
  '(?:(?:mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|mo|tu|we|th|fr|sa|su)\\.?';
const WEEKDAY_BEFORE = new RegExp(`^(?<weekday>${WEEKDAY})(?![a-z])[, -]*(?<rest>.+)$`);
const WEEKDAY_AFTER = new RegExp(`^(?<rest>.+?)[, -]+\\(?(?<weekday>${WEEKDAY})\\)?$`);

const NAME = '(?<name>[a-z]{3,9})\\.?';
const DATE = '(?<date>\\d{1,2})(?:st|nd|rd|th)?';
const YEAR = "'?(?<year>\\d{4}|\\d{2})";
const GAP = '(?:, ?|[ /.-])';

const SHAPES: [pattern: string, doubt?: WrittenDate['doubt']][] = [
  ['(?<year>\\d{4})([/.-])(?<month>\\d{1,2})\\2(?<date>\\d{1,2})'],
  ['(?<year>(?:19|20)\\d{2})(?<month>\\d{2})(?<date>\\d{2})'],
  [`(?<month>\\d{1,2}) ?([/.-]) ?(?<date>\\d{1,2}) ?\\2 ?${YEAR}`, 'order'],
  ['(?<month>\\d{1,2})[/-](?<date>\\d{1,2})', 'order'],
  ['(?<month>\\d{1,2})[/-](?<year>\\d{4})'],
  ['(?<year>\\d{4})[/-](?<month>\\d{1,2})'],
  [`${NAME}${GAP}(?<year>\\d{4}|3[2-9]|[4-9]\\d)`],
  [`${NAME}[/-](?<date>\\d{2})`, 'day_or_year'],
  [`${NAME}${GAP}?${DATE}(?:${GAP}${YEAR})?`],
  [`${DATE}(?: of |[ /-]|\\. ?)?${NAME}(?:${GAP}?${YEAR})?`],
  [`(?<year>\\d{4})${GAP}${NAME}${GAP}${DATE}`],
];
const PATTERNS = SHAPES.map(([pattern, doubt]) => ({ pattern: new RegExp(`^${pattern}$`), doubt }));

/** A spreadsheet counts days from here. Only 1990 to 2099 are taken for dates. */
const SERIALS = { zero: '1899-12-30', least: 32_874, most: 73_050 };

/** Takes `plainText`. */
export function parseDate(plain: string): WrittenDate | undefined {
  const text = plain.toLowerCase();
  if (/^\d{5}$/.test(text)) return parseSerial(Number(text));

  const named = (WEEKDAY_BEFORE.exec(text) ?? WEEKDAY_AFTER.exec(text))?.groups;
  if (!named?.weekday || !named.rest) return parseShape(text);

  const date = parseShape(named.rest);

  return date && { ...date, weekday: WEEKDAY_STARTS.indexOf(named.weekday.slice(0, 2)) + 1 };
}

function parseSerial(serial: number): WrittenDate | undefined {
  if (serial < SERIALS.least || serial > SERIALS.most) return undefined;

  return parseShape(addDays(SERIALS.zero, serial));
}

function parseShape(text: string): WrittenDate | undefined {
  for (const { pattern, doubt } of PATTERNS) {
    const parts = pattern.exec(text)?.groups;
    if (!parts) continue;

    const month = parts.name ? findMonth(parts.name) : Number(parts.month);
    if (month === undefined) return undefined;

    return { year: parts.year, month, date: parts.date ? Number(parts.date) : undefined, doubt };
  }

  return undefined;
}

function findMonth(start: string): number | undefined {
  return MONTH_NAMES.findIndex((name) => name.toLowerCase().startsWith(start)) + 1 || undefined;
}
