import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isImported } from '@/lib/company/mode';
import { isRefusal } from '@/lib/refusal';
import { pushTimeOff } from '@/lib/time-off/synced';
import { checkAnswerable, lockRequest, type RequestResult } from '../answer/lock-request';
import { closeRequest } from '../close/close';
import { refuse } from '../refusals';

/** A doctor takes back a pending request of their own. Safe to repeat. */
export async function withdrawRequest(
  tx: Tx,
  acting: Acting,
  doctor: { id: number },
  id: number,
): Promise<RequestResult> {
  const details = await lockRequest(tx, id, acting);
  if (isRefusal(details)) return details;

  const { request } = details;
  if (request.doctor_id !== doctor.id) return refuse('gone');
  if (request.state === 'withdrawn') return request;

  const refusal = checkAnswerable(details, acting);
  if (refusal) return refusal;

  // No documented call takes a bid back for its doctor, and the office could still approve it over there.
  if (request.kind === 'bid' && isImported(acting.mode, request)) return refuse('decided_in_wiw');

  const withdrawn = await closeRequest(tx, { request, because: 'the doctor withdrew' }, acting.now);
  await pushTimeOff(tx, acting.mode, withdrawn, 'pending');

  return withdrawn;
}
