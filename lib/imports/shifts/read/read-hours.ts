// When a row's shift is: first on the wall clock, as it was typed, and then as instants in its hospital's zone.

import { findZone } from '@/lib/imports/columns/remarks';
import { isRefusal } from '@/lib/refusal';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { readMoment, settleHours, splitHours, type TypedMoment } from '@/lib/spreadsheets/cells/moment';
import { isSameZone } from '@/lib/spreadsheets/cells/zone';
import { addDays, type Day, daysBetween, fullDateWords } from '@/lib/time/days';
import { after, HOUR, type Span } from '@/lib/time/spans';
import { type TimeOfDay, timeOfDayWords } from '@/lib/time/time-of-day';
import { zoneWords } from '@/lib/time/words';
import { localTextOf, parseInstant, wallClock } from '@/lib/time/zones';
import type { ShiftField, ShiftRow } from '../fields';
import type { Lookups } from './lookups';

export interface WallHours {
  day: Day;
  from: TimeOfDay;
  /** Without it, an end that is not after the start is on the next day. */
  lastDay?: Day;
  to: TimeOfDay;
  /** Those that the times were typed with. */
  zones?: { start?: string; end?: string };
}

type Side = 'start' | 'end';

export function toWallHours({ starts_at, ends_at }: Span, zone: string): Required<Omit<WallHours, 'zones'>> {
  const [day = '', from = ''] = localTextOf(starts_at, zone).split('T');
  const [lastDay = '', to = ''] = localTextOf(ends_at, zone).split('T');

  return { day, from, lastDay, to };
}

/** For a stored shift, `present` stands in for the cells that the row leaves empty. */
export function readHours(row: ShiftRow, { readDay }: Lookups, present?: WallHours): WallHours | undefined {
  const known = row.problems.length;

  const read = (field: ShiftField, text: string): TypedMoment | undefined => {
    const moment = text ? readMoment(text, readDay) : undefined;
    if (isRefusal(moment)) return row.reject(field, moment.message);

    return moment && { ...moment, zone: moment.zone ?? findZone(row.heading(field)) };
  };

  const [startText = '', endText = ''] = isRange(row)
    ? (row.read('hours', splitHours) ?? [])
    : [row.text('start'), row.text('end')];
  const start = read(findTimeField(row, 'start'), startText);
  const end = read(findTimeField(row, 'end'), endText);
  const date = row.read('date', readDay);
  const endDate = row.read('end_date', readDay);
  if (row.problems.length > known) return undefined;

  const typedDay = agree(row, 'date', date, start?.day);
  const lastDay = agree(row, 'end_date', endDate, end?.day)?.day;
  const day = typedDay?.day ?? present?.day;

  if (typedDay?.isYearAssumed)
    row.warn(`The date has no year, and is read as ${fullDateWords(typedDay.day)}.`);
  if (!day)
    row.reject(
      row.has('date') ? 'date' : findTimeField(row, 'start'),
      row.has('date') ? 'It is empty.' : 'It has no date, and no column has one.',
    );

  const times = settleTimes(row, start, end, present);
  if (!day || !times || row.problems.length > known) return undefined;

  // A shift of several days that is only given another date keeps its length.
  const keptLastDay =
    present?.lastDay && !start && !end ? addDays(day, daysBetween(present.day, present.lastDay)) : undefined;

  return { day, ...times, lastDay: lastDay ?? keptLastDay, zones: { start: start?.zone, end: end?.zone } };
}

/** The instants, in the hospital's zone. A zone that the row names must agree with that. */
export function placeHours(row: ShiftRow, hours: WallHours, zone: string, rowZone: string): Span | undefined {
  const { day, from, to, zones } = hours;

  const isNextDay = (hours.lastDay ?? day) === day && (to < from || (to === from && !hours.lastDay));
  const lastDay = isNextDay ? addDays(day, 1) : (hours.lastDay ?? day);

  const starts_at = placeTime(row, 'start', day, from, zone);
  const ends_at = placeTime(row, 'end', lastDay, to, zone);
  if (!starts_at || !ends_at) return undefined;

  const agreements = [
    checkZone(row, 'zone', rowZone, zone, starts_at),
    checkZone(row, findTimeField(row, 'start'), zones?.start, zone, starts_at),
    checkZone(row, findTimeField(row, 'end'), zones?.end, zone, ends_at),
  ];

  return agreements.every(Boolean) ? { starts_at, ends_at } : undefined;
}

export function findTimeField(row: ShiftRow, side: Side): ShiftField {
  return isRange(row) ? 'hours' : side;
}

function isRange(row: ShiftRow): boolean {
  return (
    row.has('hours') &&
    !row.text('start') &&
    !row.text('end') &&
    (row.text('hours') !== '' || !row.has('start'))
  );
}

/** The report has the date twice, and an edit of only one could mean either. */
function agree<T extends { day: Day }>(
  row: ShiftRow,
  field: 'date' | 'end_date',
  own?: T,
  ofTime?: T,
): T | undefined {
  if (own && ofTime && own.day !== ofTime.day) {
    const side = field === 'date' ? 'start' : 'end';

    row.reject(
      field,
      `It says ${fullDateWords(own.day)}, but the ${side} is on ${fullDateWords(ofTime.day)}. Make them agree.`,
    );
  }

  return own ?? ofTime;
}

function settleTimes(
  row: ShiftRow,
  start: TypedMoment | undefined,
  end: TypedMoment | undefined,
  present?: WallHours,
): Pick<WallHours, 'from' | 'to'> | undefined {
  if (start?.time && end?.time) {
    const times = settleHours(start, end);

    return isRefusal(times) ? row.reject(findTimeField(row, times.side), times.message) : times;
  }

  if (present && !start && !end) return { from: present.from, to: present.to };

  for (const [side, moment] of [
    ['start', start],
    ['end', end],
  ] as const) {
    const field = findTimeField(row, side);

    if (moment && !moment.time) row.rejectText(field, 'has no time of day.');
    if (!moment)
      row.reject(field, row.has(field) ? 'It is empty.' : `The file has no column for the ${side}.`);
  }

  return undefined;
}

function placeTime(row: ShiftRow, side: Side, day: Day, time: TimeOfDay, zone: string): Date | undefined {
  const at = parseInstant(`${day}T${time}`, zone);
  const words = (): string => `${timeOfDayWords(time)} on ${fullDateWords(day)}`;

  if (!parseInstant(`${day}T12:00`, zone))
    return row.reject(
      row.has('date') ? 'date' : findTimeField(row, side),
      `${fullDateWords(day)} is not between 2000 and 2100.`,
    );
  if (!at) return row.reject(findTimeField(row, side), `There is no ${words()}: the clocks skip that hour.`);

  if (localTextOf(after(at, HOUR), zone) === `${day}T${time}`)
    row.warn(`The clocks show ${words()} twice. It is read as the first.`);

  return at;
}

function checkZone(
  row: ShiftRow,
  field: ShiftField,
  typed: string | undefined,
  zone: string,
  at: Date,
): boolean {
  const isSame = !typed || typed === zone || isSameZone(typed, zone, at);
  if (isSame === true) return true;

  const ours = `Give the times on the hospital's own clock, which is ${zoneWords(wallClock(at, zone))}.`;
  row.reject(
    field,
    isSame ? isSame.message : `${quote(typed ?? '')} is not the hospital's time zone. ${ours}`,
  );

  return false;
}
