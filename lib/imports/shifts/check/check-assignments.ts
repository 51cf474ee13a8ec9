import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { pushesChanges } from '@/lib/company/mode';
import { positionOf } from '@/lib/hospitals/place';
import { paced } from '@/lib/pace';
import type { Person } from '@/lib/people/person';
import { firstBar, loadChecker } from '@/lib/shifts/booking/check';
import { REST_REACH } from '@/lib/shifts/booking/rest-rules';
import { commitmentWords } from '@/lib/shifts/booking/wording';
import type { Commitment } from '@/lib/shifts/commitments';
import { listWarnings } from '@/lib/shifts/desk/doctor-warnings';
import { listSlips } from '@/lib/shifts/preview/doubts';
import { isHeld, type Shift } from '@/lib/shifts/shift';
import { createSpanIndex } from '@/lib/time/span-index';
import { overlaps } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import type { ShiftRow } from '../fields';
import type { Lookups } from '../read/lookups';
import { findDoctorField } from '../read/read-cells';

/** Puts the rules' bars and warnings on a row. Unless it is then wrong, later rows are checked as if it were saved. */
export type AssignmentCheck = (row: ShiftRow, shift: Shift, before?: Shift) => void;

interface Planned extends Commitment {
  /** Missing for a draft that is in Locum already. */
  row?: ShiftRow;
  isHeld: boolean;
}

type Slot = Pick<Shift, 'id' | 'doctor_id' | 'hospital_id' | 'starts_at' | 'ends_at' | 'starts_on'>;

/** Loads what is needed to check any of these shifts. Of them, those with an id are stored ones that would change. */
export async function loadAssignmentCheck(
  db: Db,
  lookups: Lookups,
  shifts: Shift[],
): Promise<AssignmentCheck> {
  const { now, mode, hospitals, getZone } = lookups;

  const staffed = shifts.filter(({ doctor_id }) => doctor_id !== null);
  const doctors = [...new Set(staffed.flatMap(({ doctor_id }) => lookups.doctors.get(doctor_id) ?? []))];
  const check = await loadChecker(db, doctors, staffed, { by: 'office' });

  const planned = createSpanIndex<Planned>();
  const withoutIds = new Set<number>();

  const listClashes = (doctorId: number, shift: Slot): Planned[] =>
    planned.listNear(doctorId, shift, 0).filter((other) => overlaps(other, shift));

  /** A draft in the hours of another adds nothing to know, and leaving it out bounds the work for each row. */
  function remember(shift: Slot, standing: Pick<Planned, 'row' | 'isHeld'>): void {
    const { id, doctor_id, hospital_id, starts_at, ends_at, starts_on } = shift;
    if (doctor_id === null || (!standing.isHeld && listClashes(doctor_id, shift).length > 0)) return;

    const hospital = hospitals.get(hospital_id);
    const place = {
      hospital: hospital?.name ?? null,
      zone: getZone(hospital_id),
      position: hospital ? positionOf(hospital) : null,
    };

    // The rules pass over a shift with the id of the one that they are asked about.
    planned.add(doctor_id, {
      id: id || -1,
      doctor_id,
      hospital_id,
      starts_at,
      ends_at,
      starts_on,
      ...place,
      ...standing,
    });
  }

  function checkDoctor(row: ShiftRow, doctor: Person, shift: Shift, before?: Shift): void {
    const field = findDoctorField(row);
    const editedFrom = before?.doctor_id === doctor.id ? before : undefined;

    if (!editedFrom && pushesChanges(mode) && doctor.wiw_id === null)
      row.reject(field, `When I Work does not know ${doctor.name}.`);

    // A draft binds nobody, so one in the same hours is only warned of.
    const alongside = planned
      .listNear(doctor.id, shift, REST_REACH)
      .filter((other) => other.isHeld || !overlaps(other, shift));
    const findings = check(doctor, shift, undefined, { editedFrom, withoutIds, alongside });

    const bar = firstBar(findings);
    if (bar) row.reject(field, bar.sentence);
    for (const warning of listWarnings(findings)) row.warn(warning);

    const draft = listClashes(doctor.id, shift).find((other) => !other.isHeld);
    if (draft)
      row.warn(
        `Overlaps ${doctor.name}'s draft${draft.row ? ` in ${draft.row.words}` : commitmentWords(draft)}.`,
      );
  }

  const changingIds = new Set(shifts.map(({ id }) => id));

  for await (const draft of paced(await listDrafts(db, doctors, staffed))) {
    if (!changingIds.has(draft.id)) remember(draft, { isHeld: false });
  }

  return (row, shift, before) => {
    for (const slip of listSlips({ before, after: shift }, dayAt(now, getZone(shift.hospital_id)), now))
      row.warn(slip);

    const doctor = lookups.doctors.get(shift.doctor_id);
    if (doctor) checkDoctor(row, doctor, shift, before);
    if (row.isWrong) return;

    withoutIds.add(shift.id);
    remember(shift, { row, isHeld: isHeld(shift) });
  };
}

async function listDrafts(db: Db, doctors: Person[], shifts: Shift[]): Promise<Slot[]> {
  if (shifts.length === 0) return [];

  const times = shifts.map(({ starts_at }) => starts_at.getTime());

  return db
    .selectFrom('shifts')
    .select(['id', 'doctor_id', 'hospital_id', 'starts_at', 'ends_at', 'starts_on'])
    .where('doctor_id', '=', anyOf(doctors.map(({ id }) => id)))
    .where('status', '=', 'new')
    .where('ends_at', '>', new Date(Math.min(...times) - REST_REACH))
    .where('starts_at', '<', new Date(Math.max(...times) + REST_REACH))
    .orderBy('starts_at')
    .orderBy('id')
    .execute();
}
