import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { groupBy, isSameValue } from '@/lib/records';
import { before, DAY } from '@/lib/time/spans';
import { listTimeOffOfDoctors } from '@/lib/time-off/list-time-off';
import { listCommitmentsOfDoctors } from '../commitments';
import type { Shift } from '../shift';
import type { Booker, Booking, Finding, Rule } from './rule';
import { BOOKING_RULES } from './rules';

// Each of these takes two queries, however many doctors or shifts it is asked about.

/** How far to either side of a shift the doctor's other shifts and time off are loaded. */
const MARGIN = DAY;

export interface CheckOptions {
  by: Booker;
  /** The id of a shift that the doctor would give up for this one, which is then not in the way. */
  givingUp?: number;
  /** The shift before an edit. It may break rules already, so only those that read a changed field are asked. */
  editedFrom?: Shift;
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

export function firstBar(findings: Finding[]): Finding | undefined {
  return findings.find(({ severity }) => severity === 'bar');
}

export function applyRules(booking: Booking, rules: Rule[] = BOOKING_RULES): Finding[] {
  return rules.flatMap(({ name, severity, officeMayOverride, code = 'not_eligible', check }) => {
    const sentence = check(booking);
    const isOverridden = officeMayOverride && booking.by === 'office';

    return sentence ? { rule: name, severity: isOverridden ? 'warning' : severity, code, sentence } : [];
  });
}

async function loadChecker(
  db: Db,
  doctors: Person[],
  shifts: Shift[],
  { by, givingUp, editedFrom }: CheckOptions,
): Promise<(doctor: Person, shift: Shift) => Finding[]> {
  if (doctors.length === 0 || shifts.length === 0) return () => [];

  const ids = doctors.map(({ id }) => id);
  const from = before(new Date(Math.min(...shifts.map(({ starts_at }) => starts_at.getTime()))), MARGIN);
  const until = new Date(Math.max(...shifts.map(({ ends_at }) => ends_at.getTime())) + MARGIN);

  const commitments = groupBy(await listCommitmentsOfDoctors(db, ids, from, until), (row) => row.doctor_id);
  const timeOff = groupBy(await listTimeOffOfDoctors(db, ids, from, until), (row) => row.doctor_id);

  return (doctor, shift) => {
    const otherShifts = (commitments.get(doctor.id) ?? []).filter(
      ({ id }) => id !== shift.id && id !== givingUp,
    );
    const rules = BOOKING_RULES.filter(
      ({ reads }) => !editedFrom || reads.some((field) => !isSameValue(shift[field], editedFrom[field])),
    );

    return applyRules({ doctor, shift, by, otherShifts, timeOff: timeOff.get(doctor.id) ?? [] }, rules);
  };
}
