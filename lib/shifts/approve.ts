import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { type MoveResult, move, type Target } from './moves/move';

/** The office agrees that this doctor works this shift. */
export function approveShift(tx: Tx, acting: Acting, target: Target): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: 'approve',

    decide(shift) {
      if (shift.doctor_id === null) return 'no_doctor';
      if (!shift.is_published) return 'not_published';

      return shift.approved_at ? 'already_approved' : { approved_at: acting.now };
    },
  });
}
