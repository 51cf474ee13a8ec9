import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { pushesChanges } from '@/lib/company/mode';
import { findPerson } from '@/lib/people/person';
import { recordActivity, VERBS } from './activity';
import { isEligible } from './eligibility';
import { givePlace } from './give-place';
import { clashFor, lockDoctor } from './moves/availability';
import type { MoveResult, Target } from './moves/move';
import { lockForMove } from './moves/move';
import type { MoveCode } from './moves/refusals';
import { refuse } from './moves/refusals';
import type { Shift } from './shift';
import { pushShift } from './synced';

/** The office gives a shift, or one of its places, to a doctor. It replaces any doctor who has it. */
export async function assignShift(
  tx: Tx,
  acting: Acting,
  target: Target,
  doctorId: number,
): Promise<MoveResult> {
  await lockDoctor(tx, doctorId);

  const shift = await lockForMove(tx, acting, target, 'assign');
  if (typeof shift === 'string') return refuse(shift);

  const fault = await faultInAssignment(tx, acting.mode, shift, doctorId);
  if (fault) return refuse(fault);

  const { place, rest } = await givePlace(tx, shift, doctorId, acting.now);

  await recordActivity(tx, { shift_id: place.id, verb: 'assign', doctor_id: doctorId });
  if (rest) await pushShift(tx, acting.mode, { done: 'One place assigned', before: shift, after: rest });
  await pushShift(tx, acting.mode, { done: VERBS.assign, before: rest ? null : shift, after: place });

  return place;
}

async function faultInAssignment(
  tx: Tx,
  mode: Mode,
  shift: Shift,
  doctorId: number,
): Promise<MoveCode | undefined> {
  const doctor = await findPerson(tx, doctorId);

  if (!doctor?.is_active || !doctor.is_doctor) return 'not_a_doctor';
  if (shift.doctor_id === doctorId) return 'same_doctor';
  if (shift.clocked_in_at) return 'worked';
  if (pushesChanges(mode) && doctor.wiw_id === null) return 'unknown_to_wiw';

  // Being hidden, or not among those to whom it was offered, keeps a doctor from taking a shift and no more.
  if (!isEligible({ ...doctor, is_hidden: false }, { ...shift, offered_to: null })) return 'not_eligible';

  return clashFor(tx, doctorId, shift);
}
