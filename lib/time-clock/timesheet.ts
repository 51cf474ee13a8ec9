import type { Db } from '@/db/client';
import { withOvertime } from '@/lib/payroll/overtime';
import { hasOvertime, listRulesInForce, type PayRules } from '@/lib/payroll/rules';
import { groupBy } from '@/lib/records';
import type { ShiftDetails } from '@/lib/shifts/details';
import { isHeld } from '@/lib/shifts/shift';
import { type Day, startOfWeek } from '@/lib/time/days';
import { lengthOf, MINUTE } from '@/lib/time/spans';
import { dayAt } from '@/lib/time/zones';
import type { Correction, Entry } from './entry';
import { type Flag, listFlags } from './flags';
import { countMinutes, type Minutes, totalMinutes } from './hours/hours';
import {
  type BriefPunch,
  loadTimesheetRecords,
  type Selection,
  type TimesheetRecords,
} from './hours/timesheet-records';

export interface Period {
  first: Day;
  last: Day;
  doctorId?: number;
}

/** As much of its shift as a line keeps when its period is closed. */
export const LINE_SHIFT_FIELDS = [
  'id',
  'hospital',
  'position',
  'starts_at',
  'ends_at',
  'zone',
  'break_minutes',
] as const;

/** A time entry, or a shift that has begun and has none. */
export interface Line extends Minutes {
  key: string;
  doctorId: number;
  /** The day on which it starts, at the hospital. */
  day: Day;
  hospital: string | null;
  zone: string;
  shift?: Pick<ShiftDetails, (typeof LINE_SHIFT_FIELDS)[number]>;
  entry?: Entry;
  punches: BriefPunch[];
  flags: Flag[];
  /** The latest that the doctor has asked about it. */
  correction?: Correction;
  /** Its break is the scheduled one, since none was recorded. */
  isBreakDeducted: boolean;
}

/** The lines as the entries are now, in order of time. What is paid, closed periods included, is `listPayLines`. */
export async function listLines(
  db: Db,
  { first, last, doctorId }: Period,
  now: Date,
  { isBrief }: Pick<Selection, 'isBrief'> = {},
): Promise<Line[]> {
  const doctorIds = doctorId ? [doctorId] : undefined;
  const lines: Line[][] = [];

  for (const { rules, ...days } of await listRulesInForce(db, first, last))
    lines.push(await listLinesBy(db, rules, { ...days, doctorIds, isBrief }, now));

  return lines.flat().sort((a, b) => getStartTime(a) - getStartTime(b));
}

export async function listLinesBy(db: Db, rules: PayRules, selection: Selection, now: Date): Promise<Line[]> {
  // Overtime goes by the work week, which may have begun in the period before.
  const from = hasOvertime(rules) ? startOfWeek(selection.first, rules.week_starts_on) : selection.first;
  const records = await loadTimesheetRecords(db, { ...selection, first: from }, now);

  const worked = listWorked(records, rules);
  const lines = [...worked, ...listUnworked(records, worked, selection, now)].sort(
    (a, b) => getStartTime(a) - getStartTime(b),
  );

  const asked = withCorrections(lines, records.corrections);

  return (hasOvertime(rules) ? withOvertime(asked, rules) : asked).filter(
    ({ day }) => day >= selection.first && day <= selection.last,
  );
}

/** @deprecated Use `totalMinutes` from ./hours/hours. */
export const totalsOf = totalMinutes;

function listWorked({ entries, shifts, punches }: TimesheetRecords, rules: PayRules): Line[] {
  const nameWork = (entry: Entry): string =>
    entry.shift_id ? `${entry.doctor_id} ${entry.shift_id}` : `${entry.id}`;
  const stintsByWork = groupBy(
    entries.map(({ entry }) => entry),
    nameWork,
  );

  return entries.map(({ entry, hospital, zone, isOverlapping, hasOtherDoctor, parkedFor }) => {
    const shift = shifts.get(entry.shift_id ?? 0);
    const stints = stintsByWork.get(nameWork(entry)) ?? [];
    const own = punches.get(entry.id) ?? [];
    const scheduledBreak = (entry.approved_at && entry.approved_scheduled_break) ?? shift?.break_minutes ?? 0;
    const isFirst = shift?.doctor_id === entry.doctor_id && isHeld(shift) && stints[0] === entry;
    const minutes = countMinutes(entry, stints, rules.deducts_breaks ? scheduledBreak : 0);

    // Each field is named, since spreading objects took most of the time of a large period.
    return {
      key: `entry-${entry.id}`,
      doctorId: entry.doctor_id,
      day: dayAt(entry.starts_at, zone),
      hospital,
      zone,
      shift,
      entry,
      punches: own,
      flags: listFlags(entry, own, { isOverlapping, hasOtherDoctor, parkedFor, shift }),
      scheduledMinutes: isFirst ? Math.round(lengthOf(shift) / MINUTE) : 0,
      workedMinutes: minutes.workedMinutes,
      breakMinutes: minutes.breakMinutes,
      paidMinutes: minutes.paidMinutes,
      overtimeMinutes: 0,
      doubleMinutes: 0,
      isBreakDeducted: minutes.isBreakDeducted,
    };
  });
}

/** A line for each shift's doctor who has no time on it, and for whoever else has asked for time on it. */
function listUnworked(
  records: TimesheetRecords,
  worked: Line[],
  { doctorIds }: Selection,
  now: Date,
): Line[] {
  const listed = new Set(worked.map(({ doctorId, shift }) => `${doctorId} ${shift?.id}`));
  const askers = groupBy(
    records.corrections.filter(({ entry_id, resolved_at }) => !entry_id && !resolved_at),
    (asked) => asked.shift_id,
  );

  return [...records.shifts.values()].flatMap((shift) => {
    const holder = isHeld(shift) && !shift.clocked_in_at && shift.starts_at < now ? shift.doctor_id : null;
    if (!holder && !askers.has(shift.id)) return [];

    const doctors = new Set([
      ...(holder ? [holder] : []),
      ...(askers.get(shift.id) ?? []).map((asked) => asked.doctor_id),
    ]);

    return [...doctors]
      .filter((doctorId) => !listed.has(`${doctorId} ${shift.id}`) && (doctorIds?.includes(doctorId) ?? true))
      .map((doctorId) => ({
        ...totalMinutes([]),
        key: doctorId === shift.doctor_id ? `shift-${shift.id}` : `shift-${shift.id}-${doctorId}`,
        doctorId,
        day: dayAt(shift.starts_at, shift.zone),
        hospital: shift.hospital,
        zone: shift.zone,
        shift,
        punches: [],
        flags: [],
        isBreakDeducted: false,
        scheduledMinutes: doctorId === holder ? Math.round(lengthOf(shift) / MINUTE) : 0,
      }));
  });
}

/** A request for a shift's missing time shows on that shift's first line, since time may have come meanwhile. */
function withCorrections(lines: Line[], corrections: Correction[]): Line[] {
  if (corrections.length === 0) return lines;

  const asked = new Map<Line, Correction>();
  const byEntry = new Map(lines.map((line) => [line.entry?.id, line]));
  const byShift = groupBy(lines, (line) => line.shift?.id);

  for (const correction of corrections) {
    const { entry_id, shift_id, doctor_id } = correction;
    const line = entry_id
      ? byEntry.get(entry_id)
      : byShift.get(shift_id ?? 0)?.find(({ doctorId }) => doctorId === doctor_id);

    // One that waits for its answer is not hidden by a later one.
    if (line?.doctorId === doctor_id && asked.get(line)?.resolved_at !== null) asked.set(line, correction);
  }

  return lines.map((line) => (asked.has(line) ? { ...line, correction: asked.get(line) } : line));
}

function getStartTime({ entry, shift }: Line): number {
  return (entry ?? shift)?.starts_at.getTime() ?? 0;
}
