import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { firstBar, loadChecker } from '../booking/check';
import type { Shift } from '../shift';
import { listWarnings } from './doctor-warnings';
import { loadDraftClashes } from './draft-clashes';

export interface Objections {
  bar?: string;
  warnings: string[];
}

/** Returns the function that says what stands against the doctor of any of these shifts, in words for the office. */
export async function loadObjections(db: Db, shifts: Shift[]): Promise<(shift: Shift) => Objections> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf([...new Set(shifts.flatMap(({ doctor_id }) => doctor_id ?? []))]))
    .execute();
  const byId = new Map(doctors.map((doctor) => [doctor.id, doctor]));

  const objectTo = await loadDoctorObjections(db, doctors, shifts);

  return (shift) => {
    const doctor = byId.get(shift.doctor_id ?? 0);

    return doctor ? objectTo(doctor, shift) : { warnings: [] };
  };
}

/** The same for any of these doctors on any of these shifts. */
export async function loadDoctorObjections(
  db: Db,
  doctors: Person[],
  shifts: Shift[],
): Promise<(doctor: Person, shift: Shift) => Objections> {
  const check = await loadChecker(db, doctors, shifts, { by: 'office' });
  const findDraftClash = await loadDraftClashes(db, doctors, shifts);

  return (doctor, shift) => {
    const findings = check(doctor, shift);

    return {
      bar: firstBar(findings)?.sentence,
      warnings: listWarnings(findings).concat(findDraftClash(doctor, shift) ?? []),
    };
  };
}
