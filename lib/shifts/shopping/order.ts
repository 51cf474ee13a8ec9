import { type RawBuilder, sql } from 'kysely';
import { type Day, parseDay } from '@/lib/time/days';
import { distanceOrigin, milesFrom, type Shopper } from './offers';

/** Further than any two places are apart, so that a hospital with no position comes last. */
const UNKNOWN_DISTANCE = 9_999_999;

/** A place in the list's order. */
export interface Cursor {
  /** In hundredths of a mile, and only in a list that is sorted by it. */
  distance?: number;
  day: Day;
  startsAt: Date;
  id: number;
}

/** What the list is sorted by ahead of the date. With nowhere to measure from, there is no such thing. */
export function sortedDistance({ doctor, filters }: Shopper): RawBuilder<number> | undefined {
  const origin = distanceOrigin(doctor, filters);
  if (filters.sort !== 'distance' || !origin) return undefined;

  return sql`coalesce(round(100 * (${milesFrom(origin)}))::int, ${UNKNOWN_DISTANCE})`;
}

export function comesAfter(cursor: Cursor, shopper: Shopper): RawBuilder<boolean> {
  const { day, startsAt, id } = cursor;
  const distance = sortedDistance(shopper);

  return distance
    ? sql`(${distance}, starts_on, starts_at, shifts.id) > (${cursor.distance ?? 0}, ${day}, ${startsAt}, ${id})`
    : sql`(starts_on, starts_at, shifts.id) > (${day}, ${startsAt}, ${id})`;
}

export function compareCursors(a: Cursor, b: Cursor): number {
  if (a.distance !== b.distance) return (a.distance ?? 0) - (b.distance ?? 0);
  if (a.day !== b.day) return a.day < b.day ? -1 : 1;

  return a.startsAt.getTime() - b.startsAt.getTime() || a.id - b.id;
}

/** Keys sort as text in the list's order. */
export function writeKey({ distance, day, startsAt, id }: Cursor): string {
  const byDate = `${day}_${padded(startsAt.getTime(), 14)}_${padded(id, 15)}`;

  return distance === undefined ? byDate : `${padded(distance, 7)}_${byDate}`;
}

/** Undefined for text that is no offer's key. */
export function parseKey(key: string): Cursor | undefined {
  const [, distance, day, startsAt, id] = /^(?:(\d{7})_)?([\d-]{10})_(\d{14})_(\d{15})$/.exec(key) ?? [];
  if (!day || !parseDay(day)) return undefined;

  return {
    distance: distance ? Number(distance) : undefined,
    day,
    startsAt: new Date(Number(startsAt)),
    id: Number(id),
  };
}

function padded(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}
