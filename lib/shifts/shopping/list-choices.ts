import type { RawBuilder } from 'kysely';
import { sql } from 'kysely';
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
  const named = (table: 'regions' | 'positions', ids: number[]): RawBuilder<Choice[]> => sql`(
    select coalesce(json_agg(json_build_object('id', id, 'name', name) order by name), '[]')
    from ${sql.table(table)} where id = ${anyOf(ids)} and is_active
  )`;

  return db
    .selectNoFrom([
      named('regions', doctor.region_ids).as('regions'),
      named('positions', doctor.position_ids).as('positions'),
    ])
    .executeTakeFirstOrThrow();
}
