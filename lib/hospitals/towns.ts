import type { Db } from '@/db/client';
import { POSITION } from './location/position-sql';
import { metresBetween, type Point } from './place';

export interface Town extends Point {
  name: string;
}

/** The towns that the company works in, each placed at the middle of its hospitals. */
export function listTowns(db: Db): Promise<Town[]> {
  return db
    .selectFrom('hospitals')
    .select((eb) => [
      'town as name',
      eb.fn.avg<number>(POSITION.latitude).as('latitude'),
      eb.fn.avg<number>(POSITION.longitude).as('longitude'),
    ])
    .where('town', '<>', '')
    .where(POSITION.latitude, 'is not', null)
    .groupBy('town')
    .orderBy('town')
    .limit(5000)
    .execute();
}

const NEAR_METRES = 40_000;

/** What to call a position, without asking any outside service. */
export function nameOfPlace(point: Point, towns: Town[]): string {
  const [nearest] = towns.toSorted((a, b) => metresBetween(a, point) - metresBetween(b, point));

  return nearest && metresBetween(nearest, point) < NEAR_METRES
    ? `Near ${nearest.name}`
    : 'Your saved position';
}
