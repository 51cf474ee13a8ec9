import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal } from '@/lib/refusal';
import { cancelShift } from '@/lib/shifts/cancel';
import type { ShiftDetails } from '@/lib/shifts/details';
import { stampShift } from '@/lib/shifts/moves/move';
import { describeObstacle, type Obstacle } from '../edit/obstacles';

const REASON = 'The hospital has closed';

/** With any obstacle, the caller must roll back. */
export async function cancelShifts(tx: Tx, acting: Acting, shifts: ShiftDetails[]): Promise<Obstacle[]> {
  const obstacles: Obstacle[] = [];

  for (const shift of shifts) {
    const result = await cancelShift(tx, acting, { id: shift.id, stamp: stampShift(shift) }, REASON);

    if (isRefusal(result)) obstacles.push(describeObstacle(shift, shift.zone, result.message));
  }

  return obstacles;
}
