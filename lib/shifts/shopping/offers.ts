import { type RawBuilder, sql } from 'kysely';
import { allOfThese, hasWords } from '@/db/conditions';
import { SEARCHED_TEXT } from '@/lib/directory/matches';
import { isListedFor } from '@/lib/doctor-requests/views/listed-offers';
import type { Point } from '@/lib/hospitals/place';
import { POSITION } from '@/lib/hospitals/position-sql';
import type { Person } from '@/lib/people/person';
import { isTakeableAt } from '../cover';
import { eligibleFor } from '../eligibility';
import type { Filters } from './filters';

const EARTH_RADIUS_MILES = 3958.8;

/** A doctor looking at the list. */
export interface Shopper {
  doctor: Person;
  filters: Filters;
  now: Date;
  /** They have requests, and so also see the shifts that colleagues offer. */
  hasRequests?: boolean;
}

/**
 * The open shifts that this doctor may see and has asked to, as a condition on `shifts` joined to `hospitals`. Some may
 * clash with what the doctor has: the booking rules say which.
 */
export function onOffer(shopper: Shopper): RawBuilder<boolean> {
  const { now } = shopper;

  return allOfThese([
    sql`shifts.status = 'open' and shifts.missing_since is null`,
    isTakeableAt(now),
    // A status that was set by hand does not make a shift one that can be taken.
    sql`shifts.is_published and shifts.doctor_id is null and shifts.cancelled_at is null`,
    // Implied in every zone by its starting after now, and true of cover within a day or so of the start.
    // It lets the index skip the shifts that were never filled.
    sql`shifts.starts_on >= ${now.toISOString().slice(0, 10)}::date - 1`,
    isWanted(shopper),
  ]);
}

/** `onOffer`, and the same for colleagues' shifts. Each needs a query of its own, since no one index serves both. */
export function listOfferConditions(shopper: Shopper): RawBuilder<boolean>[] {
  const { doctor, now, hasRequests } = shopper;
  if (!hasRequests) return [onOffer(shopper)];

  const isOffered = sql`shifts.id in (select shift_id from requests where ${isListedFor(doctor)})`;

  return [onOffer(shopper), allOfThese([isOffered, sql`shifts.starts_at > ${now}`, isWanted(shopper)])];
}

function isWanted({ doctor, filters }: Shopper): RawBuilder<boolean> {
  const { from, to, weekdays, region, position, search, within } = filters;
  const origin = distanceOrigin(doctor, filters);

  return allOfThese([
    eligibleFor(doctor),
    from && sql`shifts.starts_on >= ${from}`,
    to && sql`shifts.starts_on <= ${to}`,
    weekdays.length > 0 && sql`extract(isodow from shifts.starts_on) = any(${weekdays}::int[])`,
    region && sql`shifts.region_id = ${region}`,
    position && sql`shifts.position_id = ${position}`,
    search && isAtHospitalMatching(search),
    within && origin && sql`${milesFrom(origin)} <= ${within}`,
  ]);
}

/** The hospitals are searched once, and not again for each of their shifts. */
function isAtHospitalMatching(search: string): RawBuilder<boolean> {
  return sql`shifts.hospital_id in (select id from hospitals where ${hasWords(SEARCHED_TEXT.hospitals, search)} offset 0)`;
}

export function distanceOrigin(doctor: Person, filters: Filters): Point | undefined {
  const { home_latitude: latitude, home_longitude: longitude } = doctor;

  return filters.near ?? (latitude !== null && longitude !== null ? { latitude, longitude } : undefined);
}

/** As the crow flies. Null for a hospital with no position. */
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
