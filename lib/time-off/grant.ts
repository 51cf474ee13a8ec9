import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { settleClashesWithTimeOff } from '@/lib/doctor-requests/answer/settle-clashes';
import { refuse } from '@/lib/doctor-requests/refusals';
import { type DoctorRequest, getSpan } from '@/lib/doctor-requests/request';
import { mustSucceed, type Refusal } from '@/lib/refusal';
import { lockForMove } from '@/lib/shifts/moves/move';
import { refuse as refuseMove } from '@/lib/shifts/moves/refusals';
import { unassignShift } from '@/lib/shifts/unassign';
import { listBookedDuring } from './booked-shifts';
import { checkNotOff } from './check-period';
import type { Period } from './period';
import { pushTimeOff } from './synced';

/** What the office has chosen for the doctor's shifts in the time off, by their ids. */
export interface ShiftChoices {
  reopen?: number[];
  keep?: number[];
}

/** Time off never drops a shift silently, and never hides one: the office must have chosen for each. */
export async function checkGrant(
  tx: Tx,
  acting: Acting,
  doctorId: number,
  period: Period,
  { reopen = [], keep = [] }: ShiftChoices,
): Promise<Refusal | undefined> {
  const overlap = await checkNotOff(tx, doctorId, period);
  if (overlap) return overlap;

  for (const { id } of await listBookedDuring(tx, doctorId, period, acting.now)) {
    if (reopen.includes(id) === keep.includes(id)) return refuse('shifts_undecided');
    if (keep.includes(id)) continue;

    const shift = await lockForMove(tx, acting, { id }, 'unassign');
    if (typeof shift === 'string') return refuseMove(shift);
    if (shift.clocked_in_at) return refuseMove('worked');
  }

  return undefined;
}

/** Makes an approved request the doctor's time off. `was` is null for one that the office has just entered. */
export async function grantTimeOff(
  tx: Tx,
  acting: Acting,
  request: DoctorRequest,
  { reopen = [], was }: ShiftChoices & { was: 'pending' | null },
): Promise<void> {
  const { id, doctor_id, wiw_id, time_zone } = request;
  const span = getSpan(request);

  for (const shift of await listBookedDuring(tx, doctor_id, span, acting.now)) {
    if (reopen.includes(shift.id)) mustSucceed(await unassignShift(tx, acting, { id: shift.id }));
  }

  await tx
    .insertInto('time_off')
    .values({ doctor_id, ...span, time_zone, wiw_id, request_id: id })
    .execute();

  await settleClashesWithTimeOff(tx, doctor_id, span, acting.now);
  await pushTimeOff(tx, acting.mode, request, was);
}
