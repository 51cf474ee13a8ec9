import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isSameValue, pick } from '@/lib/records';
import { isRefusal } from '@/lib/refusal';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { editShift } from '@/lib/shifts/edit';
import { type MoveResult, stampShift } from '@/lib/shifts/moves/move';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { reassignAndEdit } from '@/lib/shifts/reassign-and-edit';
import type { Shift } from '@/lib/shifts/shift';
import { unassignShift } from '@/lib/shifts/unassign';
import type { Terms } from '../planned-shift';

/** Brings a shift to other terms by the forms' own steps. It is refused if the shift is no longer as `before`. */
export async function changeShift(tx: Tx, acting: Acting, before: Shift, terms: Terms): Promise<MoveResult> {
  const { id } = before;
  const target = { id, stamp: stampShift(before) };

  const fields = PLAN_FIELDS.filter((field) => !isSameValue(before[field], terms[field]));
  const change = pick(terms, fields);

  if (terms.doctor_id === before.doctor_id) return editShift(tx, acting, target, change);

  if (terms.doctor_id === null) {
    const reopened = await unassignShift(tx, acting, target);

    return isRefusal(reopened) || fields.length === 0 ? reopened : editShift(tx, acting, { id }, change);
  }

  if (fields.length === 0) return bookDoctor(tx, acting, target, terms.doctor_id);
  if (before.doctor_id !== null) return reassignAndEdit(tx, acting, target, terms.doctor_id, change);

  const edited = await editShift(tx, acting, target, change);

  return isRefusal(edited) ? edited : bookDoctor(tx, acting, { id }, terms.doctor_id);
}
