import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal } from '@/lib/refusal';
import { pushTimeOff } from '@/lib/time-off/synced';
import { checkNote } from '../ask/open';
import { closeRequest } from '../close/close';
import type { Closure } from '../close/closures';
import {
  checkAnswerable,
  checkStamp,
  lockRequest,
  type RequestResult,
  type RequestTarget,
} from './lock-request';

/** The office says no. */
export function declineRequest(
  tx: Tx,
  acting: Acting,
  target: RequestTarget,
  answer = '',
): Promise<RequestResult> {
  return endAsOffice(tx, acting, target, 'the office declined', answer);
}

/** The office takes a request back for its doctor, as after a phone call. */
export function withdrawAsOffice(
  tx: Tx,
  acting: Acting,
  target: RequestTarget,
  answer = '',
): Promise<RequestResult> {
  return endAsOffice(tx, acting, target, 'the office withdrew', answer);
}

async function endAsOffice(
  tx: Tx,
  acting: Acting,
  target: RequestTarget,
  because: Closure,
  answer: string,
): Promise<RequestResult> {
  const details = await lockRequest(tx, target.id, acting);
  if (isRefusal(details)) return details;

  const refusal = checkAnswerable(details, acting) ?? checkStamp(details, target) ?? checkNote(answer);
  if (refusal) return refusal;

  const request = await closeRequest(
    tx,
    { request: details.request, because, answer: answer.trim() },
    acting.now,
  );
  await pushTimeOff(tx, acting.mode, request, 'pending');

  return request;
}
