import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Span } from '@/lib/time/spans';

export interface TimeOff extends Span {
  id: number;
  wiw_id: number | null;
}

/** A doctor's approved time off that ends after `from`, soonest first. */
export function listTimeOff(db: Db, doctorId: number, from: Date): Promise<TimeOff[]> {
  return db
    .selectFrom('time_off')
    .select(['id', 'wiw_id', 'starts_at', 'ends_at'])
    .where('doctor_id', '=', doctorId)
    .where('ends_at', '>', from)
    .orderBy('starts_at')
    .limit(1000)
    .execute();
}

/** These doctors' approved time off between two instants, soonest first, with the zone of its days. */
export function listTimeOffOfDoctors(
  db: Db,
  doctorIds: number[],
  from: Date,
  until: Date,
): Promise<(Span & { doctor_id: number; zone: string })[]> {
  return db
    .selectFrom('time_off')
    .select(['doctor_id', 'starts_at', 'ends_at', sql<string>`(select time_zone from company)`.as('zone')])
    .where('doctor_id', '=', anyOf(doctorIds))
    .where('ends_at', '>', from)
    .where('starts_at', '<', until)
    .orderBy('starts_at')
    .execute();
}
