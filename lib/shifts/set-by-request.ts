import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { type MoveResult, move, type Target } from './moves/move';

/** The office chooses whether doctors must ask for a shift, or may simply take it. Bids that were made stay. */
export function setByRequest(
  tx: Tx,
  acting: Acting,
  target: Target,
  isByRequest: boolean,
): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: isByRequest ? 'mark_by_request' : 'clear_by_request',

    decide(shift) {
      if (shift.needs_approval === isByRequest) return isByRequest ? 'already_by_request' : 'not_by_request';

      return { needs_approval: isByRequest };
    },
  });
}
