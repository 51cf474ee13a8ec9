import type { Tx } from '@/db/transact';
import type { Refusal } from '@/lib/refusal';
import { findShift, isHeldBy } from '@/lib/shifts/shift';
import { findEntry } from './entry';
import { type ClockCode, refuse } from './refusals';

export interface CorrectionRequest {
  doctorId: number;
  /** The entry that is wrong, or else the shift that lacks one. */
  entryId?: number;
  shiftId?: number;
  reason: string;
}

export async function requestCorrection(
  tx: Tx,
  request: CorrectionRequest,
): Promise<Refusal<ClockCode> | undefined> {
  const { doctorId, entryId, shiftId, reason } = request;
  if (!reason) return refuse('needs_reason');

  const entry = entryId ? await findEntry(tx, entryId) : undefined;
  if (entryId && (entry?.doctor_id !== doctorId || entry.deleted_at)) return refuse('gone');

  const shift = !entry && shiftId ? await findShift(tx, shiftId) : undefined;
  if (!entry && !(shift && isHeldBy(shift, { id: doctorId }))) return refuse('not_yours');

  const created = await tx
    .insertInto('corrections')
    .values({ doctor_id: doctorId, entry_id: entry?.id, shift_id: entry?.shift_id ?? shift?.id, reason })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();

  return created ? undefined : refuse('already_asked');
}
