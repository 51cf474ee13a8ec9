import { type Tx, transact } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { isRefusal } from '@/lib/refusal';
import { checkNote } from '../ask/open';
import { closeRequest } from '../close/close';
import type { Closure } from '../close/closures';
import { findRequestDetails, type RequestDetails } from '../details';
import { refuse } from '../refusals';
import { findRequest, getSpan } from '../request';
import { findBarredElsewhere } from './barred-elsewhere';
import type { RequestContext } from './context';
import {
  checkAnswerable,
  checkStamp,
  lockRequest,
  type RequestResult,
  type RequestTarget,
} from './lock-request';
import { type Decision, OUTCOMES } from './outcomes';

/** The office says yes, and what was asked for happens. */
export async function approveRequest(
  { db, mode, live, origin }: RequestContext,
  target: RequestTarget,
  decision: Decision = {},
): Promise<RequestResult> {
  const seen = await findRequest(db, target.id);
  if (!seen) return refuse('gone');
  if (!canWriteShifts(mode)) return refuse('read_only');

  // Our copy may be minutes old. If a shift has gone to a third person since, reading it closes the request.
  if (seen.state === 'pending' && !(await live.refresh(seen))) return refuse('wiw_unreachable');

  const fresh = await findRequestDetails(db, target.id);
  const isOpen = fresh?.request.state === 'pending';

  if (isOpen && seen.kind === 'time_off') await live.refreshShiftsOf(seen.doctor_id, getSpan(fresh.request));
  const barred = isOpen ? await findBarredElsewhere(live, fresh) : undefined;

  return transact(db, origin, async (tx) => {
    const acting = { mode, now: new Date() };

    const details = await lockRequest(tx, target.id, acting);
    if (isRefusal(details)) return details;

    const refusal =
      checkAnswerable(details, acting) ??
      checkStamp(details, target) ??
      checkNote(decision.answer) ??
      (await OUTCOMES[details.request.kind].check(tx, acting, details, decision));
    if (refusal) return refusal;

    if (barred) {
      const message = `When I Work does not list ${barred.name} as eligible, perhaps over a tag or time off entered there.`;

      return { refused: 'not_eligible', message };
    }

    return carryOutRequest(tx, acting, details, 'the office approved', decision);
  });
}

/** It is closed first, so that the change to its shifts does not find it pending and take it for overtaken. */
export async function carryOutRequest(
  tx: Tx,
  acting: Acting,
  details: RequestDetails,
  because: Closure,
  decision: Decision = {},
): Promise<RequestResult> {
  const closing = { request: details.request, because, answer: decision.answer?.trim() };
  const request = await closeRequest(tx, closing, acting.now);

  await OUTCOMES[request.kind].carryOut(tx, acting, { ...details, request }, decision);

  return request;
}
