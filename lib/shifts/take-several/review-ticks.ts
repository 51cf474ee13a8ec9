import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { overlaps } from '@/lib/time/spans';
import { checkShiftsForDoctor, checkShiftsTogether } from '../booking/check';
import { type ShiftDetails, selectDetails, shiftWords } from '../details';
import { isEligible } from '../eligibility';
import { isHeldBy } from '../shift';
import { firstObjection, type TakeFacts } from '../takes/policies';
import { TAKE_REFUSALS } from '../takes/refusals';
import { findEarlierResult } from '../takes/result';
import { describeTick } from './describe-tick';
import type { Tick, Wanted } from './tick';

/** What confirming would do with one ticked shift. */
export type Review =
  | { is: 'ready'; warnings: string[] }
  | { is: 'theirs' }
  /** An earlier take of it is still being confirmed. */
  | { is: 'confirming' }
  /** `latest` is what the doctor may agree to instead, and `work` words those of its terms that a tick does not show. */
  | { is: 'changed'; latest: Tick; work: string }
  /** With `overlapsTick`, nothing but another ticked shift is in its way. */
  | { is: 'left_out'; reason: string; overlapsTick?: boolean };

/** By the shift's id. */
export type Reviews = Record<number, Review>;

interface Reviewing {
  doctor: Person;
  mode: Mode;
  canBid?: boolean;
  now: Date;
}

const GONE: Review = { is: 'left_out', reason: TAKE_REFUSALS.gone };

const HIDDEN = 'You have hidden this hospital, so the shift is not in your list.';

/** Judges each ticked shift as a take would, and then against the others. Of two that overlap, the sooner stays. */
export async function reviewTicks(db: Db, reviewing: Reviewing, wanted: Wanted[]): Promise<Reviews> {
  const { doctor } = reviewing;
  const seenTerms = new Map(wanted.map(({ id, terms }) => [id, terms]));
  const reviews: Reviews = Object.fromEntries(wanted.map(({ id }) => [id, GONE]));

  const shifts = await selectDetails(db)
    .where('shifts.id', '=', anyOf([...seenTerms.keys()]))
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .execute();
  const alone = await checkShiftsForDoctor(db, doctor, shifts, { by: 'doctor' });

  const ready: ShiftDetails[] = [];

  for (const shift of shifts) {
    const facts = {
      ...reviewing,
      shift,
      terms: seenTerms.get(shift.id),
      findings: alone.get(shift.id) ?? [],
    };
    const hindrance =
      (await findOwn(db, doctor, shift)) ?? findBar(doctor, shift, facts) ?? findOverlap(shift, ready);

    if (hindrance) reviews[shift.id] = hindrance;
    else ready.push(shift);
  }

  const together = await checkShiftsTogether(db, doctor, ready, { by: 'doctor' });

  for (const { id, hospital_id } of ready) {
    const warnings = (together.get(id) ?? []).map(({ sentence }) => sentence);
    const isHidden = doctor.hidden_hospital_ids.some((hidden) => hidden === hospital_id);

    reviews[id] = { is: 'ready', warnings: isHidden ? [HIDDEN, ...warnings] : warnings };
  }

  return reviews;
}

async function findOwn(db: Db, doctor: Person, shift: ShiftDetails): Promise<Review | undefined> {
  if (isHeldBy(shift, doctor)) return { is: 'theirs' };

  const earlier = await findEarlierResult(db, doctor.id, shift.id);

  return earlier && { is: earlier.outcome === 'taken' ? 'theirs' : 'confirming' };
}

function findBar(doctor: Person, shift: ShiftDetails, facts: TakeFacts): Review | undefined {
  // Nothing is told of a shift that the doctor may not see, not even that it is there.
  if (!isEligible(doctor, shift)) return GONE;

  const objection = firstObjection(facts);
  if (objection?.code === 'changed')
    return { is: 'changed', latest: describeTick(shift), work: describeWork(shift) };

  if (objection?.code === 'needs_approval' && facts.canBid)
    return { is: 'left_out', reason: 'The office now chooses who works this shift. Open it to request it.' };

  return objection && { is: 'left_out', reason: objection.message };
}

function describeWork({ position, break_minutes }: ShiftDetails): string {
  const pause = break_minutes > 0 ? `an unpaid break of ${break_minutes} min` : 'no break';

  return `${position ?? 'Any position'}, with ${pause}`;
}

function findOverlap(shift: ShiftDetails, ready: ShiftDetails[]): Review | undefined {
  const other = ready.find((sooner) => overlaps(sooner, shift));

  return (
    other && {
      is: 'left_out',
      reason: `It overlaps ${shiftWords(other)}. Untick that one to take this instead.`,
      overlapsTick: true,
    }
  );
}
