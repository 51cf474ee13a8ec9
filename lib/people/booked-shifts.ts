import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import type { Person } from './person';

/** More than a shift a day for two years. */
const MOST_BOOKED = 1000;

/** A doctor's booked shifts at the hospitals that they are kept away from, soonest first. */
export function listShiftsAtExcluded(db: Db, doctor: Person, now: Date): Promise<ShiftDetails[]> {
  return selectDetails(db)
    .where('shifts.doctor_id', '=', doctor.id)
    .where('shifts.hospital_id', '=', anyOf(doctor.excluded_hospital_ids))
    .where(isBookedAfter(now))
    .orderBy('starts_at')
    .limit(MOST_BOOKED)
    .execute();
}

/** A published shift with a doctor, which is not over. */
export function isBookedAfter(now: Date): RawBuilder<boolean> {
  return sql`shifts.status in ('assigned', 'in_review', 'filled', 'in_progress') and shifts.ends_at > ${now}`;
}
