import { getShift, isHeldBy } from './shift';
import { claimPlace, type TakeRequest } from './takes/claim';
import { concludeTake } from './takes/conclude';
import { judgeTake } from './takes/judge';
import { confirmLateTakes } from './takes/late';
import { findTakenPlace, type TakeResult } from './takes/result';
import type { Claim, TakeContext, Verdict } from './takes/roster';
import { markSent } from './takes/send';

const UNREACHABLE: Verdict = { is: 'withheld', because: 'wiw_unreachable' };

/**
 * A doctor takes one place of an open shift. Safe to repeat.
 *
 * The claim keeps Locum's other doctors out while the roster is asked, so no transaction stays open across the
 * network. When the roster's answer is lost the result is "confirming", and `settleTakes` finds out the rest.
 */
export async function takeShift(context: TakeContext, input: TakeRequest): Promise<TakeResult> {
  const attempt = await claimPlace(context, input);
  if ('answer' in attempt) return attempt.answer;

  const verdict = await askRoster(context, attempt.claim, input.terms);

  return concludeTake(context, attempt.claim, verdict);
}

async function askRoster(context: TakeContext, claim: Claim, terms: string): Promise<Verdict> {
  const { db, mode, roster } = context;
  const { doctor } = claim;

  // Our copy may be minutes old, and assigning a shift that has gone since could take it from another doctor.
  const refreshed = await roster.refresh(claim);
  if (!refreshed) return UNREACHABLE;

  // That may have brought to light an earlier try, which the doctor was told had failed.
  await confirmLateTakes(context, { doctorId: doctor.id });
  const place = await findTakenPlace(db, doctor.id, claim.shift.id);
  if (place) return { is: 'given', record: async () => place.id, isRepeat: true };

  const shift = await getShift(db, claim.shift.id);
  if (isHeldBy(shift, doctor)) return { is: 'given', record: async () => shift.id };

  const refusal = await judgeTake(db, { shift, doctor, mode, terms });
  if (refusal) return { is: 'withheld', because: refusal };
  if (refreshed !== true) return { is: 'withheld', because: refreshed, isCertain: true };

  const maySend = await markSent(context, claim);
  if (!maySend) return UNREACHABLE;

  return roster.assign({ ...claim, shift });
}
