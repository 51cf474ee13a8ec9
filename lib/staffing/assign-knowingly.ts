import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import { fingerprintOf } from '@/lib/fingerprint';
import { findPerson } from '@/lib/people/person';
import type { Refusal } from '@/lib/refusal';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { checkBooking, firstBar } from '@/lib/shifts/booking/check';
import { lockDoctor } from '@/lib/shifts/booking/lock';
import { listWarnings } from '@/lib/shifts/desk/doctor-warnings';
import type { MoveResult, Target } from '@/lib/shifts/moves/move';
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

  const doctor = await findPerson(tx, doctorId);
  const shift = await lockShift(tx, target.id);

  const findings = doctor && shift ? await checkBooking(tx, doctor, shift, { by: 'office' }) : [];
  const warnings = listWarnings(findings);

  if (!firstBar(findings) && warnings.length > 0 && warningsStamp(warnings) !== seenWarnings)
    return { refused: 'warned', message: `Not assigned yet. ${warnings.join(' ')} Press again to go ahead.` };

  return bookDoctor(tx, acting, target, doctorId, { needsApproval });
}

export function warningsStamp(warnings: string[]): string {
  return fingerprintOf(warnings);
}
