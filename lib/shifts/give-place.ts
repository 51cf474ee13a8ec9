import type { Tx } from '@/db/transact';
import { pick } from '@/lib/records';
import { createShifts, INHERITED_BY_PLACES, INITIAL_FACTS, saveShifts } from './save';
import type { Shift } from './shift';

export interface Given {
  /** The doctor's shift. */
  place: Shift;
  /** The shift that is still open, if it had several places. */
  rest?: Shift;
}

/** Gives a doctor one place of a locked shift. One of several becomes a shift of its own. */
export async function givePlace(tx: Tx, shift: Shift, doctorId: number, now: Date): Promise<Given> {
  const theirs = { doctor_id: doctorId, places: 1, assigned_at: now, approved_at: null };

  if (shift.places === 1 || shift.doctor_id !== null) {
    const [place = shift] = await saveShifts(tx, [{ before: shift, change: theirs }], { now });
    return { place };
  }

  const { id: _id, revision: _revision, revised_at: _revisedAt, ...facts } = shift;
  const [rest] = await saveShifts(tx, [{ before: shift, change: { places: shift.places - 1 } }], { now });
  const [place = shift] = await createShifts(
    tx,
    [
      {
        ...facts,
        ...INITIAL_FACTS,
        ...pick(shift, INHERITED_BY_PLACES),
        ...theirs,
        wiw_id: null,
        created_at: now,
      },
    ],
    { now },
  );

  return { place, rest };
}
