// Several shifts changed in one transaction, each with a result of its own.

import { anyOf } from '@/db/bulk';
import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { lockDoctors } from '@/lib/doctor-requests/answer/lock-request';
import { affectedBy, lockPending } from '@/lib/doctor-requests/close/lock-pending';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Target } from '../moves/move';
import { onShifts } from '../on-shifts';
import { lockShifts } from '../save';
import type { Shift } from '../shift';
import { COMMANDS, type CommandName, type Particulars } from './commands';
import { type DeskShift, listDeskShifts, tellDoctorsApart } from './list';

export interface Step {
  before: DeskShift;
  result: Shift | Refusal;
}

/** Runs a command on each shift, the earliest first. A refusal undoes nothing else, and an unknown id has no step. */
export async function runCommand(
  tx: Tx,
  acting: Acting,
  name: CommandName,
  targets: Target[],
  particulars: Particulars,
): Promise<Step[]> {
  const stamps = new Map(targets.map(({ id, stamp }) => [id, stamp]));
  const shifts = await lockBatch(tx, [...stamps.keys()], particulars.doctorId);
  const steps: Step[] = [];

  for (const before of await tellDoctorsApart(tx, shifts)) {
    const target = { id: before.id, stamp: stamps.get(before.id) };

    steps.push({ before, result: await COMMANDS[name](tx, acting, target, particulars) });
  }

  return steps;
}

/** Takes every lock at the outset and in the usual order, doctors, shifts and requests, so that nothing deadlocks. */
export async function lockBatch(tx: Tx, ids: number[], newDoctorId?: number): Promise<DeskShift[]> {
  const list = (): Promise<DeskShift[]> =>
    listDeskShifts(tx, onShifts('shifts.id', '=', anyOf(ids)), ids.length);

  for (;;) {
    const doctorIds = [...(await list()).map(({ doctor_id }) => doctor_id), newDoctorId || null];

    // A shift may change hands during the wait. Its new doctor cannot be locked after it, so everything is let go first.
    const hasAllDoctors = (shifts: Shift[]): boolean =>
      shifts.every(({ doctor_id }) => doctor_id === null || doctorIds.includes(doctor_id));

    const locked = await tentatively(tx, () => lockShiftsAndDoctors(tx, ids, doctorIds), hasAllDoctors);
    if (hasAllDoctors(locked)) return list();
  }
}

/** The same, for a caller that knows the doctors, and that leaves alone a shift which turns out to have another. */
export async function lockShiftsAndDoctors(
  tx: Tx,
  ids: number[],
  doctorIds: (number | null)[],
): Promise<Shift[]> {
  const lockedIds = await lockDoctors(tx, doctorIds);
  const shifts = await lockShifts(tx, ids);

  await lockPending(tx, affectedBy(ids, lockedIds));

  return shifts;
}

/** The steps that went through. */
export function listRevisions(steps: Step[]): { before: DeskShift; after: Shift }[] {
  return steps.flatMap(({ before, result }) => (isRefusal(result) ? [] : { before, after: result }));
}
