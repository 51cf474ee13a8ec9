import { sql } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Named } from '@/lib/company/choices';
import { listNamed } from '@/lib/company/choices';
import type { Person } from '@/lib/people/person';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Day } from '@/lib/time/days';
import { lockAssignedDoctor } from '../booking/lock';
import { isRuleCode } from '../booking/rule';
import { cancelShift } from '../cancel';
import { createDrafts } from '../create';
import type { DeskShift } from '../desk/list';
import { listDeskShifts } from '../desk/list';
import { editShift } from '../edit';
import type { MoveResult, Target } from '../moves/move';
import type { Plan } from '../moves/plan';
import type { MoveCode } from '../moves/refusals';
import { refuse } from '../moves/refusals';
import { lockShift } from '../save';
import type { Shift } from '../shift';
import { isHeld } from '../shift';

// A hospital manager's way in to the office's own use cases.

const DOCTOR_CANNOT = 'Its doctor could not work it after this change. Call the office.';

export function isManager(person: Person): boolean {
  return person.managed_hospital_ids.length > 0;
}

/** A draft's doctor is the office's secret. */
export async function listManagedShifts(
  db: Db,
  manager: Person,
  from: Day,
  limit: number,
  afterId?: number,
): Promise<DeskShift[]> {
  const where = sql<boolean>`shifts.hospital_id = ${anyOf(manager.managed_hospital_ids)} and starts_on >= ${from}`;
  const shifts = await listDeskShifts(db, where, limit, afterId);

  return shifts.map((shift) => (isHeld(shift) ? shift : { ...shift, doctor: null }));
}

export function listManagedHospitals(db: Db, manager: Person): Promise<Named[]> {
  return listNamed(db, 'hospitals', sql`id = ${anyOf(manager.managed_hospital_ids)}`);
}

/** The shifts start as drafts, for the office to publish. */
export async function requestShifts(
  tx: Tx,
  acting: Acting,
  manager: Person,
  plans: Plan[],
): Promise<Shift[] | Refusal<MoveCode>> {
  if (!plans.every((plan) => manages(manager, plan))) return refuse('not_their_hospital');
  if (plans.some((plan) => plan.starts_at <= acting.now)) return refuse('in_past');

  return createDrafts(
    tx,
    acting,
    plans.map((plan) => ({ ...plan, region_id: null })),
    'request',
  );
}

export async function editOwnShift(
  tx: Tx,
  acting: Acting,
  manager: Person,
  target: Target,
  change: Partial<Plan>,
): Promise<MoveResult> {
  const { hospital_id: _hospital, region_id: _region, ...allowed } = change;
  if (allowed.starts_at && allowed.starts_at <= acting.now) return refuse('in_past');

  const result =
    (await checkManagerAccess(tx, acting, manager, target)) ?? (await editShift(tx, acting, target, allowed));

  // A rule's own sentence names the doctor's other shifts and time off, which are no business of a hospital's.
  return isRefusal(result) && isRuleCode(result.refused) ? { ...result, message: DOCTOR_CANNOT } : result;
}

export async function cancelOwnShift(
  tx: Tx,
  acting: Acting,
  manager: Person,
  target: Target,
  reason: string,
): Promise<MoveResult> {
  return (await checkManagerAccess(tx, acting, manager, target)) ?? cancelShift(tx, acting, target, reason);
}

export function manages(manager: Person, { hospital_id }: Pick<Shift, 'hospital_id'>): boolean {
  return hospital_id !== null && manager.managed_hospital_ids.includes(hospital_id);
}

async function checkManagerAccess(
  tx: Tx,
  { now }: Acting,
  manager: Person,
  { id }: Target,
): Promise<Refusal<MoveCode> | undefined> {
  await lockAssignedDoctor(tx, id);
  const shift = await lockShift(tx, id);

  // Another hospital's shift gets the same answer as one that does not exist.
  if (!shift || !manages(manager, shift)) return refuse('gone');

  return shift.starts_at <= now ? refuse('started') : undefined;
}
