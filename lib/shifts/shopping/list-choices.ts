import type { RawBuilder } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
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
  const [choices] = await readChoices(db, { regionIds: doctor.region_ids, positionIds: doctor.position_ids });

  return choices ?? { regions: [], positions: [] };
}

const readChoices = prepareRead(
  (db, { regionIds, positionIds }: Placeholders<{ regionIds: number[]; positionIds: number[] }>) => {
    const listNamed = (table: 'regions' | 'positions', ids: RawBuilder<number[]>): RawBuilder<Choice[]> =>
      jsonArrayFrom(
        db
          .selectFrom(table)
          .select(['id', 'name'])
          .where('id', '=', anyOf(ids))
          .where('is_active', '=', true)
          .orderBy('name'),
      );

    return db.selectNoFrom([
      listNamed('regions', regionIds).as('regions'),
      listNamed('positions', positionIds).as('positions'),
    ]);
  },
);
