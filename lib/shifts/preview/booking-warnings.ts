import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { loadChecker } from '../booking/check';
import { listWarnings } from '../desk/doctor-warnings';
import type { Shift } from '../shift';

/** What the booking rules warn the office of, for each of these shifts and the doctor who is on it. */
export async function loadBookingWarnings(db: Db, shifts: Shift[]): Promise<(shift: Shift) => string[]> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf(shifts.flatMap(({ doctor_id }) => doctor_id ?? [])))
    .execute();

  const check = await loadChecker(db, doctors, shifts, { by: 'office' });

  return (shift) => {
    const doctor = doctors.find(({ id }) => id === shift.doctor_id);

    return doctor ? listWarnings(check(doctor, shift)) : [];
  };
}
