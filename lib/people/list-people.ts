import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { matchesPerson } from '@/lib/directory/matches';
import type { Person } from './person';

export const GROUPS = {
  doctors: { name: 'Doctors', where: 'is_active and is_doctor' },
  admins: { name: 'Admins', where: 'is_active and is_admin' },
  managers: { name: 'Hospital managers', where: "is_active and managed_hospital_ids <> '{}'" },
  alpha: { name: 'Alpha', where: "is_active and circle = 'alpha'" },
  beta: { name: 'Beta', where: "is_active and circle = 'beta'" },
  inactive: { name: 'Deactivated', where: 'not is_active' },
};

export type Group = keyof typeof GROUPS;
export const GROUP_NAMES = Object.keys(GROUPS) as Group[];

interface PeopleFilters {
  search: string;
  group?: Group;
}

/** The active ones first, by name. */
export function listPeople(db: Db, filters: PeopleFilters, limit: number, offset = 0): Promise<Person[]> {
  return db
    .selectFrom('people')
    .selectAll()
    .where(matchesFilters(filters))
    .orderBy('is_active', 'desc')
    .orderBy('name')
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .execute();
}

export async function countPeople(db: Db, filters: PeopleFilters): Promise<number> {
  const { count } = await db
    .selectFrom('people')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where(matchesFilters(filters))
    .executeTakeFirstOrThrow();

  return count;
}

function matchesFilters({ search, group }: PeopleFilters): RawBuilder<boolean> {
  return allOfThese([matchesPerson(search), group && sql.raw(GROUPS[group].where)]);
}
