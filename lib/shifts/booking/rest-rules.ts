import { addDays } from '@/lib/time/days';
import { DAY, gapBetween, HOUR, lengthOf, type Span } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import { dayAt } from '@/lib/time/zones';
import { countOf } from '@/lib/words';
import type { Commitment } from '../commitments';
import { listAround } from './around';
import type { Booking, Rule } from './rule';
import { otherShiftWords, who } from './wording';

/** Shifts that are closer than this are one stretch of work. */
export const REST = 8 * HOUR;

/** From a stretch's first start to its last end. Up to this, it is a day with gaps and a night's rest after it. */
const LONG_DAY = 16 * HOUR;

/** Of work in one stretch. */
const VERY_LONG = 24 * HOUR;

const MANY_DAYS = 7;

/** How far to either side of a shift these rules look. */
export const REST_REACH = MANY_DAYS * DAY;

/** The part of `BOOKING_RULES` that is about how much a doctor would work. */
export const REST_RULES: Rule[] = [
  {
    name: 'rested',
    severity: 'warning',
    reads: ['starts_at', 'ends_at'],
    check(booking) {
      const stretch = findStretch(booking);
      // The next rule speaks for a very long one.
      if (!stretch || stretch.elapsed <= LONG_DAY || stretch.worked > VERY_LONG) return undefined;

      const other = otherShiftWords(booking, stretch.nearest, 'their');

      return `Too little rest: ${who(booking)} would have under ${REST / HOUR} hours between this and ${other}.`;
    },
  },
  {
    name: 'no very long stretch',
    severity: 'warning',
    reads: ['starts_at', 'ends_at'],
    check(booking) {
      const stretch = findStretch(booking);
      if (!stretch || stretch.worked <= VERY_LONG) return undefined;

      const { worked, nearest, others } = stretch;
      const work = `${who(booking)} would work ${lengthWords(worked)} without ${REST / HOUR} hours of rest`;
      const more = others.length > 1 ? `, and ${countOf(others.length - 1, 'other')}` : '';

      return `A very long stretch: ${work}, counting ${otherShiftWords(booking, nearest, 'their')}${more}.`;
    },
  },
  {
    name: 'a day off',
    severity: 'warning',
    reads: ['starts_at', 'ends_at'],
    check(booking) {
      const run = listDaysInARow(booking);
      const [nearest] = run;
      if (!nearest || run.length + 1 < MANY_DAYS) return undefined;

      const work = `${who(booking)} would work at least ${MANY_DAYS} days in a row`;

      return `No day off: ${work}, counting ${otherShiftWords(booking, nearest, 'their')}.`;
    },
  },
];

interface Stretch {
  others: Commitment[];
  nearest: Commitment;
  worked: number;
  elapsed: number;
}

/** The shifts that join this one with no rest between. Undefined if none does. */
function findStretch(booking: Booking): Stretch | undefined {
  const { shift } = booking;
  const { earlier, later } = listAround(booking);

  const others: Commitment[] = [];
  let whole: Span = shift;
  let worked = lengthOf(shift);

  for (const other of [...earlier, ...later]) {
    const gap = gapBetween(whole, other);
    if (gap >= REST) continue;

    const longer = spanning(whole, other);

    // By what it adds, since the other shifts may overlap each other.
    worked += lengthOf(longer) - lengthOf(whole) - gap;
    whole = longer;
    others.push(other);
  }

  const [nearest] = others.toSorted((a, b) => gapBetween(shift, a) - gapBetween(shift, b));

  return nearest && { others, nearest, worked, elapsed: lengthOf(whole) };
}

function spanning(a: Span, b: Span): Span {
  return {
    starts_at: a.starts_at < b.starts_at ? a.starts_at : b.starts_at,
    ends_at: a.ends_at > b.ends_at ? a.ends_at : b.ends_at,
  };
}

/** A shift for each day of the run that this one would join. None if its own day is worked already. */
function listDaysInARow({ shift, otherShifts, licensing }: Booking): Commitment[] {
  if (!licensing || otherShifts.length + 1 < MANY_DAYS) return [];

  const byDay = new Map(otherShifts.map((other) => [other.starts_on, other]));
  // A shift that is being moved still has its old `starts_on`.
  const day = dayAt(shift.starts_at, licensing.zone);

  const listFrom = (offset: number, step: number): Commitment[] => {
    const other = byDay.get(addDays(day, offset));

    return other ? [other, ...listFrom(offset + step, step)] : [];
  };

  return byDay.has(day) ? [] : [...listFrom(-1, -1), ...listFrom(1, 1)];
}
