import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Mode } from '@/lib/company/mode';
import { pushesChanges } from '@/lib/company/mode';
import { findPerson } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import { recordActivity, VERBS } from './activity';
import { refusalFrom } from './booking/assigned';
import { checkBooking } from './booking/check';
import { lockDoctor } from './booking/lock';
import { givePlace } from './give-place';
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
  cause: { bidId?: number } = {},
): Promise<MoveResult> {
  await lockDoctor(tx, doctorId);

  const shift = await lockForMove(tx, acting, target, 'assign');
  if (typeof shift === 'string') return refuse(shift);

  const refusal = await checkAssignment(tx, acting.mode, shift, doctorId);
  if (refusal) return refusal;

  const { place, rest } = await givePlace(tx, shift, doctorId, acting.now);

  await recordActivity(tx, { shift_id: place.id, verb: 'assign', doctor_id: doctorId });

  if (rest) {
    await pushShift(tx, acting.mode, {
      done: VERBS.assign,
      before: null,
      after: place,
      placeOf: rest.id,
      ...cause,
    });
    await pushShift(tx, acting.mode, {
      done: 'One opening assigned',
      before: shift,
      after: rest,
      gavePlaceTo: place.id,
    });
  } else {
    await pushShift(tx, acting.mode, { done: VERBS.assign, before: shift, after: place, ...cause });
  }

  return place;
}

async function checkAssignment(
  tx: Tx,
  mode: Mode,
  shift: Shift,
  doctorId: number,
): Promise<Refusal<MoveCode> | undefined> {
  const doctor = await findPerson(tx, doctorId);

  if (!doctor) return refuse('not_a_doctor');
  if (shift.doctor_id === doctorId) return refuse('same_doctor');
  if (shift.clocked_in_at) return refuse('worked');
  if (pushesChanges(mode) && doctor.is_doctor && doctor.wiw_id === null) return refuse('unknown_to_wiw');

  return refusalFrom(await checkBooking(tx, doctor, shift, { by: 'office' }));
}
