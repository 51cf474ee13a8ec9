import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';

/** The doctors whom the office keeps away from a hospital. The active ones first, by name. */
export function listKeptAway(
  db: Db,
  hospitalId: number,
): Promise<Pick<Person, 'id' | 'name' | 'is_active'>[]> {
  return db
    .selectFrom('people')
    .select(['id', 'name', 'is_active'])
    .where((eb) => eb(eb.val(hospitalId), '=', eb.fn.any('excluded_hospital_ids')))
    .orderBy('is_active', 'desc')
    .orderBy('name')
    .orderBy('id')
    .execute();
}
