import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal } from '@/lib/refusal';
import type { ShiftDetails } from '@/lib/shifts/details';
import { editShift } from '@/lib/shifts/edit';
import { stampShift } from '@/lib/shifts/moves/move';
import { instantNear, localTextOf } from '@/lib/time/zones';
import { describeObstacle, type Obstacle } from '../edit/obstacles';
import type { ZoneChange } from './zone-change';

/** Moves shifts so that they read in the new zone as they did in the old. With any obstacle, the caller must roll back. */
export async function keepLocalTimes(
  tx: Tx,
  acting: Acting,
  { from, to }: ZoneChange,
  shifts: ShiftDetails[],
): Promise<Obstacle[]> {
  const moved = (at: Date): Date => instantNear(localTextOf(at, from), to);

  // Those that move later go latest first, so that no shift overlaps the doctor's next one before that has moved too.
  const isLater = ({ starts_at }: ShiftDetails): boolean => moved(starts_at) > starts_at;
  const inOrder = [...shifts.filter((shift) => !isLater(shift)), ...shifts.filter(isLater).reverse()];

  const reasons = new Map<number, string>();

  for (const shift of inOrder) {
    const times = { starts_at: moved(shift.starts_at), ends_at: moved(shift.ends_at) };
    const result = await editShift(tx, acting, { id: shift.id, stamp: stampShift(shift) }, times);

    if (isRefusal(result)) reasons.set(shift.id, result.message);
  }

  return shifts.flatMap((shift) => {
    const reason = reasons.get(shift.id);

    return reason ? describeObstacle(shift, from, reason) : [];
  });
}
