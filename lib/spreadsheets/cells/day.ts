import { isRefusal } from '@/lib/refusal';
import { type Day, parseDay, weekdayOf } from '@/lib/time/days';
import { listWeekdays } from '@/lib/time/weekdays';
import { type CellReader, type Misread, misread, quote } from './misread';
import { splitMoment } from './split-moment';
import { readTypedTime } from './typed-time';
import { MONTH_NAMES, parseDate, type WrittenDate } from './written-date';

export interface TypedDay {
  day: Day;
  isYearAssumed: boolean;
}

const YEARS = { least: 1950, most: 2099 };

/** A year of two digits that would be further ahead is in the last century. */
const MOST_YEARS_AHEAD = 30;

const NOT_A_DATE = 'is not a date. Write it like 3/15/2027.';

/** `values` are all of the file's date cells: one that has its day first casts doubt on the others. */
export function makeDayReader(values: Iterable<string>, today: Day): CellReader<TypedDay> {
  const dayFirst = findDayFirstEvidence(values);

  return (text) => {
    const parts = splitMoment(text);
    const written = parts?.date ? parseDate(parts.date) : undefined;
    if (!written) return misread(text, NOT_A_DATE);

    if (parts?.time && !isMidnight(parts.time)) {
      return misread(text, 'has a time of day. Write only the date here.');
    }

    return findDoubt(text, written, dayFirst) ?? settleDay(text, written, today);
  };
}

/** A date that can only be day first, unless another can only be month first. */
function findDayFirstEvidence(values: Iterable<string>): string | undefined {
  let evidence: string | undefined;

  for (const value of new Set(values)) {
    const text = splitMoment(value)?.date;
    const written = text ? parseDate(text) : undefined;
    if (written?.doubt !== 'order') continue;

    if (isOnlyMonth(written.month, written.date)) return undefined;
    if (isOnlyMonth(written.date, written.month)) evidence ??= text;
  }

  return evidence;
}

/** Whether, of a date's two numbers, the first can be the month and the other cannot. */
function isOnlyMonth(number = 0, other = 0): boolean {
  return number >= 1 && number <= 12 && other > 12 && other <= 31;
}

function isMidnight(time: string): boolean {
  const typed = readTypedTime(time, time);

  return !isRefusal(typed) && typed.time === '00:00' && typed.form !== 'end_of_day';
}

function findDoubt(text: string, written: WrittenDate, dayFirst?: string): Misread | undefined {
  const { month, date, doubt } = written;
  const name = MONTH_NAMES[month - 1];

  if (date === undefined) {
    return misread(text, name ? 'has no day of the month. Write it like 3/15/2027.' : NOT_A_DATE);
  }
  if (doubt === 'day_or_year') {
    return misread(text, `could be a day in ${name} or ${name} of a year. Write it like 3/15/2027.`);
  }
  if (doubt !== 'order') return undefined;

  const swapped = MONTH_NAMES[date - 1];
  if (isOnlyMonth(date, month)) {
    return misread(text, `has the day before the month. Put the month first, or write ${swapped} ${month}.`);
  }
  if (!dayFirst || !name || !swapped || month === date) return undefined;

  return misread(
    text,
    `could be ${name} ${date} or ${swapped} ${month}, since ${quote(dayFirst)} in this file has the day first. Put the month first in every date.`,
  );
}

function settleDay(text: string, written: WrittenDate, today: Day): TypedDay | Misread {
  const year = written.year ? completeYear(written.year, today) : findNearestYear(written, today);
  if (year < YEARS.least || year > YEARS.most) {
    return misread(text, `is not in a year from ${YEARS.least} to ${YEARS.most}.`);
  }

  const day = parseDay(
    [year, written.month, written.date].map((part) => String(part).padStart(2, '0')).join('-'),
  );
  if (!day) return misread(text, `is not a day that exists${written.year ? '' : ` in ${year}`}.`);

  if (written.weekday && written.weekday !== weekdayOf(day)) {
    const date = `${MONTH_NAMES[written.month - 1]} ${written.date}, ${year}`;
    const weekday = listWeekdays(1)[weekdayOf(day) - 1]?.name;

    return misread(text, `has the wrong weekday or the wrong date: ${date} is a ${weekday}.`);
  }

  return { day, isYearAssumed: !written.year };
}

function completeYear(digits: string, today: Day): number {
  if (digits.length === 4) return Number(digits);

  const year = 2000 + Number(digits);

  return year > Number(today.slice(0, 4)) + MOST_YEARS_AHEAD ? year - 100 : year;
}

/** Time past counts double, so the day is at most four months ago or eight ahead. */
function findNearestYear({ month, date }: WrittenDate, today: Day): number {
  const thisYear = Number(today.slice(0, 4));
  const distanceTo = (year: number) => {
    const ahead = Date.UTC(year, month - 1, date) - Date.parse(today);

    return ahead < 0 ? -2 * ahead : ahead;
  };

  return [thisYear - 1, thisYear, thisYear + 1].reduce((a, b) => (distanceTo(a) < distanceTo(b) ? a : b));
}
