import type { Db } from '@/db/client';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { type Shift, termsOf } from '@/lib/shifts/shift';

/**
 * When I Work may fold a reopened shift into an open one like it, which would leave nothing to move. So a drop that
 * both reopens and moves such a shift cancels it, and makes another.
 */
export async function mustBeRemade(db: Db, mode: Mode, shift: Shift, outcome: Shift): Promise<boolean> {
  const isReopened = shift.doctor_id !== null && outcome.doctor_id === null;
  if (!pushesChanges(mode) || !isReopened || termsOf(outcome) === termsOf(shift)) return false;

  return hasOpenTwin(db, shift);
}

export async function hasOpenTwin(db: Db, shift: Shift): Promise<boolean> {
  const open = await db
    .selectFrom('shifts')
    .selectAll()
    .where('starts_on', '=', shift.starts_on)
    .where('starts_at', '=', shift.starts_at)
    .where('id', '<>', shift.id)
    .where('doctor_id', 'is', null)
    .where('cancelled_at', 'is', null)
    .execute();

  return open.some((other) => termsOf(other) === termsOf(shift));
}
