import { type RawBuilder, sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { checkShiftsForDoctor } from '@/lib/shifts/booking/check';
import { type DetailsQuery, type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import type { Person } from './person';

// Shifts that a doctor keeps although a rule would now bar them, so that the office can see to each.

/** More than a shift a day for two years. */
const MOST_BOOKED = 1000;

export interface UncoveredShift {
  shift: ShiftDetails;
  reason: string;
}

/** Those that no license or DEA registration of theirs covers, soonest first. */
export async function listUncoveredShifts(db: Db, doctor: Person, now: Date): Promise<UncoveredShift[]> {
  const shifts = await selectBooked(db, doctor, now).execute();
  const findings = await checkShiftsForDoctor(db, doctor, shifts, { by: 'office' });

  return shifts.flatMap((shift) => {
    const gaps = (findings.get(shift.id) ?? []).filter(({ code }) => code === 'unlicensed');

    return gaps.length > 0 ? { shift, reason: gaps.map(({ sentence }) => sentence).join(' ') } : [];
  });
}

/** Those at the hospitals that they are kept away from, soonest first. */
export function listShiftsAtExcluded(db: Db, doctor: Person, now: Date): Promise<ShiftDetails[]> {
  return selectBooked(db, doctor, now)
    .where('shifts.hospital_id', '=', anyOf(doctor.excluded_hospital_ids))
    .execute();
}

/** A published shift with a doctor, which is not over. */
export const isBookedAfter = (now: Date): RawBuilder<boolean> => sql`
  shifts.doctor_id is not null and shifts.ends_at > ${now}
  and shifts.cancelled_at is null and shifts.status not in ('new', 'cancelled')`;

function selectBooked(db: Db, doctor: Person, now: Date): DetailsQuery {
  return selectDetails(db)
    .where('shifts.doctor_id', '=', doctor.id)
    .where(isBookedAfter(now))
    .orderBy('starts_at')
    .limit(MOST_BOOKED);
}
