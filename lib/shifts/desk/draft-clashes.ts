import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import { overlaps } from '@/lib/time/spans';
import { selectDetails, shiftWords } from '../details';
import type { Shift } from '../shift';

/** A draft binds nobody, so the booking rules pass over it. A week is built of drafts, so the office is warned. */
export async function loadDraftClashes(
  db: Db,
  doctors: Person[],
  shifts: Shift[],
): Promise<(doctor: Person, shift: Shift) => string | undefined> {
  if (doctors.length === 0 || shifts.length === 0) return () => undefined;

  const drafts = await selectDetails(db)
    .where('doctor_id', '=', anyOf(doctors.map(({ id }) => id)))
    .where('status', '=', 'new')
    .where('ends_at', '>', new Date(Math.min(...shifts.map(({ starts_at }) => starts_at.getTime()))))
    .where('starts_at', '<', new Date(Math.max(...shifts.map(({ ends_at }) => ends_at.getTime()))))
    .orderBy('starts_at')
    .execute();

  const byDoctor = groupBy(drafts, (draft) => draft.doctor_id);

  return (doctor, shift) => {
    const clash = byDoctor.get(doctor.id)?.find((draft) => draft.id !== shift.id && overlaps(draft, shift));

    return clash && `Overlaps ${doctor.name}'s draft, ${shiftWords(clash)}.`;
  };
}
