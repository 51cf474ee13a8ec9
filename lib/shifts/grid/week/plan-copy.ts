import type { Db } from '@/db/client';
import { listNamed } from '@/lib/company/choices';
import { type Mode, pushesChanges } from '@/lib/company/mode';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { loadObjections } from '@/lib/shifts/desk/objections';
import { findFaultInPlan } from '@/lib/shifts/moves/plan';
import { refuse } from '@/lib/shifts/moves/refusals';
import type { Shift } from '@/lib/shifts/shift';
import { addDays, type Day, daysBetween } from '@/lib/time/days';
import { type GridFilters, isInOpenRow, matchesFilters } from '../filters';
import { refuseInGrid } from '../refusals';
import { retime } from '../retime';
import { leaveOutExisting } from './leave-out-existing';
import { listWeek } from './list-week';

export interface CopyOrder {
  filters: GridFilters;
  /** The first day of the week to copy to. */
  to: Day;
  keepsDoctors: boolean;
}

export interface Copy {
  /** As it will be, under its original's id. */
  shift: DeskShift;
  /** Why it is open, though its original has a doctor. */
  bar?: string;
  warnings: string[];
}

export interface CopyPlan {
  copies: Copy[];
  alreadyThere: number;
  impossible: { original: DeskShift; reason: string }[];
}

/** What copying a week would make, and what it would leave out. */
export async function planCopy(db: Db, mode: Mode, order: CopyOrder): Promise<CopyPlan | Refusal> {
  const { filters, to, keepsDoctors } = order;
  if (to === filters.from) return refuseInGrid('same_week');

  const originals = await listWeek(db, matchesFilters(filters));
  if (isRefusal(originals)) return originals;

  const checkInUse = await loadInUseCheck(db);
  const possible: DeskShift[] = [];
  const impossible: CopyPlan['impossible'] = [];

  for (const original of originals) {
    const copy = checkInUse(original) ?? (await copyShift(db, mode, original, daysBetween(filters.from, to)));

    if (isRefusal(copy)) impossible.push({ original, reason: copy.message });
    else possible.push(copy);
  }

  const missing = leaveOutExisting(possible, await listExisting(db, order));
  const copies = await staffCopies(db, mode, keepsDoctors ? missing : missing.map(withoutDoctor));

  return { copies, alreadyThere: possible.length - missing.length, impossible };
}

/** An old shift may name a hospital, a region or a position that no form offers any more. */
async function loadInUseCheck(db: Db): Promise<(shift: Shift) => Refusal | undefined> {
  const listRetired = async (table: 'hospitals' | 'regions' | 'positions'): Promise<Set<number | null>> =>
    new Set((await listNamed(db, table, (eb) => eb('is_active', '=', false))).map(({ id }) => id));

  const hospitals = await listRetired('hospitals');
  const regions = await listRetired('regions');
  const positions = await listRetired('positions');

  return ({ hospital_id, region_id, position_id }) => {
    if (hospitals.has(hospital_id)) return refuseInGrid('closed_hospital');
    if (regions.has(region_id)) return refuseInGrid('retired_region');

    return positions.has(position_id) ? refuseInGrid('retired_position') : undefined;
  };
}

async function copyShift(
  db: Db,
  mode: Mode,
  original: DeskShift,
  days: number,
): Promise<DeskShift | Refusal> {
  const starts_on = addDays(original.starts_on, days);

  const span = retime(original, starts_on, original.zone);
  if (!span) return refuseInGrid('skipped_hour');

  const copy = { ...original, ...span, starts_on, ...WITHOUT_HISTORY };
  const fault = await findFaultInPlan(db, mode, copy);

  return fault ? refuse(fault) : copy;
}

/** What the booking rules read of a shift, and a copy does not inherit. */
const WITHOUT_HISTORY = {
  is_shared: false,
  offered_to: null,
  refused_to: [],
  clocked_in_at: null,
  clocked_out_at: null,
};

/** After a search for doctors, a colleague's place in the same hours is not one of theirs. */
function listExisting(db: Db, { filters, to }: CopyOrder): Promise<Shift[]> {
  const there = { ...filters, from: to, region: undefined };

  return db
    .selectFrom('shifts')
    .selectAll()
    .where((eb) => eb.or([matchesFilters(there), isInOpenRow(there)]))
    .execute();
}

async function staffCopies(db: Db, mode: Mode, shifts: DeskShift[]): Promise<Copy[]> {
  const check = await loadObjections(db, shifts.map(asNew));

  const unknownToWiw = pushesChanges(mode)
    ? await db.selectFrom('people').select('id').where('wiw_id', 'is', null).execute()
    : [];

  return shifts.map((shift) => {
    const { bar, warnings } = unknownToWiw.some(({ id }) => id === shift.doctor_id)
      ? { bar: `When I Work does not know ${shift.doctor}.`, warnings: [] }
      : check(asNew(shift));

    return bar ? { shift: withoutDoctor(shift), bar, warnings: [] } : { shift, warnings };
  });
}

/** With no id of its own, so that the rules see its original as another shift. */
function asNew(shift: Shift): Shift {
  return { ...shift, id: 0 };
}

function withoutDoctor(shift: DeskShift): DeskShift {
  return { ...shift, doctor_id: null, doctor: null };
}
