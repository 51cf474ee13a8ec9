import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { lockDoctors } from '@/lib/doctor-requests/answer/lock-request';
import { fingerprintOf } from '@/lib/fingerprint';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { findDetails } from '@/lib/shifts/details';
import { lockForMove, type Target } from '@/lib/shifts/moves/move';
import { findFaultInPlan } from '@/lib/shifts/moves/plan';
import { refuse } from '@/lib/shifts/moves/refusals';
import { findShift, type Shift, termsOf } from '@/lib/shifts/shift';
import { carryOutDrop, remakeShift } from './carry-out-drop';
import type { Destination } from './destination';
import { listConsequences, type WarnOfChange } from './drop-consequences';
import { judgeDrops } from './judge-drop';
import { mustBeRemade } from './must-be-remade';
import { takesOnePlace } from './relocate';

/** Nothing has been done. The same drop with `agreed` goes ahead, if the warnings are still these. */
export interface DropQuestion {
  warnings: string[];
  agreed: string;
}

interface DropOptions {
  agreed?: string;
  warnOfChange?: WarnOfChange;
}

/** Puts a shift with another doctor or none, on another day, or at another hospital: all of that, or none. */
export async function dropShift(
  tx: Tx,
  acting: Acting,
  target: Target,
  to: Destination,
  { agreed, warnOfChange }: DropOptions = {},
): Promise<Shift | DropQuestion | Refusal> {
  const seen = await findShift(tx, target.id);
  await lockDoctors(tx, [seen?.doctor_id, to.doctorId]);

  const before = await lockForMove(tx, acting, target, 'edit');
  if (typeof before === 'string') return refuse(before);

  // It may have gone to a doctor who is not locked while this waited.
  const shift = await findDetails(tx, before.id);
  if (!shift || shift.doctor_id !== seen?.doctor_id) return refuse('changed');

  const [judged = refuse('gone')] = await judgeDrops(tx, acting.mode, shift, [to]);
  if (isRefusal(judged)) return judged;

  const { outcome } = judged;

  if (termsOf(outcome) !== termsOf(shift)) {
    const fault = await findFaultInPlan(
      tx,
      acting.mode,
      outcome,
      takesOnePlace(shift, outcome) ? undefined : shift,
    );
    if (fault) return refuse(fault);
  } else if (outcome.doctor_id === shift.doctor_id) {
    return before;
  }

  const isRemade = await mustBeRemade(tx, acting.mode, shift, outcome);
  const consequences = await listConsequences(tx, shift, outcome, {
    now: acting.now,
    isRemade,
    warnOfChange,
  });
  const warnings = [...judged.warnings, ...consequences];
  const question = { warnings, agreed: fingerprintOf(warnings) };
  if (warnings.length > 0 && agreed !== question.agreed) return question;

  return isRemade ? remakeShift(tx, acting, outcome) : carryOutDrop(tx, acting, before, outcome);
}
