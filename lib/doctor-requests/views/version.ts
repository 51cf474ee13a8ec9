import { type Expression, type SelectQueryBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { DB } from '@/db/types';
import { fingerprintOf } from '@/lib/fingerprint';

const MOST_COMPARED = 2000;

type VersionsQuery = SelectQueryBuilder<DB, 'requests', { version: string }>;

/** A fingerprint that changes whenever one of a person's requests does. With no person, whenever any does. */
export async function readRequestsVersion(db: Db, personId?: number): Promise<string> {
  const rows = await (personId === undefined ? selectVersions(db).execute() : readVersions(db, { personId }));

  return combineVersions(rows);
}

export function combineVersions(rows: { version: string }[]): string {
  return fingerprintOf(rows.map(({ version }) => version));
}

const readVersions = prepareRead((db, { personId }: Placeholders<{ personId: number }>) =>
  selectOwnVersions(db, personId),
);

export function selectOwnVersions(db: Db, personId: Expression<number>): VersionsQuery {
  return selectVersions(db).where((eb) =>
    eb.or([
      eb('doctor_id', '=', personId),
      eb('colleague_id', '=', personId),
      eb('offered_to', '@>', sql<number[]>`array[${personId}::bigint]`),
    ]),
  );
}

function selectVersions(db: Db): VersionsQuery {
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
