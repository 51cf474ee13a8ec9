import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';
import type { Status } from './status-words';

/** Overrules the status that the facts give, as for a doctor who worked and never clocked in. Null clears it. */
export function setManualStatus(
  tx: Tx,
  acting: Acting,
  target: Target,
  status: Status | null,
  reason: string,
): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: status ? 'set_status' : 'clear_status',
    reason,

    decide(shift) {
      if (!status && !shift.manual_status) return 'no_manual_status';

      return reason ? { manual_status: status } : 'needs_reason';
    },
  });
}
