import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { isSameValue } from '@/lib/records';
import type { Commitment } from '../commitments';
import type { Shift } from '../shift';
import { type BookingFacts, loadBookingFacts } from './facts';
import type { Licensing } from './licensing';
import { REST_REACH } from './rest-rules';
import type { Booker, Booking, Finding, Rule } from './rule';
import { BOOKING_RULES } from './rules';

// Each of these takes three queries, or six for the office, however many doctors or shifts it is asked about.

export interface CheckOptions {
  by: Booker;
  /** The id of a shift that the doctor would give up for this one, which is then not in the way. */
  givingUp?: number;
  /** The shift before an edit. It may break rules already, so only those that read a changed field are asked. */
  editedFrom?: Shift;
  /** The shifts would all be taken, so each counts as the doctor's own when another is checked. */
  isTogether?: boolean;
  /** Ask only these of `BOOKING_RULES`. */
  rules?: Rule[];
}

/** The rules that stand against one doctor working one shift, in the list's order. */
export async function checkBooking(
  db: Db,
  doctor: Person,
  shift: Shift,
  options: CheckOptions,
): Promise<Finding[]> {
  return (await loadChecker(db, [doctor], [shift], options))(doctor, shift);
}

/** By the doctor's id. */
export async function checkDoctorsForShift(
  db: Db,
  doctors: Person[],
  shift: Shift,
  options: CheckOptions,
): Promise<Map<number, Finding[]>> {
  const check = await loadChecker(db, doctors, [shift], options);

  return new Map(doctors.map((doctor) => [doctor.id, check(doctor, shift)]));
}

/** By the shift's id. Each is checked by itself, not against the others. */
export async function checkShiftsForDoctor(
  db: Db,
  doctor: Person,
  shifts: Shift[],
  options: CheckOptions,
): Promise<Map<number, Finding[]>> {
  const check = await loadChecker(db, [doctor], shifts, options);

  return new Map(shifts.map((shift) => [shift.id, check(doctor, shift)]));
}

/** By the shift's id. Each is checked against the doctor's own shifts and against the others, as if all were taken. */
export function checkShiftsTogether(
  db: Db,
  doctor: Person,
  shifts: Shift[],
  options: CheckOptions,
): Promise<Map<number, Finding[]>> {
  return checkShiftsForDoctor(db, doctor, shifts, { ...options, isTogether: true });
}

export function firstBar(findings: Finding[]): Finding | undefined {
  return findings.find(({ severity }) => severity === 'bar');
}

export function applyRules(booking: Booking, rules: Rule[] = BOOKING_RULES): Finding[] {
  const findings: Finding[] = [];

  for (const { name, severity, officeMayOverride, code = 'not_eligible', check } of rules) {
    const sentence = check(booking);
    const isOverridden = officeMayOverride && booking.by === 'office';

    if (sentence)
      findings.push({ rule: name, severity: isOverridden ? 'warning' : severity, code, sentence });
  }

  return findings;
}

/** `givingUp` stands in for the option of that name, where it differs from pair to pair. */
export type Checker = (doctor: Person, shift: Shift, givingUp?: number, supposing?: Supposing) => Finding[];

/** For one of many changes that are checked before any is made. */
export interface Supposing extends Pick<CheckOptions, 'editedFrom'> {
  /** The stored shifts that the other changes take away from where they are. */
  withoutIds: ReadonlySet<number>;
  /** What the other changes give the doctor. */
  alongside: Commitment[];
}

/** Loads what is needed to check any of these doctors for any of these shifts. */
export async function loadChecker(
  db: Db,
  doctors: Person[],
  shifts: Shift[],
  options: CheckOptions,
): Promise<Checker> {
  if (doctors.length === 0 || shifts.length === 0) return () => [];

  const ids = doctors.map(({ id }) => id);

  return createChecker(await loadBookingFacts(db, ids, shifts, options.by), shifts, options);
}

/** For asking different rules of the same facts, which must have been loaded for these shifts and this booker. */
export function createChecker(
  facts: BookingFacts,
  shifts: Shift[],
  { by, isTogether, rules = BOOKING_RULES, ...options }: CheckOptions,
): Checker {
  const { commitments, licensingFor } = facts;

  const listTicked = (doctor: Person, held: Commitment[]): Commitment[] =>
    shifts
      .filter((other) => !held.some(({ id }) => id === other.id))
      .map((other) => asTicked(other, licensingFor(doctor.id, other)));

  return (doctor, shift, givingUp = options.givingUp, supposing) => {
    const { editedFrom } = supposing ?? options;

    const stored = commitments.listNear(doctor.id, shift, REST_REACH);
    const held = supposing
      ? stored.filter(({ id }) => !supposing.withoutIds.has(id)).concat(supposing.alongside)
      : stored;
    const all = isTogether ? held.concat(listTicked(doctor, held)) : held;

    const otherShifts = all.filter(({ id }) => id !== shift.id && id !== givingUp);
    const licensing = licensingFor(doctor.id, shift);
    const asked = editedFrom
      ? rules.filter(({ reads }) => reads.some((field) => !isSameValue(shift[field], editedFrom[field])))
      : rules;

    const booking: Booking = {
      doctor,
      shift,
      by,
      otherShifts,
      timeOff: facts.timeOff.get(doctor.id) ?? [],
      timeOffAsked: facts.timeOffAsked?.get(doctor.id),
      availability: facts.availability?.get(doctor.id),
      callOffs: facts.callOffs?.get(doctor.id),
      licensing,
      position: licensing.position,
    };

    return applyRules(booking, asked);
  };
}

function asTicked(shift: Shift, { hospital, zone, position }: Licensing): Commitment {
  return { ...shift, hospital, zone, position, isTicked: true };
}
