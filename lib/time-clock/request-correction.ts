import type { Tx } from '@/db/transact';
import type { Refusal } from '@/lib/refusal';
import { findShift, isHeldBy } from '@/lib/shifts/shift';
import { readTypedTimes, type TypedTimes } from './entries/typed-times';
import { findEntry } from './entry';
import { type ClockCode, refuse } from './refusals';

export interface CorrectionRequest {
  doctorId: number;
  /** The entry that is wrong, or else the shift that lacks one. */
  entryId?: number;
  shiftId?: number;
  reason: string;
  /** What it should be. */
  times?: TypedTimes;
}

export async function requestCorrection(
  tx: Tx,
  request: CorrectionRequest,
  now = new Date(),
): Promise<Refusal<ClockCode> | undefined> {
  const { doctorId, entryId, shiftId, reason, times } = request;
  if (!reason) return refuse('needs_reason');

  const entry = entryId ? await findEntry(tx, entryId) : undefined;
  if (entryId && (entry?.doctor_id !== doctorId || (entry.deleted_at && !entry.earlier_approval)))
    return refuse('gone');

  const shift = !entry && shiftId ? await findShift(tx, shiftId) : undefined;
  if (!entry && !(shift && isHeldBy(shift, { id: doctorId }))) return refuse('not_yours');

  const subject = entry ?? { doctor_id: doctorId, shift_id: shift?.id ?? null };
  const proposed = times && (await readTypedTimes(tx, subject, times, now));
  if (typeof proposed === 'string') return refuse(proposed);

  const created = await tx
    .insertInto('corrections')
    .values({
      doctor_id: doctorId,
      entry_id: entry?.id,
      shift_id: subject.shift_id,
      reason,
      starts_at: proposed?.starts_at,
      ends_at: proposed?.ends_at,
      break_minutes: times?.breakMinutes,
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();

  return created ? undefined : refuse('already_asked');
}
