import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';
import { type Shift, termsOf } from '@/lib/shifts/shift';

/**
 * By the id of each of these shifts, all that have its terms, itself included and the oldest first. The openings of a
 * shift may be split into new shifts and folded together again, and to a doctor they are one.
 */
export async function loadTwins(db: Db, shifts: Shift[]): Promise<Map<number, Shift[]>> {
  const candidates = await db
    .selectFrom('shifts')
    .selectAll()
    .where('starts_on', '=', sql<string>`any(${shifts.map(({ starts_on }) => starts_on)}::date[])`)
    .where('starts_at', '=', sql<Date>`any(${shifts.map(({ starts_at }) => starts_at)}::timestamptz[])`)
    .orderBy('id')
    .execute();
  const byTerms = groupBy(candidates, termsOf);

  return new Map(shifts.map((shift) => [shift.id, byTerms.get(termsOf(shift)) ?? [shift]]));
}

export function listTwinIds(twins: Map<number, Shift[]>): number[] {
  return [...new Set(twins.values())].flat().map(({ id }) => id);
}
