import { type Expression, expressionBuilder, type RawBuilder, type SqlBool, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import { allOfThese, hasWords } from '@/db/conditions';
import type { DB } from '@/db/types';
import { SEARCHED_TEXT } from '@/lib/directory/matches';
import { isListedFor } from '@/lib/doctor-requests/views/listed-offers';
import { POSITION } from '@/lib/hospitals/location/position-sql';
import type { Point } from '@/lib/hospitals/place';
import type { Person } from '@/lib/people/person';
import { addDays } from '@/lib/time/days';
import { isTakeableAt } from '../cover/cover';
import { eligibleFor } from '../eligibility';
import type { Filters } from './filters';

const EARTH_RADIUS_MILES = 3958.8;

const eb = expressionBuilder<DB, 'shifts'>();

/** The status is a literal, so that it matches the partial index `shifts_on_offer`. */
const IS_OPEN = eb.and([
  eb('shifts.status', '=', sql.lit('open' as const)),
  eb('shifts.missing_since', 'is', null),
  // A status that was set by hand does not make a shift one that can be taken.
  eb.ref('shifts.is_published'),
  eb('shifts.doctor_id', 'is', null),
  eb('shifts.cancelled_at', 'is', null),
]);

/** A doctor looking at the list. */
export interface Shopper {
  doctor: Person;
  filters: Filters;
  now: Date;
  /** They have requests, and so also see the shifts that colleagues offer. */
  hasRequests?: boolean;
  /** Leave out the shifts that a booking rule bars, unless the filters ask for them. The doctor's screens do. */
  hidesBarred?: boolean;
}

export function isShownBarred({ hidesBarred, filters }: Shopper): boolean {
  return !hidesBarred || Boolean(filters.showsBarred);
}

/**
 * The open shifts that this doctor may see and has asked to, as a condition on `shifts` joined to `hospitals`. Some may
 * clash with what the doctor has: the booking rules say which.
 */
export function onOffer(shopper: Shopper): RawBuilder<boolean> {
  const { now } = shopper;

  return allOfThese([IS_OPEN, isTakeableAt(now), startsLately(now), isWanted(shopper)]);
}

/** Implied in every zone by its being takeable. It lets the index skip the shifts that were never filled. */
function startsLately(now: Date): Expression<SqlBool> {
  const yesterday = addDays(now.toISOString().slice(0, 10), -1);
  const firstToCover = eb
    .selectFrom('shifts as covered')
    .select(({ fn }) => fn.min('covered.starts_on').as('day'))
    .where('covered.cover_asked_at', 'is not', null)
    .where('covered.ends_at', '>', now);

  return eb('shifts.starts_on', '>=', eb.fn<string>('least', [eb.val(yesterday), firstToCover]));
}

/** `onOffer`, and the same for colleagues' shifts. Each needs a select of its own, since no one index serves both. */
export function listOfferConditions(shopper: Shopper): RawBuilder<boolean>[] {
  const { doctor, now, hasRequests } = shopper;
  if (!hasRequests) return [onOffer(shopper)];

  const isOffered = eb(
    'shifts.id',
    'in',
    eb.selectFrom('requests').select('shift_id').where(isListedFor(doctor)),
  );

  return [onOffer(shopper), allOfThese([isOffered, eb('shifts.starts_at', '>', now), isWanted(shopper)])];
}

function isWanted({ doctor, filters }: Shopper): RawBuilder<boolean> {
  const { from, to, weekdays, region, position, search, within, starred, newIds } = filters;
  const origin = distanceOrigin(doctor, filters);

  return allOfThese([
    eligibleFor(doctor),
    eb(eb.parens('shifts.hospital_id', '=', anyOf(doctor.hidden_hospital_ids)), 'is not', true),
    isOutsideCallOffs(doctor),
    starred && eb('shifts.hospital_id', '=', anyOf(doctor.starred_hospital_ids)),
    newIds && isAmong(newIds),
    from && eb('shifts.starts_on', '>=', from),
    to && eb('shifts.starts_on', '<=', to),
    weekdays.length > 0 && sql`extract(isodow from shifts.starts_on) = any(${weekdays}::int[])`,
    region && eb('shifts.region_id', '=', region),
    position && eb('shifts.position_id', '=', position),
    search && isAtHospitalMatching(search),
    within && origin && eb(milesFrom(origin), '<=', within),
  ]);
}

/** The doctor has said that they cannot work those hours. No rule bars them, so a shift's link still works. */
function isOutsideCallOffs(doctor: Person): Expression<SqlBool> {
  const overlapping = eb
    .selectFrom('call_offs')
    .select('call_offs.doctor_id')
    .where('call_offs.doctor_id', '=', doctor.id)
    .whereRef('call_offs.ends_at', '>', 'shifts.starts_at')
    .whereRef('call_offs.starts_at', '<', 'shifts.ends_at');

  return eb.not(eb.exists(overlapping));
}

/** By their terms, since the openings that are left after a take may carry on as another shift. */
function isAmong(newIds: string): RawBuilder<boolean> {
  const runs = newIds.split(',').map((run) => {
    const [first, last = first] = run.split('-');

    return sql`named.id between ${first}::bigint and ${last}::bigint`;
  });

  const termsIn = (table: string): RawBuilder<unknown> => {
    const column = (name: string): RawBuilder<unknown> => sql.ref(`${table}.${name}`);

    return sql.join([
      ...['starts_at', 'ends_at', 'break_minutes'].map(column),
      ...['hospital_id', 'region_id', 'position_id'].map((name) => sql`coalesce(${column(name)}, 0)`),
    ]);
  };

  return sql`(${termsIn('shifts')}) in (select ${termsIn('named')} from shifts named where ${sql.join(runs, sql` or `)})`;
}

/** The hospitals are searched once, and not again for each of their shifts. */
function isAtHospitalMatching(search: string): RawBuilder<boolean> {
  return sql`shifts.hospital_id in (select id from hospitals where ${hasWords(SEARCHED_TEXT.hospitals, search)} offset 0)`;
}

export function distanceOrigin(doctor: Person, filters: Filters): Point | undefined {
  const { home_latitude: latitude, home_longitude: longitude } = doctor;

  return filters.near ?? (latitude !== null && longitude !== null ? { latitude, longitude } : undefined);
}

/** In a straight line. Null for a hospital with no position. */
export function milesFrom(origin: Point | undefined): RawBuilder<number | null> {
  if (!origin) return sql`null::float8`;

  return sql`${2 * EARTH_RADIUS_MILES} * asin(sqrt(0.999999999999 * (
    sin(radians(${POSITION.latitude} - ${origin.latitude}) / 2) ^ 2
    + cos(radians(${POSITION.latitude})) * cos(radians(${origin.latitude}))
      * sin(radians(${POSITION.longitude} - ${origin.longitude}) / 2) ^ 2
  )))`;
}

/** @deprecated Use `distanceOrigin`. */
export const originOf = distanceOrigin;
