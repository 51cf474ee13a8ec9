import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';

/** By id, for those who share their name with another: something that they do not share. */
export type Namesakes = Map<number, string>;

const DETAILS: Record<'people' | 'hospitals', RawBuilder<(string | null)[]>> = {
  people: sql`array[email, phone]`,
  hospitals: sql`array[town, address]`,
};

export async function listNamesakes(db: Db, table: 'people' | 'hospitals'): Promise<Namesakes> {
  const records = await db
    .selectFrom(table)
    .select(['id', sql<string>`lower(name)`.as('name'), DETAILS[table].as('details')])
    .where(
      sql<boolean>`lower(name) in (select lower(name) from ${sql.table(table)} group by 1 having count(*) > 1)`,
    )
    .execute();

  const groups = groupBy(records, ({ name }) => name);

  return new Map(
    records.map(({ id, name, details }) => {
      const shared = groups.get(name)?.flatMap((other) => (other.id === id ? [] : other.details));

      return [id, details.find((detail) => detail && !shared?.includes(detail)) ?? `no. ${id}`];
    }),
  );
}

/** "Ann Reyes", or "Ann Reyes (ann@example.com)" */
export function distinguish(namesakes: Namesakes, id: number | null, name: string): string {
  const detail = id !== null && namesakes.get(id);

  return detail ? `${name} (${detail})` : name;
}

/** For the office's lists: a hospital that has a namesake gets its town or its address after its name. */
export function nameBranch<Row extends { hospital_id: number | null; hospital: string | null }>(
  hospitals: Namesakes,
  row: Row,
): Row {
  return { ...row, hospital: row.hospital && distinguish(hospitals, row.hospital_id, row.hospital) };
}
