import { setTimeout as sleep } from 'node:timers/promises';
import { secondsFromNow } from '@/db/clock';
import { type RequestDetails, type Tx, transact } from '@/db/transact';
import { pushesChanges } from '@/lib/company/mode';
import { actorOf, getPerson, type Person } from '@/lib/people/person';
import { SECOND } from '@/lib/time/spans';
import { lockDoctor } from '../booking/lock';
import { lockShift } from '../save';
import { isHeldBy } from '../shift';
import { listShiftPushes } from '../synced';
import { assessTake } from './judge';
import { findEarlierResult, refused, type TakeResult } from './result';
import type { Claim, TakeContext } from './roster';
import { IN_HAND_SECONDS, settleTakes } from './settle';
import { IS_UNDER_WAY } from './under-way';

export interface TakeRequest {
  doctor: Person;
  shiftId: number;
  /** The fingerprint of the terms that the doctor saw. */
  terms: string;
  /** The doctor has requests, and so cannot go past those who bid. */
  canBid?: boolean;
  request?: RequestDetails;
}

type ClaimAttempt = { claim: Claim } | { answer: TakeResult };

const LONGEST_WAIT = 15 * SECOND;

/**
 * Runs the policies and claims a place. A shift has one claim at a time, however many places it has, because each
 * assignment may change which record holds the rest. A second doctor waits for the outcome rather than being told a guess.
 */
export async function claimPlace(context: TakeContext, input: TakeRequest): Promise<ClaimAttempt> {
  const origin = { actor: actorOf(input.doctor), source: 'app', request: input.request } as const;
  const deadline = Date.now() + LONGEST_WAIT;

  for (let pause = 25; Date.now() < deadline; pause = Math.min(pause * 2, SECOND)) {
    const attempt = await transact(context.db, origin, (tx) => tryClaim(tx, context, input));
    if (attempt) return attempt;

    // The claim in the way may belong to a process that has died.
    await settleTakes(context, { shiftId: input.shiftId });
    await sleep(pause * (0.5 + Math.random()));
  }

  return { answer: refused('busy') };
}

/** Undefined while another doctor holds the claim, or the shift is otherwise in flux. */
async function tryClaim(
  tx: Tx,
  { mode }: TakeContext,
  input: TakeRequest,
): Promise<ClaimAttempt | undefined> {
  await lockDoctor(tx, input.doctor.id);

  const earlier = await findEarlierResult(tx, input.doctor.id, input.shiftId);
  if (earlier) return { answer: earlier };

  const shift = await lockShift(tx, input.shiftId);
  if (!shift) return { answer: refused('gone') };

  const doctor = await getPerson(tx, input.doctor.id);
  if (isHeldBy(shift, doctor)) return { answer: { outcome: 'taken', shift } };

  const { objection } = await assessTake(tx, {
    shift,
    doctor,
    mode,
    terms: input.terms,
    canBid: input.canBid,
  });
  if (objection) return { answer: { outcome: 'refused', ...objection } };

  // The roster has not yet heard that it is open, or on what terms.
  if (pushesChanges(mode) && (await listShiftPushes(tx, [shift.id])).length > 0) return undefined;

  const take = await tx
    .insertInto('takes')
    .values({ shift_id: shift.id, doctor_id: doctor.id, check_at: secondsFromNow(IN_HAND_SECONDS) })
    .onConflict((conflict) => conflict.column('shift_id').where(IS_UNDER_WAY).doNothing())
    .returning('id')
    .executeTakeFirst();

  return take && { claim: { takeId: take.id, shift, doctor, source: 'app', request: input.request } };
}
