import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Hospitals } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { matchesHospital } from '@/lib/directory/matches';

export type Hospital = Selectable<Hospitals>;

export function findHospital(db: Db, id: number): Promise<Hospital | undefined> {
  return db.selectFrom('hospitals').selectAll().where('id', '=', id).executeTakeFirst();
}

/** The active ones first, by name. */
export function listHospitals(db: Db, search: string, limit: number, offset = 0): Promise<Hospital[]> {
  return db
    .selectFrom('hospitals')
    .selectAll()
    .where(matchesHospital(search))
    .orderBy('is_active', 'desc')
    .orderBy('name')
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .execute();
}

export async function countHospitals(db: Db, search: string): Promise<number> {
  const { count } = await db
    .selectFrom('hospitals')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where(matchesHospital(search))
    .executeTakeFirstOrThrow();

  return count;
}

/** The zone in which a shift at this hospital, or at none, is shown and typed. */
export async function zoneOfHospital(db: Db, id: number | null): Promise<string> {
  const hospital = id === null ? undefined : await findHospital(db, id);

  return hospital?.time_zone ?? (await getCompany(db)).time_zone;
}

/** Null if it is in none in particular, or in one that is no longer used. `onlyChosen` leaves out When I Work's. */
export async function findHospitalRegion(
  db: Db,
  hospitalId: number | null,
  { onlyChosen = false } = {},
): Promise<number | null> {
  const region = await db
    .selectFrom('hospitals')
    .innerJoin('regions', 'regions.id', 'hospitals.region_id')
    .select('regions.id')
    .where('hospitals.id', '=', hospitalId ?? 0)
    .where('regions.is_active', '=', true)
    .$if(onlyChosen, (query) => query.where('hospitals.is_region_chosen', '=', true))
    .executeTakeFirst();

  return region?.id ?? null;
}
