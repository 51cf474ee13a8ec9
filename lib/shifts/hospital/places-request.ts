import type { Db } from '@/db/client';
import { type Shift, termsOf } from '../shift';

/** The draft in which a hospital has asked for more places like a published shift's. */
export async function findPlacesRequest(
  db: Db,
  shift: Shift,
  { isLocked = false } = {},
): Promise<Shift | undefined> {
  const drafts = await db
    .selectFrom('shifts')
    .selectAll()
    .where('hospital_id', '=', shift.hospital_id ?? 0)
    .where('starts_on', '=', shift.starts_on)
    .where('status', '=', 'new')
    .where('requested_by', 'is not', null)
    .where('doctor_id', 'is', null)
    .where('id', '>', shift.id)
    .orderBy('id', 'desc')
    .$if(isLocked, (query) => query.forNoKeyUpdate())
    .execute();

  return drafts.find((draft) => termsOf(draft) === termsOf(shift));
}
