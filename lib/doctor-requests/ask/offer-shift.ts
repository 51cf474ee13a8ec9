import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getPerson, type Person } from '@/lib/people/person';
import { isSameValue } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { lockShift } from '@/lib/shifts/save';
import { isHeldBy, type Shift, termsOf } from '@/lib/shifts/shift';
import type { RequestResult } from '../answer/lock-request';
import { MOST_CHOSEN, type RequestCode, refuse } from '../refusals';
import { listColleaguesFor } from './colleagues';
import { checkAsker, findPending, openRequest } from './open';

export interface ShiftOffer {
  shiftId: number;
  /** The fingerprint of the terms that the doctor saw, if they have seen any. */
  terms?: string;
  /** The only colleagues who may take it. By default, all who are eligible. */
  to?: number[];
  note?: string;
}

/** A doctor puts a shift up for colleagues, however near it is. It stays theirs until the handover. Safe to repeat. */
export async function offerShift(
  tx: Tx,
  acting: Acting,
  { id }: { id: number },
  { shiftId, terms, to, note }: ShiftOffer,
): Promise<RequestResult> {
  const offered_to = to ? [...new Set(to)].sort((a, b) => a - b) : null;
  if (offered_to?.length === 0) return refuse('nobody_chosen');
  if (offered_to && offered_to.length > MOST_CHOSEN) return refuse('too_many_chosen');

  await lockDoctor(tx, id);
  const doctor = await getPerson(tx, id);

  const shift = await lockShift(tx, shiftId);
  if (!shift) return refuse('not_yours');

  const refusal = checkAsker(acting, doctor, note) ?? checkOwnShift(shift, doctor, acting.now);
  if (refusal) return refusal;

  if (terms !== undefined && terms !== termsOf(shift)) return refuse('changed');

  const offer = { kind: 'offer', doctor_id: id, shift_id: shiftId } as const;
  const earlier = await findPending(tx, offer);
  if (earlier) return isSameValue(earlier.offered_to, offered_to) ? earlier : refuse('already_offered');

  if (offered_to) {
    const able = new Set((await listColleaguesFor(tx, shift)).map((colleague) => colleague.id));
    if (offered_to.some((chosen) => !able.has(chosen))) return refuse('colleague_barred');
  }

  return openRequest(tx, acting, { ...offer, offered_to, terms: termsOf(shift), note });
}

/** Why a doctor cannot offer or swap this shift, if they cannot. */
export function checkOwnShift(shift: Shift, doctor: Person, now: Date): Refusal<RequestCode> | undefined {
  if (!isHeldBy(shift, doctor)) return refuse('not_yours');

  return shift.starts_at <= now || shift.clocked_in_at ? refuse('started') : undefined;
}
