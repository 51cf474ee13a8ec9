import { canWriteShifts, isSystemOfRecord, type Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import type { Span } from '@/lib/time/spans';
import { applyRules, firstBar } from '../booking/check';
import type { Finding } from '../booking/rule';
import type { Commitment } from '../commitments';
import { takeableUntil } from '../cover/cover';
import { INITIAL_FACTS } from '../save';
import { type Shift, termsOf } from '../shift';
import { isTakeRefusal, TAKE_REFUSALS, type TakeRefusal } from './refusals';

export interface TakeFacts {
  shift: Shift;
  /** What the booking rules say of this doctor on this shift. */
  findings: Finding[];
  /** The terms that the doctor saw, if they have seen any. */
  terms?: string;
  /** The doctor can ask here for a shift that is by request. */
  canBid?: boolean;
  mode: Mode;
  now: Date;
}

export interface Objection {
  code: TakeRefusal;
  message: string;
}

type Policy = [refusal: TakeRefusal, isBroken: (facts: TakeFacts) => boolean];

// Whether the shift is there to be taken, by anyone. Whether this doctor may work it is for the booking rules.

const ON_OFFER: Policy[] = [
  ['gone', ({ shift }) => shift.cancelled_at !== null || !shift.is_published],
  ['already_taken', ({ shift }) => shift.doctor_id !== null],
  ['gone', ({ shift }) => shift.status !== 'open'],
  ['started', ({ shift, now }) => takeableUntil(shift) <= now],
  ['changed', ({ shift, terms }) => terms !== undefined && terms !== termsOf(shift)],
];

/** These send the doctor another way, which is no use to one whom a rule bars, so they come last. */
const TAKEN_HERE: Policy[] = [
  // A doctor with nowhere to bid may take it. The take then waits for the office's approval, whatever the settings.
  [
    'needs_approval',
    ({ shift, mode, canBid }) => shift.needs_approval && (canBid || !isSystemOfRecord(mode)),
  ],
  ['read_only', ({ mode }) => !canWriteShifts(mode)],
];

export function firstObjection(facts: TakeFacts): Objection | undefined {
  return firstBroken(ON_OFFER, facts) ?? objectionFromRules(facts) ?? firstBroken(TAKEN_HERE, facts);
}

function firstBroken(policies: Policy[], facts: TakeFacts): Objection | undefined {
  const code = policies.find(([, isBroken]) => isBroken(facts))?.[0];

  return code && { code, message: TAKE_REFUSALS[code] };
}

function objectionFromRules({ findings }: TakeFacts): Objection | undefined {
  const bar = firstBar(findings);

  return bar && { code: isTakeRefusal(bar.code) ? bar.code : 'not_eligible', message: bar.sentence };
}

/** @deprecated Use `TakeFacts`. */
export interface Situation extends Omit<TakeFacts, 'findings'> {
  doctor: Person;
  commitments: Omit<Commitment, 'starts_on' | 'position'>[];
  timeOff: Span[];
}

/** @deprecated Use `firstObjection`. */
export function firstRefusal({ doctor, commitments, timeOff, ...facts }: Situation): TakeRefusal | undefined {
  // No sentence is returned, and only bars count, so any zone, day and position will do.
  const inUtc = <T>(spans: T[]): (T & { zone: string })[] => spans.map((span) => ({ ...span, zone: 'UTC' }));
  const shift = { ...INITIAL_FACTS, ...facts.shift };
  const otherShifts = inUtc(commitments).map((other) => ({ ...other, starts_on: '', position: null }));
  const booking = { doctor, shift, otherShifts, timeOff: inUtc(timeOff) };

  return firstObjection({ ...facts, findings: applyRules({ ...booking, by: 'doctor' }) })?.code;
}
