import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal } from '@/lib/refusal';
import { closeRequest } from '../close/close';
import { refuse } from '../refusals';
import { listAsked } from '../request';
import { isPutTo } from './accept';
import { checkAnswerable, lockRequest, type RequestResult } from './lock-request';
import { reopenForColleagues } from './reopen';

/** A colleague says no, or takes back a yes that the office has not acted on. The last no closes the request. */
export async function turnDownRequest(
  tx: Tx,
  acting: Acting,
  colleague: { id: number },
  id: number,
): Promise<RequestResult> {
  const details = await lockRequest(tx, id, acting);
  if (isRefusal(details)) return details;
  if (!isPutTo(details.request, colleague)) return refuse('gone');
  if (details.request.state === 'declined') return details.request;

  const refusal = checkAnswerable(details, acting);
  if (refusal) return refusal;

  const hadAccepted = details.request.colleague_id === colleague.id && details.request.accepted_at !== null;
  const request = hadAccepted ? await reopenForColleagues(tx, details.request) : details.request;

  const because = 'the colleagues declined';
  if (request.kind === 'swap') return closeRequest(tx, { request, because }, acting.now);
  if (request.offered_to === null || request.declined_by.includes(colleague.id)) return request;

  const answered = await tx
    .updateTable('requests')
    .set({ declined_by: [...request.declined_by, colleague.id] })
    .where('id', '=', id)
    .returningAll()
    .executeTakeFirstOrThrow();

  return listAsked(answered).length > 0
    ? answered
    : closeRequest(tx, { request: answered, because }, acting.now);
}
