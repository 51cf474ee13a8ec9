import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { pick } from '@/lib/records';
import { mustSucceed } from '@/lib/refusal';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { cancelShift } from '@/lib/shifts/cancel';
import { saveDrafts } from '@/lib/shifts/create';
import { editShift } from '@/lib/shifts/edit';
import { publishShift } from '@/lib/shifts/publish';
import { reassignAndEdit } from '@/lib/shifts/reassign-and-edit';
import { INHERITED_BY_PLACES } from '@/lib/shifts/save';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { unassignShift } from '@/lib/shifts/unassign';
import { dateWords } from '@/lib/time/words';
import { draftLike } from '../draft-like';
import { takesOnePlace } from './relocate';

const WHEN_AND_WHERE = ['starts_at', 'ends_at', 'hospital_id', 'region_id'] as const;

/** For a drop that has been judged, under its locks. No step asks the rules about a state that is only on the way. */
export async function carryOutDrop(tx: Tx, acting: Acting, shift: Shift, outcome: Shift): Promise<Shift> {
  const target = { id: shift.id };
  const { doctor_id: doctorId } = outcome;

  const relocate = async (): Promise<Shift> =>
    mustSucceed(await editShift(tx, acting, target, pick(outcome, WHEN_AND_WHERE)));
  const isRelocated = termsOf(outcome) !== termsOf(shift);

  if (doctorId === shift.doctor_id) return relocate();

  if (doctorId === null) {
    const reopened = mustSucceed(await unassignShift(tx, acting, target));

    return isRelocated ? relocate() : reopened;
  }

  if (isRelocated) {
    if (shift.doctor_id !== null)
      return mustSucceed(await reassignAndEdit(tx, acting, target, doctorId, pick(outcome, WHEN_AND_WHERE)));

    if (takesOnePlace(shift, outcome)) {
      mustSucceed(await editShift(tx, acting, target, { places: shift.places - 1 }));

      return createPlace(tx, acting, outcome);
    }

    await relocate();
  }

  return mustSucceed(await bookDoctor(tx, acting, target, doctorId));
}

/** In place of `carryOutDrop`, for a shift that `mustBeRemade`. */
export async function remakeShift(tx: Tx, acting: Acting, outcome: Shift): Promise<Shift> {
  const reason = `Reopened for ${dateWords(outcome.starts_on)}`;
  mustSucceed(await cancelShift(tx, acting, { id: outcome.id }, reason));

  return createPlace(tx, acting, outcome);
}

/** One place as a shift of its own, on other terms than those that it leaves behind. */
async function createPlace(tx: Tx, acting: Acting, outcome: Shift): Promise<Shift> {
  // Whoever was asked to cover it was asked about the old terms.
  const inherited = { ...pick(outcome, INHERITED_BY_PLACES), cover_asked_ids: [] };
  const plan = { ...draftLike(outcome, acting.now), ...inherited, places: 1 };
  const [place = outcome] = await saveDrafts(tx, acting, [plan]);

  return outcome.is_published ? mustSucceed(await publishShift(tx, acting, { id: place.id })) : place;
}
