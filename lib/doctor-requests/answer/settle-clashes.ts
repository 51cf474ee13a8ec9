// A doctor who becomes busy can no longer work what they had asked for or said yes to in those hours.
import type { Tx } from '@/db/transact';
import { overlaps, type Span } from '@/lib/time/spans';
import { closeRequests } from '../close/close';
import { affectedBy, lockPending } from '../close/lock-pending';
import { loadDetails, type RequestDetails } from '../details';
import { reopenForColleagues } from './reopen';

export async function settleClashesWithTimeOff(
  tx: Tx,
  doctorId: number,
  span: Span,
  now: Date,
): Promise<void> {
  const all = await loadDetails(tx, await lockPending(tx, affectedBy([], [doctorId])));
  const bids = all.filter(({ request, shift }) => request.kind === 'bid' && shift && overlaps(shift, span));

  await closeRequests(
    tx,
    bids.map(({ request }) => ({ request, because: 'the doctor got time off' })),
    now,
  );

  for (const details of all) {
    if (isAcceptanceClashing(details, doctorId, span)) await reopenForColleagues(tx, details.request);
  }
}

/** If it stayed, it would keep the offer from every other colleague until the office looked. */
export function isAcceptanceClashing(
  { request, shift }: RequestDetails,
  doctorId: number | null,
  span: Span,
): boolean {
  return (
    request.kind === 'offer' &&
    request.colleague_id === doctorId &&
    shift !== undefined &&
    overlaps(shift, span)
  );
}
