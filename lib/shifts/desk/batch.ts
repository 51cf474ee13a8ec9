// Several shifts changed in one transaction, each with a result of its own.
import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { lockDoctor } from '../booking/lock';
import type { Target } from '../moves/move';
import { lockShifts } from '../save';
import type { Shift } from '../shift';
import { COMMANDS, type CommandName, type Particulars } from './commands';
import { type DeskShift, listDeskShifts } from './list';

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
  const steps: Step[] = [];

  for (const before of await lockBatch(tx, [...stamps.keys()], particulars.doctorId)) {
    const target = { id: before.id, stamp: stamps.get(before.id) };

    steps.push({ before, result: await COMMANDS[name](tx, acting, target, particulars) });
  }

  return steps;
}

/** Takes every lock at the outset, doctors before shifts and each by id, so that two batches cannot deadlock. */
export async function lockBatch(tx: Tx, ids: number[], newDoctorId?: number): Promise<DeskShift[]> {
  const list = (): Promise<DeskShift[]> => listDeskShifts(tx, sql`shifts.id = ${anyOf(ids)}`, ids.length);

  const doctorIds = [...(await list()).map(({ doctor_id }) => doctor_id), newDoctorId].flatMap(
    (id) => id || [],
  );

  for (const id of new Set(doctorIds.sort((a, b) => a - b))) await lockDoctor(tx, id);
  await lockShifts(tx, ids);

  return list();
}

/** The steps that went through. */
export function listRevisions(steps: Step[]): { before: DeskShift; after: Shift }[] {
  return steps.flatMap(({ before, result }) => (isRefusal(result) ? [] : { before, after: result }));
}
