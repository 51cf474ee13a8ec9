import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { lockAssignedDoctor } from './booking/lock';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';
import { computeStatus } from './status';
import type { Status } from './status-words';

/** Overrules the status that the facts give, as for a doctor who worked and never clocked in. Null clears it. */
export async function setManualStatus(
  tx: Tx,
  acting: Acting,
  target: Target,
  status: Status | null,
  reason: string,
): Promise<MoveResult> {
  await lockAssignedDoctor(tx, target.id);

  return move(tx, acting, target, {
    verb: status ? 'set_status' : 'clear_status',
    reason,

    async decide(shift) {
      if (!status && !shift.manual_status) return 'no_manual_status';
      if (!reason) return 'needs_reason';

      const next = computeStatus({ ...shift, manual_status: status }, acting.now);
      const isComing = shift.ends_at > acting.now;

      // It would tell a doctor who is at work that they are not expected, and free their hours for another shift.
      if (isComing && shift.clocked_in_at && !shift.clocked_out_at && status && !isBinding(status))
        return 'worked';

      // While its status was one that binds nobody, its doctor may have booked those hours.
      const isRevived = !isBinding(shift.status) && isBinding(next) && !shift.cancelled_at;
      const refusal = isRevived && isComing ? refusalFrom(await checkAssignedDoctor(tx, shift)) : undefined;

      return refusal ?? { manual_status: status };
    },
  });
}

function isBinding(status: Status): boolean {
  return status !== 'new' && status !== 'cancelled';
}
