import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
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

  const check = await loadChecker(db, doctors, shifts, { by: 'office' });
  const findDraftClash = await loadDraftClashes(db, doctors, shifts);

  return (shift) => {
    const doctor = byId.get(shift.doctor_id ?? 0);
    if (!doctor) return { warnings: [] };

    const findings = check(doctor, shift);

    return {
      bar: firstBar(findings)?.sentence,
      warnings: listWarnings(findings).concat(findDraftClash(doctor, shift) ?? []),
    };
  };
}
