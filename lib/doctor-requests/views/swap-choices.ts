import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { selectDetails } from '@/lib/shifts/details';
import { eligibleFor } from '@/lib/shifts/eligibility';
import type { Shift } from '@/lib/shifts/shift';
import { addDays, type Day } from '@/lib/time/days';
import { listSwappable } from '../ask/colleagues';
import { combineTerms } from '../request';
import { describeShift, type ShiftInWords } from './own-request';

const MOST_CONSIDERED = 1500;

export interface SwapChoice {
  shift: ShiftInWords;
  day: Day;
  colleague: string;
  /** To send back with the proposal. */
  terms: string;
}

/** The colleagues' shifts, in the seven days from `firstDay`, that the doctor could trade their own for. */
export async function listSwapChoices(
  db: Db,
  doctor: Person,
  own: Shift,
  { firstDay, now }: { firstDay: Day; now: Date },
): Promise<SwapChoice[]> {
  const candidates = await selectDetails(db)
    .where('starts_on', '>=', firstDay)
    .where('starts_on', '<', addDays(firstDay, 7))
    .where('status', 'in', ['in_review', 'assigned', 'filled'])
    .where('doctor_id', '<>', doctor.id)
    .where(eligibleFor(doctor))
    .orderBy('starts_on')
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .limit(MOST_CONSIDERED)
    .execute();

  return (await listSwappable(db, doctor, own, candidates, now)).map(({ shift, colleague }) => ({
    shift: describeShift(shift),
    day: shift.starts_on,
    colleague: colleague.name,
    terms: combineTerms(own, shift),
  }));
}
