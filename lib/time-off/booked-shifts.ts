import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { listCommitmentsOfDoctors } from '@/lib/shifts/commitments';
import { type ShiftDetails, selectDetails } from '@/lib/shifts/details';
import type { Span } from '@/lib/time/spans';

/** The doctor's shifts that time off in this span would touch, soonest first. One that is over is no longer at stake. */
export async function listBookedDuring(
  db: Db,
  doctorId: number,
  span: Span,
  now: Date,
): Promise<ShiftDetails[]> {
  const from = span.starts_at > now ? span.starts_at : now;
  const commitments = await listCommitmentsOfDoctors(db, [doctorId], from, span.ends_at);
  if (commitments.length === 0) return [];

  return selectDetails(db)
    .where('shifts.id', '=', anyOf(commitments.map(({ id }) => id)))
    .orderBy('starts_at')
    .execute();
}
