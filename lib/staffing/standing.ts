import type { Db } from '@/db/client';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { listReached } from '@/lib/notices/notify';
import type { Person } from '@/lib/people/person';
import { loadDoctorObjections, type Objections } from '@/lib/shifts/desk/objections';
import { isEligible } from '@/lib/shifts/eligibility';
import type { Shift } from '@/lib/shifts/shift';

/** What the booking rules make of one doctor on one shift. */
export interface Standing extends Objections {
  /** The shift would be on their own list, if it were open. */
  isEligible: boolean;
  /** They could take it themself. The office may assign some who could not. */
  canTake: boolean;
  /** A notice that asks for cover would get to them. */
  isReached: boolean;
}

export interface Sending {
  /** False with no mail server, when notices only wait. */
  canSend?: boolean;
}

/** The queries are the same few, however many doctors there are. */
export async function loadStandings(
  db: Db,
  mode: Mode,
  shift: Shift,
  doctors: Person[],
  { canSend = true }: Sending,
): Promise<(doctor: Person) => Standing> {
  const objectTo = await loadDoctorObjections(db, doctors, [shift]);
  const reached = await listReached(db, doctors, 'cover-asked');

  return (doctor) => {
    const objections = objectTo(doctor, { ...shift, doctor_id: doctor.id });

    const isUnknown = pushesChanges(mode) && doctor.wiw_id === null;
    const bar = isUnknown ? `When I Work does not know ${doctor.name}.` : objections.bar;
    const isOnTheirList = isEligible(doctor, shift);

    return {
      bar,
      warnings: objections.warnings,
      isEligible: isOnTheirList,
      canTake: !bar && isOnTheirList,
      isReached: canSend && reached.has(doctor.id),
    };
  };
}

/** Free and eligible, with nothing to think twice about. These are who "all who fit" asks. */
export function isFit({ canTake, warnings }: Standing): boolean {
  return canTake && warnings.length === 0;
}
