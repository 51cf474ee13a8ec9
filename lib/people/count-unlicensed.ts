import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { isBookedAfter } from './booked-shifts';

export interface Unlicensed {
  doctors: number;
  shifts: number;
}

/** Whom requiring a license bars: the active doctors with none on file, and the booked shifts of anyone with none. */
export function countUnlicensed(db: Db, now: Date): Promise<Unlicensed> {
  const hasNone = sql`not exists (select from credentials where doctor_id = people.id and kind = 'license')`;

  return db
    .selectNoFrom([
      sql<number>`(select count(*) from people where is_active and is_doctor and ${hasNone})`.as('doctors'),
      sql<number>`(
        select count(*) from shifts join people on people.id = shifts.doctor_id
        where ${isBookedAfter(now)} and ${hasNone}
      )`.as('shifts'),
    ])
    .executeTakeFirstOrThrow();
}
