import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getPerson } from '@/lib/people/person';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { lockShift } from '@/lib/shifts/save';
import { assessTake } from '@/lib/shifts/takes/judge';
import type { RequestResult } from '../answer/lock-request';
import { refuse } from '../refusals';
import { checkAsker, findPending, openRequest } from './open';

export interface Bid {
  shiftId: number;
  /** The fingerprint of the terms that the doctor saw. */
  terms: string;
  note?: string;
}

/** A doctor asks for a shift that the office gives out. It binds them to nothing yet. Safe to repeat. */
export async function placeBid(
  tx: Tx,
  acting: Acting,
  { id }: { id: number },
  { shiftId, terms, note }: Bid,
): Promise<RequestResult> {
  await lockDoctor(tx, id);
  const doctor = await getPerson(tx, id);

  const refusal = checkAsker(acting, doctor, note);
  if (refusal) return refusal;

  const shift = await lockShift(tx, shiftId);
  if (!shift) return refuse('no_shift');

  const bid = { kind: 'bid', doctor_id: id, shift_id: shiftId } as const;
  const earlier = await findPending(tx, bid);
  if (earlier) return earlier;

  // A doctor may bid on just those shifts that they could take, were it not for the bidding.
  const { objection } = await assessTake(tx, { shift, doctor, mode: acting.mode, terms, canBid: true });
  if (!objection) return refuse('not_by_request');
  if (objection.code === 'changed') return refuse('changed');
  if (objection.code !== 'needs_approval') return { refused: objection.code, message: objection.message };

  return openRequest(tx, acting, { ...bid, terms, note });
}
