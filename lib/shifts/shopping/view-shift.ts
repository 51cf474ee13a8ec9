import type { Db } from '@/db/client';
import { canWriteShifts } from '@/lib/company/mode';
import { findListedOffer, type ListedOffer } from '@/lib/doctor-requests/views/listed-offers';
import type { Person } from '@/lib/people/person';
import { checkBooking, firstBar } from '../booking/check';
import { findCoverShiftId } from '../cover/cover';
import { findDetails, type ShiftDetails } from '../details';
import { isEligible } from '../eligibility';
import { isHeld, isHeldBy } from '../shift';
import { assessTake } from '../takes/judge';
import { TAKE_REFUSALS, type TakeRefusal } from '../takes/refusals';
import { findLatestTake, findTakenPlace } from '../takes/result';
import type { TakeContext } from '../takes/roster';

/** A shift as it stands for one doctor. */
export type Standing =
  | { is: 'theirs' }
  /** It was theirs until it was cancelled or given to someone else. */
  | { is: 'lost' }
  /** They took it, and the office has unpublished it. */
  | { is: 'on_hold' }
  | { is: 'confirming' }
  | { is: 'open'; warnings?: string[] }
  /** It is by request, and they can bid on it or have. */
  | { is: 'by_request'; warnings?: string[] }
  /** A colleague has it, and offers it to them. */
  | { is: 'offered'; offer: ListedOffer; warnings?: string[] }
  /** `clash` is a rule's own sentence, where it says more than the code's. */
  | { is: 'barred'; because: TakeRefusal; clash?: string };

export interface ShiftView {
  shift: ShiftDetails;
  standing: Standing;
}

/** Undefined for a shift that this doctor may not see. */
export async function viewShift(
  { db, mode, hasRequests }: Pick<TakeContext, 'db' | 'mode'> & { hasRequests?: boolean },
  doctor: Person,
  shiftId: number,
): Promise<ShiftView | undefined> {
  const shift = await findDetails(db, shiftId);
  if (!shift) return undefined;
  if (isHeldBy(shift, doctor)) return { shift, standing: { is: 'theirs' } };

  const coverId = await findCoverShiftId(db, shift);
  if (coverId !== shiftId) return viewShift({ db, mode, hasRequests }, doctor, coverId);

  const take = await findLatestTake(db, doctor.id, shiftId);
  if (take?.state === 'claimed' || take?.state === 'sent') return { shift, standing: { is: 'confirming' } };

  // They hold another of its places.
  const taken = take && (await findTakenPlace(db, doctor.id, shiftId));
  const place = taken && (await findDetails(db, taken.id));
  if (place) return { shift: place, standing: { is: 'theirs' } };

  if (await isOnHoldFor(db, doctor, shift)) return { shift, standing: { is: 'on_hold' } };

  const offered = hasRequests && (await findOfferedStanding(db, doctor, shift));
  if (offered) return { shift, standing: offered };

  const wasTheirs =
    shift.former_doctor_id === doctor.id || (shift.is_published && shift.doctor_id === doctor.id);
  if (wasTheirs && shift.status !== 'open') return { shift, standing: { is: 'lost' } };

  const wasOnOffer = shift.is_published && isEligible(doctor, shift);
  if (!wasOnOffer && !wasTheirs && !take) return undefined;

  const { objection, warnings: all } = await assessTake(db, { shift, doctor, mode, canBid: hasRequests });
  const warnings = unlessEmpty(all);
  if (!objection) return { shift, standing: { is: 'open', warnings } };

  const { code, message } = objection;
  if (code === 'needs_approval' && hasRequests && canWriteShifts(mode))
    return { shift, standing: { is: 'by_request', warnings } };

  const clash = message === TAKE_REFUSALS[code] ? undefined : message;

  return { shift, standing: { is: 'barred', because: code, clash } };
}

/** Notes and a hospital's private details are for its doctor, and for those to whom the shift is on offer. */
export function maySeeNotes(doctor: Person, shift: ShiftDetails, standing?: Standing): boolean {
  if (standing?.is === 'theirs' || standing?.is === 'offered') return true;

  return shift.status === 'open' && isEligible(doctor, shift);
}

async function findOfferedStanding(
  db: Db,
  doctor: Person,
  shift: ShiftDetails,
): Promise<Standing | undefined> {
  const isOnOffer = isHeld(shift) && shift.starts_at > new Date() && isEligible(doctor, shift);
  const offer = isOnOffer && (await findListedOffer(db, doctor, shift.id));
  if (!offer) return undefined;

  const findings = await checkBooking(db, doctor, shift, { by: 'doctor' });

  const bar = firstBar(findings);
  if (bar) return { is: 'barred', because: 'not_eligible', clash: bar.sentence };

  return { is: 'offered', offer, warnings: unlessEmpty(findings.map(({ sentence }) => sentence)) };
}

function unlessEmpty(warnings: string[]): string[] | undefined {
  return warnings.length > 0 ? warnings : undefined;
}

/** Only the office may see a draft, and the doctor who took it. */
async function isOnHoldFor(db: Db, doctor: Person, shift: ShiftDetails): Promise<boolean> {
  if (shift.doctor_id !== doctor.id || shift.is_published || shift.cancelled_at) return false;

  const take = await db
    .selectFrom('takes')
    .select('id')
    .where('doctor_id', '=', doctor.id)
    .where('taken_shift_id', '=', shift.id)
    .executeTakeFirst();

  return take !== undefined;
}
