import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { findHospitalRegion } from '@/lib/hospitals/hospital';
import { checkAssignedDoctor, refusalFrom } from './booking/assigned';
import { lockAssignedDoctor } from './booking/lock';
import type { MoveResult, Target } from './moves/move';
import { move } from './moves/move';
import type { Plan } from './moves/plan';
import { findFaultInPlan } from './moves/plan';
import type { ShiftFacts } from './save';
import type { Shift } from './shift';

/** Changes when, where or what a shift is. Its doctor keeps it, and is told. */
export async function editShift(
  tx: Tx,
  acting: Acting,
  target: Target,
  given: Partial<Plan>,
  /** What else follows from the edit, given the shift before and after it. */
  consequences?: (before: Shift, edited: Shift) => Partial<ShiftFacts>,
): Promise<MoveResult> {
  await lockAssignedDoctor(tx, target.id);

  return move(tx, acting, target, {
    verb: 'edit',

    async decide(shift) {
      const change = { ...given, ...(await followHospital(tx, acting.mode, shift, given)) };
      const edited = { ...shift, ...change };

      const fault = await findFaultInPlan(tx, acting.mode, edited, shift);
      if (fault) return fault;
      if (shift.doctor_id === null) return change;
      if (edited.places !== shift.places) return 'one_place';

      return (
        refusalFrom(await checkAssignedDoctor(tx, edited, shift)) ?? {
          ...change,
          ...consequences?.(shift, edited),
        }
      );
    },
  });
}

/** An open shift that moves to another hospital moves to that one's schedule, unless the edit chooses a region. */
async function followHospital(
  tx: Tx,
  mode: Mode,
  shift: Shift,
  change: Partial<Plan>,
): Promise<Partial<Plan>> {
  const { hospital_id, region_id } = { ...shift, ...change };

  const isMoving = hospital_id !== shift.hospital_id && region_id === shift.region_id;
  if (!isMoving || shift.doctor_id !== null || !pushesChanges(mode)) return {};

  return { region_id: (await findHospitalRegion(tx, hospital_id)) ?? region_id };
}
