import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { zoneOfHospital } from '@/lib/hospitals/hospital';
import { pick } from '@/lib/records';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { addDays, daysBetween } from '@/lib/time/days';
import type { Step } from '../desk/batch';
import { changeBetween, type Sketch, toSketch } from '../desk/sketch';
import type { ShiftDetails } from '../details';
import { editShift } from '../edit';
import type { Target } from '../moves/move';
import type { Plan } from '../moves/plan';
import { checkStillToCome, lockFollowing } from './following';
import { refuse } from './refusals';

/** One shift's form, as it was opened and as it was sent. */
export interface FormEdit {
  seen: Sketch;
  typed: Sketch;
}

/** Makes the edit of one shift to the rest of its series too: only what was changed, on each one's own day and clock. */
export async function editFollowing(
  tx: Tx,
  acting: Acting,
  first: Target,
  edit: FormEdit,
): Promise<Step[] | Refusal> {
  const shifts = await lockFollowing(tx, acting, first, 'edit');
  if (isRefusal(shifts)) return shifts;

  const { seen, typed } = edit;

  // Each moves by a number of days, which a form that was insisted on would add a second time.
  const hasMoved = shifts.some(({ id, starts_on }) => id === first.id && starts_on !== seen.day);
  if (hasMoved && typed.day !== seen.day) return refuse('moved');

  const newZone =
    typed.hospital_id === seen.hospital_id ? undefined : await zoneOfHospital(tx, typed.hospital_id);

  const intended = shifts.map((before) => ({
    before,
    change: checkStillToCome(before, acting.now) ?? carryOver(edit, before, newZone ?? before.zone),
  }));

  // When they move later the last goes first, or a doctor's shift would clash with their next, which has yet to move.
  const isLater = intended.some(
    ({ before, change }) => !isRefusal(change) && change.starts_at && change.starts_at > before.starts_at,
  );
  const steps: Step[] = [];

  for (const { before, change } of isLater ? intended.toReversed() : intended) {
    const result = isRefusal(change) ? change : await editShift(tx, acting, { id: before.id }, change);

    steps.push({ before, result });
  }

  return isLater ? steps.toReversed() : steps;
}

function carryOver({ seen, typed }: FormEdit, shift: ShiftDetails, zone: string): Partial<Plan> | Refusal {
  const changed = (Object.keys(typed) as (keyof Sketch)[]).filter((field) => typed[field] !== seen[field]);
  const carried = changed.filter((field) => field !== 'places' || shift.doctor_id === null);
  if (carried.length === 0 && changed.length > 0) return refuse('one_place');

  const own = toSketch(shift);
  const day = addDays(own.day, daysBetween(seen.day, typed.day));

  const change = changeBetween(own, { ...own, ...pick(typed, carried), day }, zone);
  if (!change) return refuse('not_a_time');

  return Object.keys(change).length > 0 ? change : refuse('unchanged');
}
