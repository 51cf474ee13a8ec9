import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { getCompany } from '@/lib/company/company';
import { pushesChanges } from '@/lib/company/mode';
import { mustSucceed, type Refusal } from '@/lib/refusal';
import { approveShift } from '@/lib/shifts/approve';
import { assignShift } from '@/lib/shifts/assign';
import { refusalFrom } from '@/lib/shifts/booking/assigned';
import { checkBooking } from '@/lib/shifts/booking/check';
import { handOverShifts } from '@/lib/shifts/hand-over';
import { lockForMove } from '@/lib/shifts/moves/move';
import { refuse as refuseMove } from '@/lib/shifts/moves/refusals';
import { checkGrant, grantTimeOff } from '@/lib/time-off/grant';
import { listTransfers, type RequestDetails } from '../details';
import { refuse } from '../refusals';
import { getSpan, type RequestKind } from '../request';

/** What the office adds when it approves. */
export interface Decision {
  answer?: string;
  /** For time off: the doctor's shifts in it, each of which must be in one list or the other. */
  reopen?: number[];
  keep?: number[];
}

/** What approving one kind of request does. Its doctors and shifts are locked. */
export interface Outcome {
  /** Changes nothing, so that a refusal leaves no half of the work behind. */
  check(tx: Tx, acting: Acting, details: RequestDetails, decision: Decision): Promise<Refusal | undefined>;
  /** The request has just been closed as approved. */
  carryOut(tx: Tx, acting: Acting, details: RequestDetails, decision: Decision): Promise<void>;
}

const timeOff: Outcome = {
  check: (tx, acting, { request, zone }, decision) =>
    checkGrant(tx, acting, request.doctor_id, { ...getSpan(request), zone }, decision),

  carryOut: (tx, acting, { request }, decision) =>
    grantTimeOff(tx, acting, request, { ...decision, was: 'pending' }),
};

const bid: Outcome = {
  check: checkTransfers,

  async carryOut(tx, acting, details) {
    for (const { shift, to } of listTransfers(details)) {
      const place = mustSucceed(
        await assignShift(tx, acting, { id: shift.id }, to.id, { bidId: details.request.id }),
      );

      mustSucceed(await approveShift(tx, acting, { id: place.id }));
    }
  },
};

const handover: Outcome = {
  check: async (tx, acting, details) =>
    details.request.accepted_at ? checkTransfers(tx, acting, details) : refuse('not_accepted'),

  async carryOut(tx, acting, details) {
    const { id, closed_because } = details.request;
    const isApproved = closed_because === 'the office approved' || (await getCompany(tx)).approves_takes;
    const moves = listTransfers(details).map(({ shift, to }) => ({ shiftId: shift.id, doctorId: to.id }));

    await handOverShifts(tx, acting, moves, { requestId: id, isApproved });
  },
};

export const OUTCOMES: Record<RequestKind, Outcome> = {
  time_off: timeOff,
  bid,
  offer: handover,
  swap: handover,
};

/** The booking rules, once more and for each doctor who would get a shift. */
async function checkTransfers(tx: Tx, acting: Acting, details: RequestDetails): Promise<Refusal | undefined> {
  for (const { shift, to, givingUp } of listTransfers(details)) {
    const locked = await lockForMove(tx, acting, { id: shift.id }, 'assign');
    if (typeof locked === 'string') return refuseMove(locked);
    if (pushesChanges(acting.mode) && to.wiw_id === null) return refuse('unknown_to_wiw');

    const refusal = refusalFrom(await checkBooking(tx, to, shift, { by: 'office', givingUp }));
    if (refusal) return refusal;
  }

  return undefined;
}
