import type { Mode } from '@/lib/company/mode';
import { canWriteShifts, isSystemOfRecord } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { overlaps, type Span } from '@/lib/time/spans';
import type { Commitment } from '../commitments';
import { isEligible } from '../eligibility';
import { type Shift, termsOf } from '../shift';
import type { TakeRefusal } from './refusals';

/** All that is known when a take is judged. */
export interface Situation {
  shift: Shift;
  doctor: Person;
  /** The doctor's other shifts, takes in progress included, so that a rule holds across takes made at once. */
  commitments: Commitment[];
  timeOff: Span[];
  /** The terms that the doctor saw, if they have seen any. */
  terms?: string;
  mode: Mode;
  now: Date;
}

/** To add a rule, add a line here and its sentence in refusals.ts. The first rule that is broken is the answer. */
const POLICIES: [refusal: TakeRefusal, isBroken: (situation: Situation) => boolean][] = [
  ['gone', ({ shift }) => shift.cancelled_at !== null || !shift.is_published],
  ['already_taken', ({ shift }) => shift.doctor_id !== null],
  ['gone', ({ shift }) => shift.status !== 'open'],
  ['started', ({ shift, now }) => shift.starts_at <= now],
  ['not_eligible', ({ shift, doctor }) => !isEligible(doctor, shift)],
  ['changed', ({ shift, terms }) => terms !== undefined && terms !== termsOf(shift)],
  ['overlap', ({ shift, commitments }) => commitments.some((other) => overlaps(other, shift))],
  ['time_off', ({ shift, timeOff }) => timeOff.some((period) => overlaps(period, shift))],
  // Without When I Work there is no bidding. Such a take then waits for the office's approval, whatever the settings.
  ['needs_approval', ({ shift, mode }) => shift.needs_approval && !isSystemOfRecord(mode)],
  ['read_only', ({ mode }) => !canWriteShifts(mode)],
];

export function firstRefusal(situation: Situation): TakeRefusal | undefined {
  return POLICIES.find(([, isBroken]) => isBroken(situation))?.[0];
}
