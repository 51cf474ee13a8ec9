import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { listNamed } from '@/lib/company/choices';
import type { Shift } from '@/lib/shifts/shift';

const REFERENCES = [
  ['doctor_id', 'people'],
  ['hospital_id', 'hospitals'],
  ['region_id', 'regions'],
  ['position_id', 'positions'],
] as const;

type Referring = Partial<Pick<Shift, (typeof REFERENCES)[number][0]>>;

export async function createUnknownReferenceFinder(
  db: Db,
): Promise<(record: Referring) => string | undefined> {
  const unknownToWiw = await Promise.all(
    REFERENCES.map(([, table]) => listNamed(db, table, sql`wiw_id is null`)),
  );

  return (record) => {
    const names = REFERENCES.flatMap(
      ([field], place) => unknownToWiw[place]?.find(({ id }) => id === record[field])?.name ?? [],
    );

    return names.length > 0 ? `When I Work has never heard of ${names.join(' or ')}.` : undefined;
  };
}
