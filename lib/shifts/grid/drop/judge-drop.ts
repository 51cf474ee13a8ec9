import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { refusalFrom } from '@/lib/shifts/booking/assigned';
import { loadChecker } from '@/lib/shifts/booking/check';
import { listWarnings } from '@/lib/shifts/desk/doctor-warnings';
import { loadDraftClashes } from '@/lib/shifts/desk/draft-clashes';
import type { ShiftDetails } from '@/lib/shifts/details';
import { refuse } from '@/lib/shifts/moves/refusals';
import { termsOf } from '@/lib/shifts/shift';
import type { Destination } from './destination';
import { loadRelocator } from './relocate';

export interface Allowed {
  /** The shift, or the doctor's place of it, as it would end up. */
  outcome: ShiftDetails;
  warnings: string[];
}

/** What stands against each of these drops, judged on where the shift would end up. One set of queries does for all. */
export async function judgeDrops(
  db: Db,
  mode: Mode,
  shift: ShiftDetails,
  destinations: Destination[],
): Promise<(Allowed | Refusal)[]> {
  const relocate = await loadRelocator(db, shift, destinations);
  const outcomes = destinations.map(relocate);
  const possible = outcomes.flatMap((outcome) => (isRefusal(outcome) ? [] : outcome));

  const doctors = await db
    .selectFrom('people')
    .selectAll()
    .where('id', '=', anyOf([...new Set(possible.flatMap(({ doctor_id }) => doctor_id ?? []))]))
    .execute();
  const isPresent = ({ id }: Person): boolean => id === shift.doctor_id;
  const newcomers = doctors.filter((doctor) => !isPresent(doctor));

  // For the doctor who has it, this is an edit, which is held only to the rules that it bears on.
  const checkEdit = await loadChecker(db, doctors.filter(isPresent), possible, {
    by: 'office',
    editedFrom: shift,
  });
  const checkNewcomer = await loadChecker(db, newcomers, possible, { by: 'office' });
  const findDraftClash = await loadDraftClashes(db, doctors, possible);

  return outcomes.map((outcome) => {
    if (isRefusal(outcome)) return outcome;

    const isSameDoctor = outcome.doctor_id === shift.doctor_id;
    if (isSameDoctor && termsOf(outcome) === termsOf(shift)) return { outcome, warnings: [] };
    if (!isSameDoctor && shift.clocked_in_at) return refuse('worked');
    if (outcome.doctor_id === null) return { outcome, warnings: [] };

    const doctor = doctors.find(({ id }) => id === outcome.doctor_id);
    if (!doctor) return refuse('not_a_doctor');
    if (!isSameDoctor && pushesChanges(mode) && doctor.wiw_id === null) return refuse('unknown_to_wiw');

    const findings = (isSameDoctor ? checkEdit : checkNewcomer)(doctor, outcome);
    const warnings = listWarnings(findings).concat(findDraftClash(doctor, outcome) ?? []);

    return refusalFrom(findings) ?? { outcome, warnings };
  });
}
