import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';

export interface Choice {
  id: number;
  name: string;
}

export interface Choices {
  regions: Choice[];
  positions: Choice[];
}

/** The regions and positions that this doctor can filter by. */
export async function listChoices(db: Db, doctor: Person): Promise<Choices> {
  const named = (table: 'regions' | 'positions', ids: number[]): Promise<Choice[]> =>
    db
      .selectFrom(table)
      .select(['id', 'name'])
      .where('id', '=', anyOf(ids))
      .where('is_active', '=', true)
      .orderBy('name')
      .execute();

  const [regions, positions] = await Promise.all([
    named('regions', doctor.region_ids),
    named('positions', doctor.position_ids),
  ]);

  return { regions, positions };
}
