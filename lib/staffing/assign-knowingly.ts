import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { fingerprintOf } from '@/lib/fingerprint';
import type { Refusal } from '@/lib/refusal';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { loadObjections } from '@/lib/shifts/desk/objections';
import type { MoveResult, Target } from '@/lib/shifts/moves/move';
import { refuse } from '@/lib/shifts/moves/refusals';
import { lockShift } from '@/lib/shifts/save';

export interface Choice {
  doctorId: number;
  /** From `warningsStamp`: the warnings that the admin was shown. */
  seenWarnings: string;
  needsApproval?: boolean;
}

/** Assigns a doctor from the ranked list. The office overrides only the warnings that it has seen. */
export async function assignKnowingly(
  tx: Tx,
  acting: Acting,
  target: Target,
  { doctorId, seenWarnings, needsApproval }: Choice,
): Promise<MoveResult | Refusal<'warned'>> {
  await lockDoctor(tx, doctorId);

  const shift = await lockShift(tx, target.id);
  if (!shift) return refuse('gone');

  const booked = { ...shift, doctor_id: doctorId };
  const { bar, warnings } = (await loadObjections(tx, [booked]))(booked);

  if (!bar && warnings.length > 0 && warningsStamp(warnings) !== seenWarnings)
    return { refused: 'warned', message: `Not assigned yet. ${warnings.join(' ')} Press again to go ahead.` };

  return bookDoctor(tx, acting, target, doctorId, { needsApproval });
}

export function warningsStamp(warnings: string[]): string {
  return fingerprintOf(warnings);
}
