import { type SelectQueryBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { DB } from '@/db/types';
import { fingerprintOf } from '@/lib/fingerprint';

const MOST_COMPARED = 2000;

/** A fingerprint that changes whenever one of a person's requests does. With no person, whenever any does. */
export async function readRequestsVersion(db: Db, personId?: number): Promise<string> {
  const rows = await (personId === undefined ? selectVersions(db).execute() : readVersions(db, { personId }));

  return fingerprintOf(rows.map(({ version }) => version));
}

const readVersions = prepareRead((db, { personId }: Placeholders<{ personId: number }>) =>
  selectVersions(db).where(
    sql<boolean>`(doctor_id = ${personId} or colleague_id = ${personId} or offered_to @> array[${personId}::bigint])`,
  ),
);

function selectVersions(db: Db): SelectQueryBuilder<DB, 'requests', { version: string }> {
  return (
    db
      .selectFrom('requests')
      // xmin names the transaction that last wrote the row.
      .select(sql<string>`id || ':' || xmin`.as('version'))
      .orderBy('closed_at', (order) => order.desc().nullsFirst())
      .orderBy('id', 'desc')
      .limit(MOST_COMPARED)
  );
}
