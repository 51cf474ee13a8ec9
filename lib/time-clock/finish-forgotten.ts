import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { canWriteShifts } from '@/lib/company/mode';
import type { Refusal } from '@/lib/refusal';
import { findFaultInSpan } from './check-span';
import { type Entry, lockEntry } from './entry';
import { type ClockCode, refuse } from './refusals';
import { followEntry, saveEntry } from './save';

export interface Finish {
  doctorId: number;
  entryId: number;
  endsAt: Date;
}

/** A doctor who did not clock out says when they really left. The entry stays flagged for the office. */
export async function finishForgotten(
  tx: Tx,
  acting: Acting,
  finish: Finish,
): Promise<Entry | Refusal<ClockCode>> {
  const before = await lockEntry(tx, finish.entryId);
  if (before?.doctor_id !== finish.doctorId || before.deleted_at) return refuse('gone');
  if (before.ends_at) return refuse('already_ended');
  if (!canWriteShifts(acting.mode) && before.source === 'wiw') return refuse('read_only');

  const fault = await findFaultInSpan(tx, { ...before, ends_at: finish.endsAt }, acting.now);
  if (fault) return refuse(fault);

  const after = await saveEntry(tx, before, {
    ends_at: finish.endsAt,
    missed_at: before.missed_at ?? acting.now,
  });
  await followEntry(tx, acting, { done: 'Late clock-out', before, after });

  return after;
}
