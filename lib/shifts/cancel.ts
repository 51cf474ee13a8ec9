import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';

/** Calls a shift off for good. It stays on record here, and is deleted in the system of record. */
export function cancelShift(tx: Tx, acting: Acting, target: Target, reason: string): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: 'cancel',
    reason,
    decide: (shift) => (shift.clocked_in_at ? 'worked' : { cancelled_at: acting.now, manual_status: null }),
  });
}
