import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import { findShift, isHeld } from '@/lib/shifts/shift';
import type { Span } from '@/lib/time/spans';
import { faultInSpan } from '../check-span';
import { lockClock } from '../entry';
import { refuse } from '../refusals';
import { followEntry, insertEntry } from '../save';
import { answerCorrections } from './corrections';
import type { EntryResult } from './revise';

/** Records time that a shift's doctor worked and never clocked. */
export async function addEntry(
  tx: Tx,
  acting: Acting,
  shiftId: number,
  span: Span,
  reason: string,
): Promise<EntryResult> {
  if (!canWriteShifts(acting.mode)) return refuse('read_only');
  if (!reason) return refuse('needs_reason');
  await lockClock(tx);

  const shift = await findShift(tx, shiftId);
  if (!shift?.doctor_id || !isHeld(shift)) return refuse('no_doctor');

  const facts = { ...span, doctor_id: shift.doctor_id };
  const fault = await faultInSpan(tx, { ...facts, id: 0 }, acting.now);
  if (fault) return refuse(fault);

  const after = await insertEntry(tx, { ...facts, shift_id: shift.id, source: 'office', adjustment: reason });

  await answerCorrections(tx, sql`entry_id is null and shift_id = ${shift.id}`, reason);
  await followEntry(tx, acting, { done: 'Added time', before: null, after });

  return after;
}
