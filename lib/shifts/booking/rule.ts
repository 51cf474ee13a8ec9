import type { RawBuilder } from 'kysely';
import type { Availability } from '@/lib/availability/availability';
import type { Point } from '@/lib/hospitals/place';
import type { Person } from '@/lib/people/person';
import type { Span } from '@/lib/time/spans';
import type { Commitment } from '../commitments';
import type { CallOff } from '../cover/call-offs';
import type { Shift } from '../shift';
import type { Licensing } from './licensing';

/** The doctor who books themself, or the office that books them. Sentences are addressed to whichever it is. */
export type Booker = 'doctor' | 'office';

/** All that a rule may look at. */
export interface Booking {
  doctor: Person;
  shift: Shift;
  by: Booker;
  /** The doctor's other shifts, takes in progress included. They reach a week to either side, and the time off a day. */
  otherShifts: Commitment[];
  timeOff: (Span & { zone: string })[];
  /** Of the shift's hospital. */
  position?: Point | null;
  /** Without it, the rules on credentials are not asked. */
  licensing?: Licensing;
  /** These three only warn the office, so they are not loaded for a doctor. */
  timeOffAsked?: (Span & { zone: string })[];
  availability?: Availability[];
  callOffs?: CallOff[];
}

const RULE_CODES = ['not_eligible', 'not_a_doctor', 'overlap', 'time_off', 'worked', 'unlicensed'] as const;

/** The code that callers get for a refusal. A rule that names none gets `not_eligible`. */
export type RuleCode = (typeof RULE_CODES)[number];

export interface Rule {
  name: string;
  /** A bar refuses the booking. A warning is shown, and the booking goes ahead. */
  severity: 'bar' | 'warning';
  /** It limits what doctors help themselves to, so for the office it is only a warning. */
  officeMayOverride?: true;
  code?: RuleCode;
  /** The fields of the shift that it looks at. An edit is held to the rule only if it changes one of them. */
  reads: (keyof Shift)[];
  /** The sentence that says what is in the way, if anything is. */
  check(booking: Booking): string | undefined;
  /**
   * The same rule as a condition on `shifts`. With it, the doctor never sees the shifts that break the rule. Without
   * it, they see them with the sentence. Such a rule can look only at the doctor and the shift.
   */
  visibleWhere?(doctor: Person): RawBuilder<boolean>;
}

/** A rule that a booking breaks. */
export interface Finding {
  rule: string;
  severity: Rule['severity'];
  code: RuleCode;
  sentence: string;
}

export function isRuleCode(code: string): code is RuleCode {
  return RULE_CODES.some((candidate) => candidate === code);
}
