import { transact } from '@/db/transact';
import { approveRequest } from '@/lib/doctor-requests/answer/approve';
import type { RequestContext } from '@/lib/doctor-requests/answer/context';
import { declineRequest, withdrawAsOffice } from '@/lib/doctor-requests/answer/decline';
import type { RequestResult, RequestTarget } from '@/lib/doctor-requests/answer/lock-request';
import type { Decision } from '@/lib/doctor-requests/answer/outcomes';
import { findLapse } from '@/lib/doctor-requests/close/lapse';
import { findRequestDetails } from '@/lib/doctor-requests/details';
import { isRefusal } from '@/lib/refusal';
import { endingWords } from './request-words';

export const VERDICTS = ['approve', 'decline', 'withdraw'] as const;

export type Verdict = (typeof VERDICTS)[number];

/** One of the office's answers, in a transaction of its own. One that comes too late is refused as `closed`, with why. */
export async function decideRequest(
  context: RequestContext,
  verdict: Verdict,
  target: RequestTarget,
  decision: Decision,
): Promise<RequestResult> {
  const { db, mode, origin } = context;
  const end = verdict === 'decline' ? declineRequest : withdrawAsOffice;

  const result =
    verdict === 'approve'
      ? await approveRequest(context, target, decision)
      : await transact(db, origin, (tx) => end(tx, { mode, now: new Date() }, target, decision.answer));
  if (!isRefusal(result)) return result;

  const details = await findRequestDetails(db, target.id);
  const because = details && (details.request.closed_because ?? findLapse(details, new Date()));

  return because
    ? { refused: 'closed', message: `It is no longer open, because ${endingWords(because)}.` }
    : result;
}
