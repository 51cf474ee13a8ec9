import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { listCommitmentsOfDoctors } from '@/lib/shifts/commitments';
import { type ShiftDetails, selectDetails, shiftWords } from '@/lib/shifts/details';
import { overlaps, type Span } from '@/lib/time/spans';
import { listTimeOff, type TimeOff } from './list-time-off';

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

export interface TimeOffWithShifts extends TimeOff {
  /** The shifts in it that the doctor is still expected at, in words. */
  kept: string[];
}

/** A doctor's coming time off, for screens on which it must not look as if those shifts were off too. */
export async function listTimeOffWithShifts(
  db: Db,
  doctorId: number,
  now: Date,
): Promise<TimeOffWithShifts[]> {
  const periods = await listTimeOff(db, doctorId, now);
  if (periods.length === 0) return [];

  const ends_at = new Date(Math.max(...periods.map((period) => +period.ends_at)));
  const shifts = await listBookedDuring(db, doctorId, { starts_at: now, ends_at }, now);

  return periods.map((period) => ({
    ...period,
    kept: shifts.filter((shift) => overlaps(shift, period)).map(shiftWords),
  }));
}
