import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal } from '@/lib/refusal';
import { confirmBooking } from './book-doctor';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { type MoveResult, move, type Target } from './moves/move';
import { findFaultInPlan, type Plan } from './moves/plan';

/**
 * Gives one doctor's shift to another, on other terms. It is one change, since by way of an open shift the system of
 * record might fold it into another, or let it be taken. The caller holds both doctors' locks.
 */
export async function reassignAndEdit(
  tx: Tx,
  acting: Acting,
  target: Target,
  doctorId: number,
  terms: Partial<Plan>,
): Promise<MoveResult> {
  const change = { ...terms, doctor_id: doctorId, assigned_at: acting.now, approved_at: null };

  const place = await move(tx, acting, target, {
    verb: 'assign',

    async decide(shift) {
      if (shift.clocked_in_at) return 'worked';

      const after = { ...shift, ...change };
      const fault = await findFaultInPlan(tx, acting.mode, after, shift);

      return fault ?? refusalFrom(await checkAssignedDoctor(tx, after)) ?? change;
    },
  });

  return isRefusal(place) ? place : confirmBooking(tx, acting, place);
}
