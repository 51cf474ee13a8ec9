import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { lockAssignedDoctor } from './booking/lock';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';

/** Puts a draft on offer, or on its doctor's schedule. If the office chose that doctor, it is thereby confirmed. */
export async function publishShift(tx: Tx, acting: Acting, target: Target): Promise<MoveResult> {
  await lockAssignedDoctor(tx, target.id);

  return move(tx, acting, target, {
    verb: 'publish',

    async decide(shift) {
      if (shift.is_published) return 'already_published';

      const approval = shift.is_preapproved && { approved_at: acting.now, is_preapproved: false };

      // A draft binds nobody, so its doctor may have taken something else since.
      return refusalFrom(await checkAssignedDoctor(tx, shift)) ?? { is_published: true, ...approval };
    },
  });
}
