import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { findShift, isHeld } from '@/lib/shifts/shift';
import { lockClocks } from '../entries/locks';
import { readTypedTimes, type TypedTimes } from '../entries/typed-times';
import { refuse } from '../refusals';
import { followEntry, insertEntry } from '../save';
import { answerCorrections } from './corrections';
import type { EntryResult } from './revise';

/** Records time that a shift's doctor worked and never clocked. `doctorId` is the doctor whom the admin saw on it. */
export async function addEntry(
  tx: Tx,
  acting: Acting,
  shiftId: number,
  typed: TypedTimes,
  reason: string,
  doctorId?: number,
): Promise<EntryResult> {
  if (!canWriteShifts(acting.mode)) return refuse('read_only');
  if (!reason) return refuse('needs_reason');

  const shift = await findShift(tx, shiftId);
  if (!shift?.doctor_id || !isHeld(shift)) return refuse('no_doctor');
  if (doctorId && doctorId !== shift.doctor_id) return refuse('other_doctor');

  const work = { doctor_id: shift.doctor_id, shift_id: shift.id };
  await lockClocks(tx, [work.doctor_id]);

  const times = await readTypedTimes(tx, work, typed, acting.now);
  if (typeof times === 'string') return refuse(times);

  const after = await insertEntry(tx, { ...work, ...times, source: 'office', adjustment: reason });

  await answerCorrections(tx, (eb) => eb.and({ entry_id: null, ...work }), reason);
  await followEntry(tx, acting, { done: 'Added time', before: null, after });

  return after;
}
