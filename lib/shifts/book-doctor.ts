import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, mustSucceed } from '@/lib/refusal';
import { approveShift } from './approve';
import { assignShift } from './assign';
import type { MoveResult, Target } from './moves/move';
import { type ShiftFacts, saveShifts } from './save';
import type { Shift } from './shift';

const CONFIRMED_IN_ADVANCE = { is_preapproved: true };

/**
 * The office chooses a doctor for a shift. Its own choice needs no second approval unless it asks for one, so the shift
 * is confirmed at once, or a draft when it is published.
 */
export async function bookDoctor(
  tx: Tx,
  acting: Acting,
  target: Target,
  doctorId: number,
  { needsApproval }: { needsApproval?: boolean } = {},
): Promise<MoveResult> {
  const place = await assignShift(tx, acting, target, doctorId);

  return isRefusal(place) || needsApproval ? place : confirmBooking(tx, acting, place);
}

/** For a place that the office has just given to a doctor. */
export async function confirmBooking(tx: Tx, acting: Acting, place: Shift): Promise<Shift> {
  if (place.is_published) return mustSucceed(await approveShift(tx, acting, { id: place.id }));

  const [draft = place] = await saveShifts(tx, [{ before: place, change: CONFIRMED_IN_ADVANCE }], acting);

  return draft;
}

/** The same booking, for a draft that is made with its doctor. */
export function bookedOnDraft(doctorId: number, now: Date): Partial<ShiftFacts> {
  return { doctor_id: doctorId, assigned_at: now, ...CONFIRMED_IN_ADVANCE };
}
