import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { cancelShift } from '../cancel';
import type { Step } from '../desk/batch';
import type { Target } from '../moves/move';
import { checkStillToCome, lockFollowing } from './following';

/** Calls off a shift and the rest of its series. */
export async function cancelFollowing(
  tx: Tx,
  acting: Acting,
  first: Target,
  reason: string,
): Promise<Step[] | Refusal> {
  const shifts = await lockFollowing(tx, acting, first, 'cancel');
  if (isRefusal(shifts)) return shifts;

  const steps: Step[] = [];

  for (const before of shifts) {
    const result =
      checkStillToCome(before, acting.now) ?? (await cancelShift(tx, acting, { id: before.id }, reason));

    steps.push({ before, result });
  }

  return steps;
}
