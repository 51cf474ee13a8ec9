import type { Db } from '@/db/client';
import { allOfThese } from '@/db/conditions';
import { loadDetails, type RequestDetails } from '@/lib/doctor-requests/details';
import type { InboxQuery } from '@/lib/doctor-requests/views/inbox';
import { before, DAY } from '@/lib/time/spans';

const LATELY = 30 * DAY;
const MOST = 30;

/** The requests that were decided lately, or ended in another way. The latest first. */
export async function listLatelyClosed(
  db: Db,
  now: Date,
  { kind, doctorId, shiftId }: Pick<InboxQuery, 'kind' | 'doctorId' | 'shiftId'> = {},
): Promise<RequestDetails[]> {
  const requests = await db
    .selectFrom('requests')
    .selectAll()
    .where('closed_at', '>', before(now, LATELY))
    .where((eb) =>
      allOfThese([
        kind && eb('kind', '=', kind),
        doctorId && eb('doctor_id', '=', doctorId).or('colleague_id', '=', doctorId),
        shiftId && eb('shift_id', '=', shiftId).or('colleague_shift_id', '=', shiftId),
      ]),
    )
    .orderBy('closed_at', 'desc')
    .orderBy('id', 'desc')
    .limit(MOST)
    .execute();

  return loadDetails(db, requests);
}
