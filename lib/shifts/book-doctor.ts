import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { isRefusal, mustSucceed } from '@/lib/refusal';
import { approveShift } from './approve';
import { assignShift } from './assign';
import type { MoveResult, Target } from './moves/move';
import { saveShifts } from './save';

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
  if (isRefusal(place) || needsApproval) return place;

  if (place.is_published) return mustSucceed(await approveShift(tx, acting, { id: place.id }));

  const [draft = place] = await saveShifts(tx, [{ before: place, change: { is_preapproved: true } }], acting);

  return draft;
}
