import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { pushesChanges } from '@/lib/company/mode';
import { pick } from '@/lib/records';
import { mustSucceed } from '@/lib/refusal';
import { dateWords } from '@/lib/time/words';
import { bookDoctor } from '../book-doctor';
import { cancelShift } from '../cancel';
import { editShift } from '../edit';
import { type MoveResult, move } from '../moves/move';
import { publishShift } from '../publish';
import { INHERITED_BY_PLACES } from '../save';
import { type Shift, termsOf } from '../shift';
import { unassignShift } from '../unassign';
import { draftLike, saveDrafts } from './drafts';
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
    if (isRelocated && (await mayBeFolded(tx, acting, shift))) {
      mustSucceed(await cancelShift(tx, acting, target, `Reopened for ${dateWords(outcome.starts_on)}`));

      return createPlace(tx, acting, outcome);
    }

    const reopened = mustSucceed(await unassignShift(tx, acting, target));

    return isRelocated ? relocate() : reopened;
  }

  if (isRelocated) {
    if (shift.doctor_id !== null) return mustSucceed(await reassignElsewhere(tx, acting, outcome));

    if (takesOnePlace(shift, outcome)) {
      mustSucceed(await editShift(tx, acting, target, { places: shift.places - 1 }));

      return createPlace(tx, acting, outcome);
    }

    await relocate();
  }

  return mustSucceed(await bookDoctor(tx, acting, target, doctorId));
}

/** One change, since by way of an open shift the system of record might fold it into another, or let it be taken. */
function reassignElsewhere(tx: Tx, acting: Acting, outcome: Shift): Promise<MoveResult> {
  const change = {
    ...pick(outcome, [...WHEN_AND_WHERE, 'doctor_id']),
    assigned_at: acting.now,
    approved_at: outcome.is_published ? acting.now : null,
    is_preapproved: !outcome.is_published,
  };

  return move(tx, acting, { id: outcome.id }, { verb: 'assign', decide: () => change });
}

/** When I Work may fold a reopened shift into an open one like it, which would leave nothing to move. */
async function mayBeFolded(tx: Tx, { mode }: Acting, shift: Shift): Promise<boolean> {
  if (!pushesChanges(mode)) return false;

  const open = await tx
    .selectFrom('shifts')
    .selectAll()
    .where('starts_on', '=', shift.starts_on)
    .where('starts_at', '=', shift.starts_at)
    .where('doctor_id', 'is', null)
    .where('cancelled_at', 'is', null)
    .execute();

  return open.some((other) => termsOf(other) === termsOf(shift));
}

/** One place as a shift of its own, on other terms than those that it leaves behind. */
async function createPlace(tx: Tx, acting: Acting, outcome: Shift): Promise<Shift> {
  const facts = { ...draftLike(outcome, acting.now), ...pick(outcome, INHERITED_BY_PLACES), places: 1 };
  const [place = outcome] = await saveDrafts(tx, acting, [facts]);

  return outcome.is_published ? mustSucceed(await publishShift(tx, acting, { id: place.id })) : place;
}
