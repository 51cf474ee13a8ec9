import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { findShift } from '../shift';

/** One doctor's bookings are checked in turn, so each sees those before it. Take this lock before any shift's. */
export function lockDoctor(tx: Tx, doctorId: number): Promise<void> {
  return lock(tx, `takes by ${doctorId}`);
}

/** The same lock, for a move that starts from a shift and may find a doctor on it. */
export async function lockAssignedDoctor(tx: Tx, shiftId: number): Promise<void> {
  const doctorId = (await findShift(tx, shiftId))?.doctor_id;

  if (doctorId) await lockDoctor(tx, doctorId);
}
