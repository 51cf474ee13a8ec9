import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import { metresBetween, type Point, pointOf } from '@/lib/hospitals/place';
import type { Punch } from './entry';

export interface Position extends Point {
  /** In metres. */
  accuracy: number;
}

export interface Fence extends Point {
  radius: number;
}

export type Whereabouts = Pick<
  Punch,
  'latitude' | 'longitude' | 'accuracy_metres' | 'distance_metres' | 'verdict'
>;

/**
 * The phone is somewhere within its accuracy of the position. It is off site only if all of that circle is, and on
 * site if the position is inside the fence and no vaguer than the fence itself. This flags a punch and never stops one.
 */
export function judgePosition(position: Position | null, fence: Fence | undefined): Whereabouts {
  const distance = position && fence ? metresBetween(position, fence) : null;

  function verdict(): Punch['verdict'] {
    if (!position) return 'no_location';
    if (!fence || distance === null) return 'uncertain';
    if (distance - position.accuracy > fence.radius) return 'off_site';

    return distance <= fence.radius && position.accuracy <= fence.radius ? 'on_site' : 'uncertain';
  }

  return {
    latitude: position?.latitude ?? null,
    longitude: position?.longitude ?? null,
    accuracy_metres: position?.accuracy ?? null,
    distance_metres: distance && Math.round(distance),
    verdict: verdict(),
  };
}

/** By shift id. A shift whose hospital has no position has none. */
export async function loadFences(db: Db, shiftIds: number[]): Promise<Map<number | null, Fence>> {
  const company = await getCompany(db);

  const sites = await db
    .selectFrom('shifts')
    .innerJoin('hospitals', 'hospitals.id', 'shifts.hospital_id')
    .select(['shifts.id', 'latitude', 'longitude', 'radius_metres'])
    .where('shifts.id', '=', anyOf(shiftIds))
    .execute();

  return new Map(
    sites.flatMap(({ id, latitude, longitude, radius_metres }) => {
      const point = pointOf(latitude, longitude);
      return point ? [[id, { ...point, radius: radius_metres ?? company.radius_metres }]] : [];
    }),
  );
}

/** @deprecated Use `judgePosition`. */
export const whereaboutsOf = judgePosition;

/** @deprecated Use `loadFences`. */
export const fencesOf = loadFences;
