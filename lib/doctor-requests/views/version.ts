import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { fingerprintOf } from '@/lib/fingerprint';

const MOST_COMPARED = 2000;

/** A fingerprint that changes whenever one of a person's requests does. With no person, whenever any does. */
export async function readRequestsVersion(db: Db, personId?: number): Promise<string> {
  const concernsThem =
    personId === undefined
      ? sql.lit(true)
      : sql<boolean>`(doctor_id = ${personId} or colleague_id = ${personId} or offered_to @> ${[personId]}::bigint[])`;

  const rows = await db
    .selectFrom('requests')
    // xmin names the transaction that last wrote the row.
    .select(sql<string>`id || ':' || xmin`.as('version'))
    .where(concernsThem)
    .orderBy(sql`closed_at desc nulls first`)
    .orderBy('id', 'desc')
    .limit(MOST_COMPARED)
    .execute();

  return fingerprintOf(rows.map(({ version }) => version));
}
