import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { type MoveResult, move, type Target } from './moves/move';

/** The office agrees that this doctor works this shift. */
export function approveShift(tx: Tx, acting: Acting, target: Target): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: 'approve',

    async decide(shift) {
      if (shift.doctor_id === null) return 'no_doctor';
      if (!shift.is_published) return 'not_published';
      if (shift.approved_at) return 'already_approved';

      // Once the work has begun, approval only records it, whatever has become of the doctor since.
      const hasBegun = shift.clocked_in_at !== null || shift.ends_at <= acting.now;
      const refusal = hasBegun ? undefined : refusalFrom(await checkAssignedDoctor(tx, shift));

      return refusal ?? { approved_at: acting.now };
    },
  });
}
