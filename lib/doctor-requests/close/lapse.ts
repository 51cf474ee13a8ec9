import type { Person } from '@/lib/people/person';
import { isHeldBy, type Shift } from '@/lib/shifts/shift';
import type { RequestDetails } from '../details';
import { combineTerms } from '../request';
import type { Closure } from './closures';

/**
 * Why a pending request can no longer come about, if it cannot. A change to a shift, the sweep and every answer all ask
 * this, so they agree.
 */
export function findLapse(details: RequestDetails, now: Date): Closure | undefined {
  const { request, doctor, colleague, shift, colleagueShift } = details;

  if (!isWorking(doctor) || (colleagueShift && !isWorking(colleague))) return 'a doctor left';
  if (!shift) return request.ends_at && request.ends_at <= now ? 'the time passed' : undefined;

  const shifts = colleagueShift ? [shift, colleagueShift] : [shift];
  if (shifts.some(isCalledOff)) return 'a shift was cancelled';

  if (request.kind === 'bid') {
    if (shift.doctor_id === doctor.id) return 'the doctor got the shift';
    if (shift.doctor_id !== null) return 'another doctor got the shift';
  } else if (!isHeldBy(shift, doctor) || (colleagueShift && colleagueShift.doctor_id !== colleague?.id)) {
    return 'a shift was reassigned';
  }

  if (shifts.some(({ starts_at, clocked_in_at }) => starts_at <= now || clocked_in_at))
    return 'a shift began';

  // An offer is of the shift on any terms. When I Work keeps its own requests through a change, so they stay here too.
  const reliesOnTerms = request.kind !== 'offer' && (request.wiw_id === null || request.adopted_at !== null);

  return reliesOnTerms && haveTermsChanged(details) ? 'a shift changed' : undefined;
}

/** A colleague's yes was to particular terms. Without it the request waits for a colleague again. */
export function isAcceptanceVoid(details: RequestDetails): boolean {
  return details.request.accepted_at !== null && (haveTermsChanged(details) || !isWorking(details.colleague));
}

export function haveTermsChanged({ request, shift, colleagueShift }: RequestDetails): boolean {
  return shift !== undefined && request.terms !== combineTerms(shift, colleagueShift);
}

export function isWorking(person?: Person): boolean {
  return person?.is_active === true && person.is_doctor;
}

function isCalledOff({ cancelled_at, is_published, status }: Shift): boolean {
  return cancelled_at !== null || !is_published || status === 'cancelled';
}
