import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { bookDoctor } from './book-doctor';
import { lockDoctor } from './booking/lock';
import { createDrafts, type NewPlan } from './create';
import type { MoveCode } from './moves/refusals';
import { publishShift } from './publish';
import { getShift, type Shift } from './shift';

export interface Staffing {
  /** They get one place of each shift. The places that are left stay open, as a shift of their own. */
  doctorId?: number | null;
  isPublished?: boolean;
}

export interface Scheduled extends Shift {
  /** Why it is open, though the series is for a doctor. */
  bar?: string;
}

type Result = Scheduled[] | Refusal<MoveCode>;

/** These say that the person can have no shift at all. */
const WRONG_PERSON: MoveCode[] = ['not_a_doctor', 'unknown_to_wiw'];

/**
 * The office makes shifts, gives them to a doctor and publishes them. A day of a series from which a rule bars the
 * doctor is left open. Any other refusal makes nothing.
 */
export function scheduleShifts(
  tx: Tx,
  acting: Acting,
  plans: NewPlan[],
  staffing: Staffing,
): Promise<Result> {
  return tentatively(
    tx,
    () => createAndStaff(tx, acting, plans, staffing),
    (result) => !isRefusal(result),
  );
}

async function createAndStaff(tx: Tx, acting: Acting, plans: NewPlan[], staffing: Staffing): Promise<Result> {
  if (staffing.doctorId) await lockDoctor(tx, staffing.doctorId);

  const drafts = await createDrafts(tx, acting, plans);
  if (isRefusal(drafts)) return drafts;

  const shifts: Scheduled[] = [];

  for (const draft of drafts) {
    const made = await (drafts.length > 1 ? staffOrLeaveOpen : staff)(tx, acting, draft, staffing);
    if (isRefusal(made)) return made;

    shifts.push(...made);
  }

  return shifts;
}

async function staffOrLeaveOpen(tx: Tx, acting: Acting, draft: Shift, staffing: Staffing): Promise<Result> {
  const staffed = await staff(tx, acting, draft, staffing);
  if (!isRefusal(staffed) || WRONG_PERSON.includes(staffed.refused)) return staffed;

  const open = await staff(tx, acting, draft, { ...staffing, doctorId: null });

  return isRefusal(open) ? open : open.map((shift) => ({ ...shift, bar: staffed.message }));
}

/** The doctor comes first, so that their place is never on offer to others. */
async function staff(
  tx: Tx,
  acting: Acting,
  draft: Shift,
  { doctorId, isPublished }: Staffing,
): Promise<Result> {
  const place = doctorId ? await bookDoctor(tx, acting, { id: draft.id }, doctorId) : draft;
  if (isRefusal(place)) return place;

  const drafts = place.id === draft.id ? [place] : [place, await getShift(tx, draft.id)];
  if (!isPublished) return drafts;

  const published: Shift[] = [];

  for (const { id } of drafts) {
    const shift = await publishShift(tx, acting, { id });
    if (isRefusal(shift)) return shift;

    published.push(shift);
  }

  return published;
}
