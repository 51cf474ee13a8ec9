import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';

/** Makes a shift a draft again, which no doctor sees. */
export function unpublishShift(tx: Tx, acting: Acting, target: Target): Promise<MoveResult> {
  return move(tx, acting, target, {
    verb: 'unpublish',

    decide(shift) {
      if (!shift.is_published) return 'not_published';

      return shift.clocked_in_at ? 'worked' : { is_published: false };
    },
  });
}
