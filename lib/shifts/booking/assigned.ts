import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { getPerson } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import type { Shift } from '../shift';
import { checkBooking, firstBar, loadChecker } from './check';
import type { Finding, RuleCode } from './rule';

/** What stands against the doctor who is on a shift, in words for the office. Nothing if it has none. */
export async function checkAssignedDoctor(db: Db, shift: Shift, editedFrom?: Shift): Promise<Finding[]> {
  if (shift.doctor_id === null) return [];

  return checkBooking(db, await getPerson(db, shift.doctor_id), shift, { by: 'office', editedFrom });
}

/** The same for any of these shifts, each by itself. The queries do not grow with their number. */
export async function loadAssignedChecker(db: Db, shifts: Shift[]): Promise<(shift: Shift) => Finding[]> {
  const assigned = shifts.filter(({ doctor_id }) => doctor_id !== null);

  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf(assigned.flatMap(({ doctor_id }) => doctor_id ?? [])))
    .execute();
  const byId = new Map(doctors.map((doctor) => [doctor.id, doctor]));

  const check = await loadChecker(db, doctors, assigned, { by: 'office' });

  return (shift) => {
    const doctor = byId.get(shift.doctor_id ?? 0);

    return doctor ? check(doctor, shift) : [];
  };
}

/** The first bar, as the answer to one of the office's moves. */
export function refusalFrom(findings: Finding[]): Refusal<RuleCode> | undefined {
  const bar = firstBar(findings);

  return bar && { refused: bar.code, message: bar.sentence };
}
