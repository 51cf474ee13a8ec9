import { type Selectable, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Availability as AvailabilityTable } from '@/db/types';

/** Times at which a doctor would rather not work, or would like to. It warns the office, and bars nothing. */
export type Availability = Selectable<AvailabilityTable>;

/** These doctors' entries that have a time after `from`, and their first before `until`. */
export function listAvailability(
  db: Db,
  doctorIds: number[],
  from: Date,
  until?: Date,
): Promise<Availability[]> {
  return db
    .selectFrom('availability')
    .selectAll()
    .where('doctor_id', '=', anyOf(doctorIds))
    .where((eb) => (until ? eb('starts_at', '<', until) : eb.lit(true)))
    .where(
      sql<boolean>`(
        ends_at > ${from}
        or (recurrence <> '' and coalesce(repeats_until_at + (ends_at - starts_at) > ${from}, true))
      )`,
    )
    .orderBy('starts_at')
    .orderBy('id')
    .execute();
}
