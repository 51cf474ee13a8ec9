// Decides the half of the day for times that do not say it, from the shift that they would make.
import { LONGEST_USUAL, settleEnd } from '@/lib/shifts/desk/hours';
import { DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { minutesIntoDay, type TimeOfDay, timeOfDayAt, timeOfDayWords } from '@/lib/time/time-of-day';
import { type Misread, misread } from './misread';
import type { TypedTime } from './typed-time';

export type SettledHours = { from: TimeOfDay; to: TimeOfDay } | (Misread & { side: Side });

type Side = 'start' | 'end';
type Clock = TypedTime & { text: string };

const HALF_DAY = 12 * HOUR;
const EARLIEST_USUAL_START = '05:00';
const EVENING = '15:00';

export function settleClocks(start: Clock, end: Clock): SettledHours {
  if (start.form === 'end_of_day') {
    const predicate =
      'is the end of a day. For a start at midnight, write 12 am, with the day that it begins.';

    return { ...misread(start.text, predicate), side: 'start' };
  }

  const from = start.time;
  if (isEitherHalf(start) && isEitherHalf(end) && from < EARLIEST_USUAL_START) return doubt('start', start);

  const to = findEnd(start, end);
  if (!to) return doubt('end', end);

  return isStartDoubtful(start, end, lengthBetween(from, to)) ? doubt('start', start) : { from, to };
}

/** Undefined if it is doubtful. */
function findEnd(start: Clock, end: Clock): TimeOfDay | undefined {
  if (!isEitherHalf(end)) return end.time;

  // 08:00 to 5:00 mixes two ways of writing, so only an hour that the 12-hour clock lacks is proof.
  const is24Hour = start.form === '24_hour' && (start.time >= '13:00' || start.time < '01:00');

  if (end.form === 'either_half') {
    return is24Hour || lengthBetween(start.time, end.time) <= HALF_DAY ? end.time : undefined;
  }

  // 6 pm to 8 is more likely a night than two hours.
  const next = settleEnd(start.time, { time: end.time, isEitherHalf: true });
  const shortest = (start.time >= EVENING ? 4 : 2) * HOUR;
  if (lengthBetween(start.time, next) >= shortest) return next;

  return is24Hour ? end.time : undefined;
}

function isStartDoubtful(start: Clock, end: Clock, length: number): boolean {
  if (!isEitherHalf(start)) return false;

  // 7 to 7 is a day or a night.
  if (end.form === 'bare_hour') return length === HALF_DAY;
  if (end.form !== 'with_half') return length > LONGEST_USUAL;

  // In 2-5 pm and 6-10 pm, the pm is usually meant for both.
  return start.time < EARLIEST_USUAL_START ? length > HALF_DAY : length >= LONGEST_USUAL;
}

function isEitherHalf({ form }: Clock): boolean {
  return form === 'either_half' || form === 'bare_hour';
}

function lengthBetween(from: TimeOfDay, to: TimeOfDay): number {
  return ((minutesIntoDay(to) - minutesIntoDay(from)) * MINUTE + DAY) % DAY || DAY;
}

function doubt(side: Side, { text, time }: Clock): SettledHours {
  const morning = minutesIntoDay(time) % (12 * 60);
  const [am, pm] = [morning, morning + 12 * 60].map((minutes) => timeOfDayWords(timeOfDayAt(minutes)));

  return { ...misread(text, `could be ${am} or ${pm}. Write am or pm after the start and the end.`), side };
}
