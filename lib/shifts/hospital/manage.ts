import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Named } from '@/lib/company/choices';
import { listNamedAmong } from '@/lib/company/choices';
import { notifyPeople } from '@/lib/notices/notify';
import type { Person } from '@/lib/people/person';
import { groupBy, isSameValue, pick } from '@/lib/records';
import { isRefusal, mustSucceed, type Refusal } from '@/lib/refusal';
import type { Day } from '@/lib/time/days';
import { lockAssignedDoctor } from '../booking/lock';
import { isRuleCode } from '../booking/rule';
import { cancelShift } from '../cancel';
import { createDrafts } from '../create';
import type { DeskShift } from '../desk/list';
import { listDeskShifts } from '../desk/list';
import { editShift } from '../edit';
import type { MoveResult, Target } from '../moves/move';
import { LONGEST_NOTES, PLAN_FIELDS, type Plan } from '../moves/plan';
import type { MoveCode } from '../moves/refusals';
import { refuse } from '../moves/refusals';
import { onShifts } from '../on-shifts';
import { lockShift, type ShiftFacts } from '../save';
import type { Shift } from '../shift';
import { isHeld } from '../shift';
import { tellOfficeOfChange } from './change-notice';
import { manages } from './manages';
import { findPlacesRequest } from './places-request';

export { manages };

// A hospital manager's way in to the office's own use cases.

const DOCTOR_CANNOT = 'Its doctor could not work it after this change. Call the office.';

const EDITABLE = ['position_id', 'starts_at', 'ends_at', 'break_minutes', 'places', 'notes'] as const;

export function isManager(person: Person): boolean {
  return person.managed_hospital_ids.length > 0;
}

/** Only the office may see a draft's doctor. */
export async function listManagedShifts(
  db: Db,
  manager: Person,
  from: Day,
  limit: number,
  afterId?: number,
): Promise<DeskShift[]> {
  const where = onShifts('shifts.hospital_id', '=', anyOf(manager.managed_hospital_ids)).and(
    'starts_on',
    '>=',
    from,
  );
  const shifts = await listDeskShifts(db, where, limit, afterId);

  return shifts.map((shift) => (isHeld(shift) ? shift : { ...shift, doctor: null }));
}

export function listManagedHospitals(db: Db, manager: Person): Promise<Named[]> {
  return listNamedAmong(db, 'hospitals', manager.managed_hospital_ids);
}

/** The shifts start as drafts, for the office to publish. */
export async function requestShifts(
  tx: Tx,
  acting: Acting,
  manager: Person,
  plans: Plan[],
): Promise<Shift[] | Refusal<MoveCode>> {
  const fault = findFaultInRequest(manager, plans, acting.now);
  if (fault) return refuse(fault);

  const drafts = await createDrafts(
    tx,
    acting,
    plans.map((plan) => ({ ...plan, region_id: null, needs_dea: false, requested_by: manager.id })),
    'request',
  );
  if (isRefusal(drafts)) return drafts;

  await tellOfficeOfRequest(tx, drafts);

  return drafts;
}

export function findFaultInRequest(manager: Person, plans: Plan[], now: Date): MoveCode | undefined {
  if (!plans.every((plan) => manages(manager, plan))) return 'not_their_hospital';

  return plans.some((plan) => plan.starts_at <= now) ? 'in_past' : undefined;
}

/** One notice for each hospital. */
export function tellOfficeOfRequest(tx: Tx, drafts: Shift[]): Promise<void> {
  const requests = [...groupBy(drafts, ({ hospital_id }) => hospital_id).values()];

  return notifyPeople(
    tx,
    requests.map((shifts) => ({
      kind: 'shifts-requested',
      to: 'office',
      about: { shiftIds: shifts.map(({ id }) => id) },
    })),
  );
}

/** The office hears of a change to a published shift, and has the last word on its doctor and on more places. */
export async function editOwnShift(
  tx: Tx,
  acting: Acting,
  manager: Person,
  target: Target,
  change: Partial<Plan>,
): Promise<MoveResult> {
  const { places, ...allowed } = pick(
    change,
    EDITABLE.filter((field) => field in change),
  );
  if (allowed.starts_at && allowed.starts_at <= acting.now) return refuse('in_past');

  const before = await lockOwnShift(tx, acting, manager, target);
  if (isRefusal(before)) return before;

  const morePlaces = before.is_published && places ? Math.max(0, places - before.places) : 0;
  const edit = places && !morePlaces ? { ...allowed, places } : allowed;

  const shift = await editShift(tx, acting, target, edit, withdrawApproval);

  // A rule's own sentence names the doctor's other shifts and time off, which are no business of a hospital's.
  if (isRefusal(shift)) return isRuleCode(shift.refused) ? { ...shift, message: DOCTOR_CANNOT } : shift;

  const hasAsked = morePlaces > 0 && (await requestMorePlaces(tx, acting, manager, shift, morePlaces));
  const hasChanged = !isSameValue(pick(before, PLAN_FIELDS), pick(shift, PLAN_FIELDS));
  if (hasAsked || hasChanged) await tellOfficeOfChange(tx, manager, before, shift);

  return shift;
}

export async function cancelOwnShift(
  tx: Tx,
  acting: Acting,
  manager: Person,
  target: Target,
  reason: string,
): Promise<MoveResult> {
  const before = await lockOwnShift(tx, acting, manager, target);
  if (isRefusal(before)) return before;

  const shift = await cancelShift(tx, acting, target, reason);
  if (!isRefusal(shift)) await tellOfficeOfChange(tx, manager, before, shift);

  return shift;
}

/** Neither the office nor the doctor has agreed to other hours, or to other work. */
function withdrawApproval(before: Shift, edited: Shift): Partial<ShiftFacts> {
  const agreed = ['starts_at', 'ends_at', 'position_id'] as const;
  if (isSameValue(pick(before, agreed), pick(edited, agreed))) return {};

  return { approved_at: null, is_preapproved: false, may_give_back: before.may_give_back || isHeld(before) };
}

/** They wait as a draft, like any request. Asking twice does not double them, and returns false. */
async function requestMorePlaces(
  tx: Tx,
  acting: Acting,
  manager: Person,
  shift: Shift,
  places: number,
): Promise<boolean> {
  const waiting = await findPlacesRequest(tx, shift, { isLocked: true });
  if (waiting && waiting.places >= places) return false;

  // An imported shift's notes may be longer than a new one's can be.
  const notes = shift.notes.slice(0, LONGEST_NOTES).toWellFormed();
  const draft = { ...pick(shift, PLAN_FIELDS), places, notes, requested_by: manager.id };

  if (waiting) mustSucceed(await editShift(tx, acting, { id: waiting.id }, { places }));
  else mustSucceed(await createDrafts(tx, acting, [draft], 'request'));

  return true;
}

async function lockOwnShift(tx: Tx, { now }: Acting, manager: Person, { id }: Target): Promise<MoveResult> {
  await lockAssignedDoctor(tx, id);
  const shift = await lockShift(tx, id);

  // Another hospital's shift gets the same answer as one that does not exist.
  if (!shift || !manages(manager, shift)) return refuse('gone');

  return shift.starts_at <= now ? refuse('started') : shift;
}
