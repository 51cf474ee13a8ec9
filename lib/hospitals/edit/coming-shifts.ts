import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';

export interface DoctorCount {
  name: string;
  shifts: number;
}

/** A hospital's shifts that have not begun, drafts too, soonest first. */
export function listComingShifts(db: Db, hospitalId: number, now: Date): Promise<ShiftDetails[]> {
  return selectDetails(db)
    .where('shifts.hospital_id', '=', hospitalId)
    .where('shifts.starts_at', '>', now)
    .where('shifts.cancelled_at', 'is', null)
    .where('shifts.status', '<>', 'cancelled')
    .orderBy('shifts.starts_at')
    .orderBy('shifts.id')
    .execute();
}

/** Each once. */
export function listDoctorIds(shifts: ShiftDetails[]): number[] {
  return [...new Set(shifts.flatMap((shift) => shift.doctor_id ?? []))];
}

/** By name. Last come the shifts that have no doctor. */
export async function countByDoctor(db: Db, shifts: ShiftDetails[]): Promise<DoctorCount[]> {
  const people = await db
    .selectFrom('people')
    .select(['id', 'name'])
    .where('id', '=', anyOf(listDoctorIds(shifts)))
    .orderBy('name')
    .execute();

  return [...people, { id: null, name: 'No doctor yet' }]
    .map(({ id, name }) => ({ name, shifts: shifts.filter((shift) => shift.doctor_id === id).length }))
    .filter((doctor) => doctor.shifts > 0);
}
