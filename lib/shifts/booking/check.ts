import type { Db } from '@/db/client';
import { listAvailability } from '@/lib/availability/availability';
import type { Person } from '@/lib/people/person';
import { groupBy, isSameValue } from '@/lib/records';
import { createSpanIndex } from '@/lib/time/span-index';
import { after, before, DAY } from '@/lib/time/spans';
import { listPendingTimeOff, listTimeOffOfDoctors } from '@/lib/time-off/list-time-off';
import { type Commitment, listCommitmentsOfDoctors } from '../commitments';
import { listCallOffs } from '../cover/call-offs';
import type { Shift } from '../shift';
import { type Licensing, loadLicensing } from './licensing';
import { REST_REACH } from './rest-rules';
import type { Booker, Booking, Finding, Rule } from './rule';
import { BOOKING_RULES } from './rules';

// Each of these takes three queries, or six for the office, however many doctors or shifts it is asked about.

/** How far to either side of a shift the doctor's time off, availability and call-offs are loaded. */
const MARGIN = DAY;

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
  return rules.flatMap(({ name, severity, officeMayOverride, code = 'not_eligible', check }) => {
    const sentence = check(booking);
    const isOverridden = officeMayOverride && booking.by === 'office';

    return sentence ? { rule: name, severity: isOverridden ? 'warning' : severity, code, sentence } : [];
  });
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
  { by, isTogether, ...options }: CheckOptions,
): Promise<Checker> {
  if (doctors.length === 0 || shifts.length === 0) return () => [];

  const ids = doctors.map(({ id }) => id);
  const first = new Date(Math.min(...shifts.map(({ starts_at }) => starts_at.getTime())));
  const last = new Date(Math.max(...shifts.map(({ ends_at }) => ends_at.getTime())));
  const [from, until] = [before(first, MARGIN), after(last, MARGIN)];

  const commitments = createSpanIndex<Commitment>();
  const stored = await listCommitmentsOfDoctors(db, ids, before(first, REST_REACH), after(last, REST_REACH));
  for (const commitment of stored) commitments.add(commitment.doctor_id, commitment);

  const timeOff = groupBy(await listTimeOffOfDoctors(db, ids, from, until), (row) => row.doctor_id);
  const licensingFor = await loadLicensing(db, ids, shifts);

  const isOffice = by === 'office';
  const asked = groupBy(
    isOffice ? await listPendingTimeOff(db, ids, from, until) : [],
    (row) => row.doctor_id,
  );
  const availability = groupBy(
    isOffice ? await listAvailability(db, ids, from, until) : [],
    (row) => row.doctor_id,
  );
  const callOffs = groupBy(isOffice ? await listCallOffs(db, ids, from, until) : [], (row) => row.doctor_id);

  return (doctor, shift, givingUp = options.givingUp, supposing) => {
    const { editedFrom } = supposing ?? options;

    const held = commitments
      .listNear(doctor.id, shift, REST_REACH)
      .filter(({ id }) => !supposing?.withoutIds.has(id))
      .concat(supposing?.alongside ?? []);
    const ticked = (isTogether ? shifts : [])
      .filter((other) => !held.some(({ id }) => id === other.id))
      .map((other) => asTicked(other, licensingFor(doctor.id, other)));

    const otherShifts = [...held, ...ticked].filter(({ id }) => id !== shift.id && id !== givingUp);
    const licensing = licensingFor(doctor.id, shift);
    const rules = (options.rules ?? BOOKING_RULES).filter(
      ({ reads }) => !editedFrom || reads.some((field) => !isSameValue(shift[field], editedFrom[field])),
    );

    const own = {
      timeOff: timeOff.get(doctor.id) ?? [],
      timeOffAsked: asked.get(doctor.id),
      availability: availability.get(doctor.id),
      callOffs: callOffs.get(doctor.id),
      licensing,
      position: licensing.position,
    };

    return applyRules({ doctor, shift, by, otherShifts, ...own }, rules);
  };
}

function asTicked(shift: Shift, { hospital, zone, position }: Licensing): Commitment {
  return { ...shift, hospital, zone, position, isTicked: true };
}
