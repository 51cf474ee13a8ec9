import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { type Checker, createChecker } from '../booking/check';
import { loadBookingFacts } from '../booking/facts';
import { BOOKING_RULES } from '../booking/rules';
import type { Shift } from '../shift';
import type { Shopper } from './offers';
import { type Cursor, comesAfter, compareCursors, sortedDistance } from './order';
import { readOffers } from './read-offers';

/** What a verdict and the checker itself read of a shift, and what a rule reads that no edit can change. */
const ALWAYS_READ: (keyof Shift)[] = [
  'id',
  'doctor_id',
  'starts_on',
  'starts_at',
  'ends_at',
  'hospital_id',
  'clocked_in_at',
  'clocked_out_at',
];

export interface Verdict extends Cursor {
  /** The colleague who offers it. */
  holderId: number | null;
  isBarred: boolean;
}

export interface Judgment {
  /** In the list's order. */
  verdicts: Verdict[];
  /** Asks every rule about one of these shifts, with no further query. */
  check: Checker;
}

/** A part of the list. */
interface Stretch {
  after?: Cursor;
  limit: number;
}

/** Asks the bars about the shifts that match. There may be thousands, so it reads only what the bars do. */
export async function judgeOffers(db: Db, shopper: Shopper, stretch?: Stretch): Promise<Judgment> {
  const { doctor } = shopper;

  // The query applies those that have `visibleWhere`.
  const bars = BOOKING_RULES.filter(({ severity, visibleWhere }) => severity === 'bar' && !visibleWhere);
  const fields = new Set([...ALWAYS_READ, ...bars.flatMap(({ reads }) => reads)]);

  const shifts = await listMatches(db, shopper, [...fields], stretch);
  if (shifts.length === 0) return { verdicts: [], check: () => [] };

  const facts = await loadBookingFacts(db, [doctor.id], shifts, 'doctor');
  const checkBars = createChecker(facts, shifts, { by: 'doctor', rules: bars });

  const verdicts = shifts.map((shift) => ({
    distance: shift.distance,
    day: shift.starts_on,
    startsAt: shift.starts_at,
    id: shift.id,
    holderId: shift.doctor_id,
    isBarred: checkBars(doctor, shift).length > 0,
  }));

  return {
    verdicts: verdicts.sort(compareCursors).slice(0, stretch?.limit),
    check: createChecker(facts, shifts, { by: 'doctor' }),
  };
}

/** Under every filter but the dates, as the strip of days needs. */
export function judgeAllDays(db: Db, shopper: Shopper): Promise<Judgment> {
  return judgeOffers(db, { ...shopper, filters: { ...shopper.filters, from: undefined, to: undefined } });
}

export function keepChosenDays(verdicts: Verdict[], { filters: { from, to } }: Shopper): Verdict[] {
  return verdicts.filter(({ day }) => day >= (from ?? day) && day <= (to ?? day));
}

function listMatches(
  db: Db,
  shopper: Shopper,
  fields: (keyof Shift)[],
  stretch?: Stretch,
): Promise<(Shift & { distance?: number })[]> {
  const distance = sortedDistance(shopper);

  const query = db
    .selectFrom('shifts')
    .leftJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select(fields.map((field) => `shifts.${field}` as const))
    .$if(distance !== undefined, (plain) => plain.select(sql<number>`${distance}`.as('distance')));
  if (!stretch) return readOffers(db, shopper, query);

  const limited = query
    .where(stretch.after ? comesAfter(stretch.after, shopper) : sql.lit(true))
    .$if(distance !== undefined, (unsorted) => unsorted.orderBy(sql`distance`))
    .orderBy('starts_on')
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .limit(stretch.limit);

  return readOffers(db, shopper, limited);
}
