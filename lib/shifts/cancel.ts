import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { MoveResult, Target } from './moves/move';
import { move, saveMoves } from './moves/move';
import type { ShiftFacts } from './save';
import type { Shift } from './shift';

/** Calls a shift off for good. It stays on record here, and is deleted in the system of record. */
export function cancelShift(tx: Tx, acting: Acting, target: Target, reason: string): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: 'cancel',
    reason,
    decide: (shift) => (shift.clocked_in_at ? 'worked' : calledOff(acting)),
  });
}

/** The same for many drafts, which the caller has locked. Nobody can be taking a draft, or have worked one. */
export function cancelDrafts(tx: Tx, acting: Acting, drafts: Shift[], reason: string): Promise<Shift[]> {
  const edits = drafts.map((before) => ({ before, change: calledOff(acting) }));

  return saveMoves(tx, acting, edits, { verb: 'cancel', reason });
}

function calledOff({ now }: Acting): Partial<ShiftFacts> {
  return { cancelled_at: now, manual_status: null };
}
