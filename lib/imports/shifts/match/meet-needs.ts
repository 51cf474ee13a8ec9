import { paced } from '@/lib/pace';
import { isSameValue, pick } from '@/lib/records';
import { findFaultInRequest } from '@/lib/shifts/hospital/manage';
import { ALREADY_THERE } from '@/lib/shifts/preview/doubts';
import { cleanCell } from '@/lib/spreadsheets/clean-cell';
import { countOf } from '@/lib/words';
import type { AssignmentCheck } from '../check/check-assignments';
import { rejectWithCode } from '../check/check-terms';
import { type Addition, TERMS } from '../planned-shift';
import type { Lookups } from '../read/lookups';
import { findDoctorField } from '../read/read-cells';
import { isMended, nameSlot, type Standing, type Supply } from './needs';

const IMPORTED_BEFORE =
  'It was imported before, and has been moved, cancelled or reassigned since. It is not added again.';

/** The rows of one slot, and what is there for them. */
interface SlotRows extends Supply {
  lookups: Lookups;
  checkAssignment: AssignmentCheck;
  additions: Addition[];
}

/** Gives each row the drafts that it still needs. Openings are counted, whoever has taken them since. */
export async function meetNeeds(
  additions: Addition[],
  supplies: Map<string | null, Supply>,
  lookups: Lookups,
  checkAssignment: AssignmentCheck,
): Promise<void> {
  const bySlot = new Map<string, SlotRows>();

  for await (const addition of paced(additions)) {
    const slot = nameSlot(addition.shift, lookups);
    const supply = supplies.get(slot);
    if (!supply) continue;

    const slotRows = bySlot.get(slot) ?? { ...supply, lookups, checkAssignment, additions: [] };
    slotRows.additions.push(addition);
    bySlot.set(slot, slotRows);
  }

  // The doctors go first, since a row whose doctor is barred asks for no openings either.
  for await (const slotRows of paced(bySlot.values())) {
    const metByDoctors = await meetDoctors(slotRows);

    await meetOpenings(slotRows, countPlaces(slotRows.standing) - metByDoctors);
    noteListed(slotRows);
  }
}

/** Returns how many of the standing shifts are these rows'. */
async function meetDoctors({ checkAssignment, additions, standing, imported }: SlotRows): Promise<number> {
  const importedIds = new Set(imported.map(({ doctor_id }) => doctor_id));
  const held = new Map(standing.map((shift) => [shift.doctor_id, shift]));
  const named = new Map<number | null, Addition>();
  let met = 0;

  const openWanted = additions.reduce((sum, addition) => sum + countOpenings(addition), 0);
  const hasSpareOpening = countPlaces(standing.filter(({ doctor_id }) => doctor_id === null)) > openWanted;

  const doctorIds = new Set(additions.map(({ shift }) => shift.doctor_id));
  const hasUnlistedDoctor = standing.some(({ doctor_id }) => doctor_id !== null && !doctorIds.has(doctor_id));

  for await (const addition of paced(additions)) {
    const { row, shift } = addition;
    if (shift.doctor_id === null) continue;

    const [earlier, there] = [named.get(shift.doctor_id), held.get(shift.doctor_id)];

    if (earlier) {
      row.reject(findDoctorField(row), `The same doctor has this shift in ${earlier.row.words}.`);
    } else if (there) {
      met += 1;
      warnOfDifference(addition, [there]);
    } else if (importedIds.has(shift.doctor_id)) {
      row.warn(IMPORTED_BEFORE);
    } else if (hasSpareOpening && !isMended(row)) {
      const advice =
        'To fill it, put the doctor in its row of the shift report. To add another, list the open one too.';
      row.reject(
        findDoctorField(row),
        `There is already an open shift with this hospital, position and hours. ${advice}`,
      );
    } else {
      if (hasUnlistedDoctor || hasSpareOpening) row.warn(ALREADY_THERE);

      checkAssignment(row, shift);
      if (!row.isWrong) addition.drafts.push({ ...pick(shift, TERMS), places: 1 });
    }

    if (!row.isWrong) named.set(shift.doctor_id, addition);
  }

  return met;
}

async function meetOpenings(slotRows: SlotRows, unmet: number): Promise<void> {
  const { lookups, checkAssignment, additions, standing } = slotRows;

  const asking = additions.filter((addition) => !addition.row.isWrong && countOpenings(addition) > 0);
  const [first] = asking;
  if (!first) return;

  const listedIds = new Set(additions.map(({ shift }) => shift.doctor_id));
  const filledBy = standing.flatMap(({ doctor_id }) =>
    listedIds.has(doctor_id) ? [] : (lookups.doctors.get(doctor_id)?.name ?? []),
  );

  let there = isMended(first.row) ? 0 : unmet;
  let known = Math.max(there, countImportedOpenings(slotRows, isMended(first.row)));

  for await (const addition of paced(asking)) {
    const { row, shift } = addition;

    const wanted = countOpenings(addition);
    const met = Math.min(wanted, known);

    if (met > there) row.warn(IMPORTED_BEFORE);
    else if (met === wanted) warnOfDifference(addition, standing);

    if (met > 0 && !lookups.manager) addition.filledBy = filledBy;

    known -= met;
    there = Math.max(0, there - met);
    if (met === wanted) continue;

    const fault = lookups.manager && findFaultInRequest(lookups.manager, [shift], lookups.now);
    if (fault) rejectWithCode(row, fault);
    if (row.isWrong) continue;

    if (met > 0)
      row.warn(`Locum has ${met} of its ${wanted} openings, so it adds ${countOf(wanted - met, 'opening')}.`);
    if (isMended(row) && unmet > 0) row.warn(ALREADY_THERE);
    if (addition !== first)
      row.warn(`It has the hospital, position and hours of ${first.row.words}. Both count.`);

    const open = { ...shift, doctor_id: null, places: wanted - met };
    checkAssignment(row, open);
    addition.drafts.push(pick(open, TERMS));
  }
}

/** The most that an earlier file listed, less those that this one lists under a doctor or an id, as they are by now. */
function countImportedOpenings({ additions, namedPlaces, imported }: SlotRows, areMended: boolean): number {
  const knownDoctors = additions.filter(
    ({ row, shift, drafts }) => !row.isWrong && shift.doctor_id !== null && drafts.length === 0,
  );
  const listedOtherwise = namedPlaces + knownDoctors.length;

  return imported
    .filter(({ is_mended }) => is_mended === areMended)
    .reduce(
      (most, one) => Math.max(most, Math.min(one.listed_openings, one.listed_places - listedOtherwise)),
      0,
    );
}

function noteListed({ additions, namedPlaces }: SlotRows): void {
  const right = additions.filter(({ row }) => !row.isWrong);

  const listed = {
    listed_openings: right.reduce((sum, addition) => sum + countOpenings(addition), 0),
    listed_places: namedPlaces + countPlaces(right.map(({ shift }) => shift)),
  };

  for (const addition of right) addition.listed = listed;
}

/** Those of a row that no doctor has. */
function countOpenings({ shift }: Addition): number {
  return shift.doctor_id === null ? shift.places : shift.places - 1;
}

function countPlaces(shifts: Standing[]): number {
  return shifts.reduce((sum, { places }) => sum + places, 0);
}

function warnOfDifference({ row, shift }: Addition, alike: Standing[]): void {
  const isSame = (other: Standing): boolean =>
    isSameValue([other.break_minutes, cleanCell(other.notes)], [shift.break_minutes, shift.notes]);

  if (!alike.some(isSame))
    row.warn('The shift that is already there has other notes or another break, and keeps them.');
}
