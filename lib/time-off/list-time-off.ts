import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import type { Span } from '@/lib/time/spans';

export interface TimeOff extends Span {
  id: number;
  wiw_id: number | null;
  request_id: number | null;
  /** That of its days. */
  zone: string;
}

const ZONE = sql<string>`coalesce(time_zone, (select time_zone from company))`.as('zone');

/** A doctor's approved time off that ends after `from`, soonest first. */
export function listTimeOff(db: Db, doctorId: number, from: Date): Promise<TimeOff[]> {
  return readTimeOff(db, { doctorId, from });
}

const readTimeOff = prepareRead((db, { doctorId, from }: Placeholders<{ doctorId: number; from: Date }>) =>
  db
    .selectFrom('time_off')
    .select(['id', 'wiw_id', 'request_id', 'starts_at', 'ends_at', ZONE])
    .where('doctor_id', '=', doctorId)
    .where('ends_at', '>', from)
    .orderBy('starts_at')
    .limit(1000),
);

/** These doctors' approved time off between two instants, soonest first, with the zone of its days. */
export function listTimeOffOfDoctors(
  db: Db,
  doctorIds: number[],
  from: Date,
  until: Date,
): Promise<(Span & { doctor_id: number; zone: string })[]> {
  return readTimeOffOfDoctors(db, { doctorIds, from, until });
}

const readTimeOffOfDoctors = prepareRead(
  (db, { doctorIds, from, until }: Placeholders<{ doctorIds: number[]; from: Date; until: Date }>) =>
    db
      .selectFrom('time_off')
      .select(['doctor_id', 'starts_at', 'ends_at', ZONE])
      .where('doctor_id', '=', anyOf(doctorIds))
      .where('ends_at', '>', from)
      .where('starts_at', '<', until)
      .orderBy('starts_at'),
);

/** The same for the time off that they have asked for, and that is not decided. */
export function listPendingTimeOff(
  db: Db,
  doctorIds: number[],
  from: Date,
  until: Date,
): Promise<(Span & { id: number; doctor_id: number; zone: string })[]> {
  return db
    .selectFrom('requests')
    .select(['id', 'doctor_id', 'starts_at', 'ends_at', ZONE])
    .where('state', '=', sql.lit('pending'))
    .where('kind', '=', sql.lit('time_off'))
    .where('doctor_id', '=', anyOf(doctorIds))
    .where('ends_at', '>', from)
    .where('starts_at', '<', until)
    .orderBy('starts_at')
    .$narrowType<Span>()
    .execute();
}
