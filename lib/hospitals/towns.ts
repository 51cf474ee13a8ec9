import type { Db } from '@/db/client';
import type { Point } from './place';

export interface Town extends Point {
  name: string;
}

/** The towns that the company works in, each placed at the middle of its hospitals. */
export function listTowns(db: Db): Promise<Town[]> {
  return db
    .selectFrom('hospitals')
    .select((eb) => [
      'town as name',
      eb.fn.avg<number>('latitude').as('latitude'),
      eb.fn.avg<number>('longitude').as('longitude'),
    ])
    .where('town', '<>', '')
    .where('latitude', 'is not', null)
    .groupBy('town')
    .orderBy('town')
    .limit(5000)
    .execute();
}
