import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { lockAssignedDoctor } from './booking/lock';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';
import type { Plan } from './moves/plan';
import { faultInPlan } from './moves/plan';

/** Changes when, where or what a shift is. Its doctor keeps it, and is told. */
export async function editShift(
  tx: Tx,
  acting: Acting,
  target: Target,
  change: Partial<Plan>,
): Promise<MoveResult> {
  await lockAssignedDoctor(tx, target.id);

  return move(tx, acting, target, {
    verb: 'edit',

    async decide(shift) {
      const edited = { ...shift, ...change };

      const fault = await faultInPlan(tx, acting.mode, edited, shift);
      if (fault) return fault;
      if (shift.doctor_id === null) return change;
      if (edited.places !== shift.places) return 'one_place';

      return refusalFrom(await checkAssignedDoctor(tx, edited, shift)) ?? change;
    },
  });
}
