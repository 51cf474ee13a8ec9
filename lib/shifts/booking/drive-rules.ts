import { milesBetween } from '@/lib/hospitals/place';
import { gapBetween, HOUR, MINUTE } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import type { Commitment } from '../commitments';
import { listAround } from './around';
import type { Booking, Rule } from './rule';
import { otherShiftWords, who } from './wording';

/** How much longer a road is than the straight line. */
const ROAD_FACTOR = 1.25;
const MILES_AN_HOUR = 50;
const ROUNDED_TO = 5 * MINUTE;

/** Nearer than this is across town, and within the error of a position that comes from a ZIP code. */
const LEAST_MILES = 5;

/** The part of `BOOKING_RULES` that is about getting from one hospital to the next. */
export const DRIVE_RULES: Rule[] = [
  {
    name: 'time to drive there',
    severity: 'warning',
    reads: ['starts_at', 'ends_at', 'hospital_id'],
    check: (booking) => describeDrive(booking, listAround(booking).earlier[0]),
  },
  {
    name: 'time to drive on',
    severity: 'warning',
    reads: ['starts_at', 'ends_at', 'hospital_id'],
    check: (booking) => describeDrive(booking, listAround(booking).later[0]),
  },
];

function describeDrive(booking: Booking, other?: Commitment): string | undefined {
  const { shift, position } = booking;
  if (!position || !other?.position) return undefined;

  const miles = milesBetween(position, other.position);
  const drive = estimateDrive(miles);
  const gap = gapBetween(shift, other);
  if (miles < LEAST_MILES || gap >= drive) return undefined;

  const time = `${who(booking)} would have ${gap === 0 ? 'none' : `only ${lengthWords(gap)}`}`;
  const distance = `${Math.round(miles).toLocaleString('en-US')} mi from ${otherShiftWords(booking, other, 'their')}`;

  return `Too little time to drive: ${time}, and it takes an estimated ${lengthWords(drive)}. This is about ${distance}.`;
}

function estimateDrive(straightMiles: number): number {
  const drive = ((straightMiles * ROAD_FACTOR) / MILES_AN_HOUR) * HOUR;

  return Math.round(drive / ROUNDED_TO) * ROUNDED_TO;
}
