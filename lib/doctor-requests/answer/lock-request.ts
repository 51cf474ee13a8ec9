import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts, isImported, type Mode } from '@/lib/company/mode';
import { fingerprintOf } from '@/lib/fingerprint';
import { isSameValue } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { lockShifts } from '@/lib/shifts/save';
import { listBookedDuring } from '@/lib/time-off/booked-shifts';
import { findLapse } from '../close/lapse';
import { affectedBy, lockPending } from '../close/lock-pending';
import { findRequestDetails, type RequestDetails } from '../details';
import { type RequestCode, refuse } from '../refusals';
import { combineTerms, type DoctorRequest, findRequest, getSpan, isHandover, listShiftIds } from '../request';

export interface RequestTarget {
  id: number;
  /** From `stampRequest`: the request as the person saw it. If it has changed since, the answer is refused. */
  stamp?: string;
}

export type RequestResult = DoctorRequest | Refusal;

/** Locks all that answering a request may change, in the usual order: doctors, then shifts, then requests. */
export async function lockRequest(
  tx: Tx,
  id: number,
  { now, colleagueId }: { now: Date; colleagueId?: number },
): Promise<RequestDetails | Refusal<RequestCode>> {
  const seen = await findRequest(tx, id);
  if (!seen) return refuse('gone');

  const doctorIds = await lockDoctors(tx, [seen.doctor_id, seen.colleague_id, colleagueId]);

  const booked =
    seen.kind === 'time_off' ? await listBookedDuring(tx, seen.doctor_id, getSpan(seen), now) : [];
  const shiftIds = [...listShiftIds(seen), ...booked.map((shift) => shift.id)];

  await lockShifts(tx, shiftIds);
  await lockPending(tx, (eb) => eb('id', '=', id).or(affectedBy(shiftIds, doctorIds)));

  const details = await findRequestDetails(tx, id);
  if (!details) return refuse('gone');

  // It may have come to name another doctor or shift while this waited, and those are not locked.
  const { colleague_id } = details.request;
  const isCovered =
    isSameValue(listShiftIds(details.request), listShiftIds(seen)) &&
    (colleague_id === null || doctorIds.includes(colleague_id));

  return isCovered ? details : refuse(colleagueId ? 'already_accepted' : 'changed');
}

/** In the order of their ids, since two may be wanted at once. Returns those ids. */
export async function lockDoctors(tx: Tx, ids: (number | null | undefined)[]): Promise<number[]> {
  const ordered = [...new Set(ids)].filter((id) => typeof id === 'number').sort((a, b) => a - b);
  for (const id of ordered) await lockDoctor(tx, id);

  return ordered;
}

/** Why nobody can answer it here and now, if nobody can. */
export function checkAnswerable(
  details: RequestDetails,
  { mode, now }: Acting,
): Refusal<RequestCode> | undefined {
  const { request } = details;
  const lapse = request.state === 'pending' ? findLapse(details, now) : request.closed_because;

  if (lapse) return refuse(lapse === 'a shift changed' ? 'changed' : 'closed');
  if (isDecidedElsewhere(request, mode)) return refuse('decided_in_wiw');

  return undefined;
}

/** No documented call accepts or approves the other app's offers and swaps, so they are answered there. */
export function isDecidedElsewhere(request: Pick<DoctorRequest, 'kind' | 'wiw_id'>, mode: Mode): boolean {
  return isImported(mode, request) && (isHandover(request) || !canWriteShifts(mode));
}

/** A fingerprint of what the office decides on. */
export function stampRequest({ request, shift, colleagueShift }: RequestDetails): string {
  const { colleague_id, starts_at, ends_at, time_off_type } = request;

  return fingerprintOf([
    colleague_id,
    starts_at,
    ends_at,
    time_off_type,
    combineTerms(shift, colleagueShift),
  ]);
}

export function checkStamp(
  details: RequestDetails,
  { stamp }: RequestTarget,
): Refusal<RequestCode> | undefined {
  return stamp === undefined || stamp === stampRequest(details) ? undefined : refuse('changed');
}
