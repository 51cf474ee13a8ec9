import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getPerson } from '@/lib/people/person';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { lockShifts } from '@/lib/shifts/save';
import type { RequestResult } from '../answer/lock-request';
import { refuse } from '../refusals';
import { combineTerms } from '../request';
import { listSwappable } from './colleagues';
import { checkOwnShift } from './offer-shift';
import { checkAsker, findPending, openRequest } from './open';

export interface Swap {
  shiftId: number;
  /** The colleague's shift, wanted in return. */
  wantedId: number;
  /** The fingerprint of both shifts' terms, as the doctor saw them. */
  terms: string;
  note?: string;
}

/** A doctor proposes to trade one of their shifts for a colleague's. Safe to repeat. */
export async function proposeSwap(
  tx: Tx,
  acting: Acting,
  { id }: { id: number },
  { shiftId, wantedId, terms, note }: Swap,
): Promise<RequestResult> {
  await lockDoctor(tx, id);
  const doctor = await getPerson(tx, id);

  const shifts = await lockShifts(tx, [shiftId, wantedId]);
  const [shift, wanted] = [shiftId, wantedId].map((wantedOne) => shifts.find((one) => one.id === wantedOne));
  if (!shift) return refuse('not_yours');

  const refusal = checkAsker(acting, doctor, note) ?? checkOwnShift(shift, doctor, acting.now);
  if (refusal) return refusal;

  const swap = { kind: 'swap', doctor_id: id, shift_id: shiftId, colleague_shift_id: wantedId } as const;
  const earlier = await findPending(tx, swap);
  if (earlier) return earlier;

  const [choice] = wanted ? await listSwappable(tx, doctor, shift, [wanted], acting.now) : [];
  if (!choice) return refuse('cannot_swap');
  if (terms !== combineTerms(shift, wanted)) return refuse('changed');

  return openRequest(tx, acting, { ...swap, colleague_id: choice.colleague.id, terms, note });
}
