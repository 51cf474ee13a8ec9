import { tentatively } from '@/db/savepoint';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, type Refusal } from '@/lib/refusal';
import { dateWords } from '@/lib/time/words';
import { bookDoctor } from './book-doctor';
import { lockDoctor } from './booking/lock';
import { createDrafts, type NewPlan } from './create';
import type { MoveResult } from './moves/move';
import type { MoveCode } from './moves/refusals';
import { publishShift } from './publish';
import type { Shift } from './shift';

export interface Staffing {
  /** They get one place of each shift. */
  doctorId?: number | null;
  isPublished?: boolean;
}

/** The office makes shifts, gives them to a doctor and publishes them, all of them or none. */
export function scheduleShifts(
  tx: Tx,
  acting: Acting,
  plans: NewPlan[],
  staffing: Staffing,
): Promise<Shift[] | Refusal<MoveCode>> {
  return tentatively(
    tx,
    () => createAndStaff(tx, acting, plans, staffing),
    (result) => !isRefusal(result),
  );
}

async function createAndStaff(
  tx: Tx,
  acting: Acting,
  plans: NewPlan[],
  staffing: Staffing,
): Promise<Shift[] | Refusal<MoveCode>> {
  if (staffing.doctorId) await lockDoctor(tx, staffing.doctorId);

  const drafts = await createDrafts(tx, acting, plans);
  if (isRefusal(drafts)) return drafts;

  const shifts: Shift[] = [];

  for (const draft of drafts) {
    const shift = await staff(tx, acting, draft, staffing);

    if (!isRefusal(shift)) shifts.push(shift);
    else if (drafts.length === 1) return shift;
    else return { ...shift, message: `${dateWords(draft.starts_on)}: ${shift.message} No shift was made.` };
  }

  return shifts;
}

async function staff(
  tx: Tx,
  acting: Acting,
  draft: Shift,
  { doctorId, isPublished }: Staffing,
): Promise<MoveResult> {
  // The doctor comes first, so that their place is never on offer to others.
  const place = doctorId ? await bookDoctor(tx, acting, { id: draft.id }, doctorId) : draft;
  if (isRefusal(place) || !isPublished) return place;

  const placesLeft = place.id === draft.id ? undefined : await publishShift(tx, acting, { id: draft.id });

  return isRefusal(placesLeft) ? placesLeft : publishShift(tx, acting, { id: place.id });
}
