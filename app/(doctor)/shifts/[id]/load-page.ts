import { locum } from '@/app/_server/locum';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import type { OwnRequest } from '@/lib/doctor-requests/views/own-request';
import { listCurrentRequestsOn } from '@/lib/doctor-requests/views/shift-requests';
import type { Person } from '@/lib/people/person';
import { findDetails, type ShiftDetails } from '@/lib/shifts/details';
import { type Standing, viewShift } from '@/lib/shifts/shopping/view-shift';

export interface ShiftPageView {
  shift: ShiftDetails;
  /** None where the requests say all that there is to say. */
  standing?: Standing;
  requests: OwnRequest[];
}

/** Undefined for a shift that this doctor may not see. */
export async function loadShiftPage(
  acting: Acting,
  doctor: Person,
  id: number,
  hasRequests: boolean,
): Promise<ShiftPageView | undefined> {
  const { db } = locum();

  const view = await viewShift({ db, mode: acting.mode, hasRequests }, doctor, id);
  if (!hasRequests) return view && { ...view, requests: [] };

  // A doctor can have given away a shift that they would not be offered themselves.
  const shift = view?.shift ?? (await findDetails(db, id));
  if (!shift || !(view || shift.is_published)) return undefined;

  const requests = await listCurrentRequestsOn(db, acting, doctor, shift);
  if (!view) return requests.length > 0 ? { shift, requests } : undefined;

  if (view.standing.is === 'offered' && !canWriteShifts(acting.mode))
    return { shift, requests, standing: { is: 'barred', because: 'read_only' } };

  return { shift, requests, standing: isToldBy(requests, view.standing) ? undefined : view.standing };
}

function isToldBy(requests: OwnRequest[], standing: Standing): boolean {
  if (standing.is === 'by_request') return requests.some(({ state }) => state === 'pending');
  if (standing.is !== 'barred') return false;

  return requests.some(({ bar }) => bar || standing.because === 'already_taken');
}
