import type { Updateable } from 'kysely';
import { secondsFromNow } from '@/db/clock';
import { asActor, type Origin, SYSTEM, type Tx, transact } from '@/db/transact';
import type { Takes } from '@/db/types';
import { getCompany } from '@/lib/company/company';
import { requestJob } from '@/lib/jobs/request';
import { actorOf } from '@/lib/people/person';
import { recordActivity } from '../activity';
import { approveShift } from '../approve';
import { hasCalledOff } from '../cover/call-offs';
import { getShift } from '../shift';
import { followUpRefusal } from './follow-up-refusal';
import { judgeTake } from './judge';
import { loadTakeResult, type Take, type TakeResult } from './result';
import { type Claim, StaleVerdict, type TakeContext, type Verdict } from './roster';

/** The pause between two looks at a take whose outcome is not known. */
const RECHECK_SECONDS = 2;

/** Records a verdict, with all that follows from it, as the doctor's own act. The first final verdict stands. */
export async function concludeTake(
  context: TakeContext,
  claim: Claim,
  verdict: Verdict,
): Promise<TakeResult> {
  const take = await recordVerdict(context, claim, verdict).catch((error) => {
    if (!(error instanceof StaleVerdict)) throw error;

    return recordVerdict(context, claim, { is: 'unknown' });
  });

  return loadTakeResult(context.db, take);
}

function recordVerdict(context: TakeContext, claim: Claim, verdict: Verdict): Promise<Take> {
  return transact(context.db, takeOrigin(claim), async (tx) => {
    const thisTake = tx.selectFrom('takes').selectAll().where('id', '=', claim.takeId);

    const current = await thisTake.forUpdate().executeTakeFirstOrThrow();
    if (current.state === 'taken' || current.state === 'refused') return current;

    const ending = await outcomeFields(tx, context, claim, verdict, current.state === 'sent');
    if (!ending.state && claim.source === 'app') await requestJob(tx, 'settle-takes');

    const concluded = await tx
      .updateTable('takes')
      .set({ ...ending, check_at: secondsFromNow(RECHECK_SECONDS) })
      .where('id', '=', claim.takeId)
      .returningAll()
      .executeTakeFirstOrThrow();

    if (verdict.is === 'given' && concluded.taken_shift_id) {
      if (!verdict.isRepeat) await recordTake(tx, claim, concluded.taken_shift_id);
      await approveIfAutomatic(tx, context, claim, concluded.taken_shift_id);
    }

    return concluded;
  });
}

export function takeOrigin({ doctor, source, request }: Claim): Origin {
  return { actor: actorOf(doctor), source, request };
}

async function outcomeFields(
  tx: Tx,
  context: TakeContext,
  claim: Claim,
  verdict: Verdict,
  wasSent: boolean,
): Promise<Updateable<Takes>> {
  if (verdict.is === 'given') return { state: 'taken', taken_shift_id: await verdict.record(tx) };
  if (verdict.is !== 'withheld') return {};

  // What was learnt on the way may be the truer reason: that somebody else got there first, say.
  const shift = await getShift(tx, claim.shift.id);
  const refusal = await judgeTake(tx, { shift, doctor: claim.doctor, mode: context.mode });
  if (!refusal) await followUpRefusal(tx, claim, verdict.because);

  return {
    state: 'refused',
    given_up_at: wasSent && !verdict.isCertain ? new Date() : null,
    refusal: refusal === 'already_taken' || refusal === 'gone' ? refusal : verdict.because,
  };
}

export function recordTake(tx: Tx, { doctor }: Claim, shiftId: number): Promise<void> {
  return recordActivity(tx, { shift_id: shiftId, verb: 'take', doctor_id: doctor.id });
}

export async function approveIfAutomatic(
  tx: Tx,
  { mode }: TakeContext,
  { shift, doctor }: Claim,
  shiftId: number,
): Promise<void> {
  if (shift.needs_approval) return;

  // The office has said that the first to cover it has it.
  if (!shift.cover_asked_at && !(await getCompany(tx)).approves_takes) return;

  // Whether a doctor who called off is fit to work after all is for the office to say.
  if (await hasCalledOff(tx, doctor.id, shift)) return;

  if (!(await getShift(tx, shiftId)).needs_approval) {
    await asActor(tx, SYSTEM, () => approveShift(tx, { mode, now: new Date() }, { id: shiftId }));
  }
}

/** @deprecated Use `takeOrigin`. */
export const originOf = takeOrigin;
