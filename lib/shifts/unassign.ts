import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { MoveResult, Target } from './moves/move';
import { move, NO_DOCTOR } from './moves/move';

/** The office takes the doctor off a shift, and it is open again. */
export function unassignShift(tx: Tx, acting: Acting, target: Target): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: 'unassign',

    decide(shift) {
      if (shift.doctor_id === null) return 'no_doctor';

      return shift.clocked_in_at ? 'worked' : NO_DOCTOR;
    },
  });
}
