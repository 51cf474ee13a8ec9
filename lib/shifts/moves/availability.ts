import type { Db } from '@/db/client';
import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { Span } from '@/lib/time/spans';
import { overlaps } from '@/lib/time/spans';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { listCommitments } from '../commitments';
import { findShift } from '../shift';
import type { MoveCode } from './refusals';

/** One doctor's takes and assignments are judged in turn, so each sees those before it. Take it before any shift. */
export function lockDoctor(tx: Tx, doctorId: number): Promise<void> {
  return lock(tx, `takes by ${doctorId}`);
}

/** Why a doctor is not free for a shift, if they are not. */
export async function clashFor(
  db: Db,
  doctorId: number,
  shift: Span & { id: number },
): Promise<MoveCode | undefined> {
  const commitments = await listCommitments(db, doctorId, shift.starts_at);
  if (commitments.some((other) => other.id !== shift.id && overlaps(other, shift))) return 'overlap';

  const timeOff = await listTimeOff(db, doctorId, shift.starts_at);

  return timeOff.some((period) => overlaps(period, shift)) ? 'time_off' : undefined;
}

/** The same lock, for a move that starts from a shift and may find a doctor on it. */
export async function lockAssignedDoctor(tx: Tx, shiftId: number): Promise<void> {
  const doctorId = (await findShift(tx, shiftId))?.doctor_id;

  if (doctorId) await lockDoctor(tx, doctorId);
}

/** @deprecated Use `lockDoctor`. */
export const lockDiary = lockDoctor;

/** @deprecated Use `lockAssignedDoctor`. */
export const lockDiaryOf = lockAssignedDoctor;
