import type { Db } from '@/db/client';
import type { Acting } from '@/lib/acting';
import type { Person } from '@/lib/people/person';
import { isHeld, isHeldBy, type Shift } from '@/lib/shifts/shift';
import { before, DAY } from '@/lib/time/spans';
import { getRequest } from '../request';
import type { OwnRequest } from './own-request';
import { listOwnRequestsOn } from './own-requests';

const CLOSING_IS_NEWS_FOR = 3 * DAY;

/** What a shift's page tells of: the doctor's pending requests, or else the last to close while that is still news. */
export async function listCurrentRequestsOn(
  db: Db,
  acting: Acting,
  doctor: Person,
  shift: Shift,
): Promise<OwnRequest[]> {
  const all = await listOwnRequestsOn(db, acting, doctor, shift.id);
  const pending = all.filter(({ state }) => state === 'pending');
  if (pending.length > 0) return pending;

  // A handover closes the shift's other requests in the same instant, and is the one that matters.
  const approved = all.find(({ state }) => state === 'approved');
  const isGivenAway = approved?.gives?.id === shift.id && isHeld(shift) && !isHeldBy(shift, doctor);
  if (approved && isGivenAway) return [approved];

  const [latest] = all;
  if (!latest) return [];

  const isOvertaken = latest === approved && !(latest.gets?.id === shift.id && isHeldBy(shift, doctor));
  const { closed_at } = await getRequest(db, latest.id);
  const isOld = closed_at !== null && closed_at < before(acting.now, CLOSING_IS_NEWS_FOR);

  return isOvertaken || isOld ? [] : [latest];
}
