import type { Db } from '@/db/client';
import { checkDoctorsForShift } from '../booking/check';
import type { Finding } from '../booking/rule';
import type { Shift } from '../shift';

/** By the doctor's id. */
export type DoctorWarnings = Record<number, string[]>;

/** What the booking rules would warn the office of, were this shift given to each active doctor. */
export async function listDoctorWarnings(db: Db, shift: Shift): Promise<DoctorWarnings> {
  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('is_doctor', '=', true)
    .where('is_active', '=', true)
    .execute();

  const findings = await checkDoctorsForShift(db, doctors, shift, { by: 'office' });

  return Object.fromEntries([...findings].map(([id, found]) => [id, listWarnings(found)]));
}

export function listWarnings(findings: Finding[]): string[] {
  return findings.filter(({ severity }) => severity === 'warning').map(({ sentence }) => sentence);
}
