import { minutesIntoDay, readTimeOfDay, type TimeOfDay, timeOfDayAt } from '@/lib/time/time-of-day';
import { type Misread, misread } from './misread';

/** How a time was written, which says how far its half of the day can be trusted. */
export type TimeForm =
  /** 8 am, noon */
  | 'with_half'
  /** 18:00, 08:00, a day's fraction */
  | '24_hour'
  /** 24:00 */
  | 'end_of_day'
  /** 8:00, 830 */
  | 'either_half'
  /** 8 */
  | 'bare_hour';

export interface TypedTime {
  time: TimeOfDay;
  form: TimeForm;
}

const NOT_A_TIME = 'is not a time. Write it like 8:30 am or 18:00.';

const MINUTES_A_DAY = 24 * 60;

/** With fewer, a fraction of a day cannot name every minute. */
const EXACT_DECIMALS = 4;

/** Reads `part`, the time that `splitMoment` found in `cell`. */
export function readTypedTime(part: string, cell: string): TypedTime | Misread {
  const text = part.toLowerCase();

  const decimals = /^0?[.,](\d+)$/.exec(text)?.[1];
  if (decimals) return readFraction(decimals, cell);

  if (/^\d{1,2}\.(?:[1-9]|[27]5|50)$/.test(text)) {
    return misread(cell, 'could be hours and minutes, or hours with a decimal. Write it like 8:30 am.');
  }

  const clock = dropRedundant(text);
  const time = readTimeOfDay(clock);

  return time ? { time, form: findForm(clock, time) } : misread(cell, NOT_A_TIME);
}

function readFraction(decimals: string, cell: string): TypedTime | Misread {
  const minutes = Number(`0.${decimals}`) * MINUTES_A_DAY;
  if (decimals.length < EXACT_DECIMALS && minutes % 15 !== 0) {
    return misread(
      cell,
      'may be a time that was rounded. Format the column as times, or write it like 8:30 am.',
    );
  }

  const rounded = Math.round(minutes);

  return rounded === MINUTES_A_DAY
    ? { time: '00:00', form: 'end_of_day' }
    : { time: timeOfDayAt(rounded), form: '24_hour' };
}

/** 8.0, 0800 hrs, 18:00 pm, 0:30 am and 12:00 noon each say something twice. */
function dropRedundant(text: string): string {
  return text
    .replace(/^(\d+)\.0$/, '$1')
    .replace(/ ?(?:hours|hrs?|h)\.?$/, '')
    .replace(/^((?:1[3-9]|2[0-3]):[\d:]+) ?pm$/, '$1')
    .replace(/^(00?:[\d:]+) ?am$/, '$1')
    .replace(/^12:00 ?(?=noon|midnight)/, '');
}

function findForm(text: string, time: TimeOfDay): TimeForm {
  if (/[a-z]/.test(text)) return 'with_half';

  const hour = Math.floor(minutesIntoDay(time) / 60);
  if (hour === 0 && text.startsWith('24')) return 'end_of_day';
  if (hour > 12 || text.startsWith('0')) return '24_hour';

  return text.length <= 2 ? 'bare_hour' : 'either_half';
}
