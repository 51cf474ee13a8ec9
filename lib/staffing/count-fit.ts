import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { isEligible } from '@/lib/shifts/eligibility';
import type { Shift } from '@/lib/shifts/shift';
import { isFit, loadStandings, type Sending } from './standing';

/** How many "all who fit" would notify, and how many more fit but cannot be notified. */
export interface FitCounts {
  reached: number;
  unreached: number;
}

/** It leaves out those who have been asked already. */
export async function countFit(db: Db, mode: Mode, shift: Shift, sending: Sending): Promise<FitCounts> {
  const passedOver = shift.doctor_id === null ? shift.cover_asked_ids : [shift.doctor_id];

  const active = await db
    .selectFrom('people')
    .selectAll()
    .where('is_doctor', '=', true)
    .where('is_active', '=', true)
    .execute();
  const doctors = active.filter((doctor) => !passedOver.includes(doctor.id) && isEligible(doctor, shift));

  const fit = doctors.map(await loadStandings(db, mode, shift, doctors, sending)).filter(isFit);
  const reached = fit.filter(({ isReached }) => isReached).length;

  return { reached, unreached: fit.length - reached };
}
