// A row with Locum's id changes only what was edited in the spreadsheet, as the form changes only what its user touched.
import { pushesChanges } from '@/lib/company/mode';
import type { DeskShift } from '@/lib/shifts/desk/list';
import { digestPart, getVersion, PARTS, type Part, readVersion } from '@/lib/shifts/desk/report-version';
import type { Shift } from '@/lib/shifts/shift';
import { readYesNo } from '@/lib/spreadsheets/cells/numbers';
import { dayAt } from '@/lib/time/zones';
import { checkChange, checkIdentity } from '../check/check-change';
import type { ShiftField, ShiftRow } from '../fields';
import { differs, type Terms, type Update } from '../planned-shift';
import { checkLength } from './cross-checks';
import type { Lookups } from './lookups';
import {
  BREAK_FIELDS,
  findBreakField,
  findDoctorField,
  readBreak,
  readHospitalId,
  readNamedId,
  readPlaces,
  readTypedPlaces,
} from './read-cells';
import { findTimeField, placeHours, readHours, toWallHours, type WallHours } from './read-hours';

const TERMS_OF_PART: Record<Part, (keyof Terms)[]> = {
  hours: ['starts_at', 'ends_at'],
  break: ['break_minutes'],
  hospital: ['hospital_id'],
  region: ['region_id'],
  position: ['position_id'],
  doctor: ['doctor_id'],
  places: ['places'],
  notes: ['notes'],
};

const CHANGED_IN_BOTH =
  'This has also changed in Locum since the report was made. Download the report again, or empty the Version cell to overrule that.';

const EDITED_BEFORE =
  'This edit was imported before, and has been reversed in Locum since. It is not made again.';

/** The cells by which an earlier import changed a shift. */
export interface ImportedEdits {
  shift_id: number;
  import_id: number;
  edits: string[];
}

export async function readUpdate(
  row: ShiftRow,
  lookups: Lookups,
  before: DeskShift,
  imported: ImportedEdits[],
): Promise<Update> {
  const present = getVersion(before);
  const seen = readVersion(row.text('version'));
  if (row.text('version') && !seen) row.rejectText('version', 'is not as the report wrote it.');

  const presentHours = toWallHours(before, before.zone);
  const hours = readHours(row, lookups, presentHours);
  const cells = showCells(row, hours);

  // Without the Version, an empty cell may only be older than the shift's doctor or notes, so it clears nothing.
  const typed = PARTS.filter((part) => {
    const text = cells[part];
    if (text === undefined || (text === '' && !seen)) return false;

    return ![present[part], seen?.[part]].includes(digestPart(before.id, part, text));
  });

  // A take or a release can bring a shift back to what the report showed, and its edit would then look new.
  const nameEdit = (part: Part): string => `${part} ${digestPart(before.id, part, cells[part] ?? '')}`;
  const made = imported.flatMap(({ import_id, edits }) =>
    seen && import_id > seen.lastImportId ? edits : [],
  );
  const edited = typed.filter((part) => seen?.[part] !== present[part] || !made.includes(nameEdit(part)));
  if (edited.length < typed.length) row.warn(EDITED_BEFORE);

  const shift = await applyEdits(row, lookups, before, edited, edited.includes('hours') ? hours : undefined);
  const stale = PARTS.filter((part) => seen && seen[part] !== present[part]);

  for (const part of stale) {
    if (edited.includes(part) && differs(before, shift, TERMS_OF_PART[part]))
      row.reject(findPartField(row, part), CHANGED_IN_BOTH);
    else if (
      cells[part] !== undefined &&
      digestPart(before.id, part, cells[part]) !== present[part] &&
      !edited.includes(part)
    )
      row.warn('It has changed in Locum since the report was made, and those changes stay.');
  }

  if (!seen && before.doctor_id && cells.doctor === '')
    row.warn(`It names no doctor, and ${before.doctor} keeps it.`);
  if (/cancel/i.test(row.text('status')) && before.status !== 'cancelled')
    row.warn('An import cancels no shift, so its status stays.');
  if (!seen) checkIdentity(row, lookups, before, shift);
  if (differs(before, shift)) checkChange(row, lookups, before, shift);
  if (!stale.includes('hours')) checkLength(row, shift, before);

  const edits = edited.filter((part) => differs(before, shift, TERMS_OF_PART[part])).map(nameEdit);

  return { row, before, shift, edits };
}

/** Each part as the report would have written it. Undefined where the file has no column, or the cell is wrong. */
function showCells(row: ShiftRow, hours?: WallHours): Partial<Record<Part, string>> {
  const show = (field: ShiftField): string | undefined => (row.has(field) ? row.text(field) : undefined);
  const hasBreak = BREAK_FIELDS.some((field) => row.has(field));

  return {
    hours: hours && `${hours.day}T${hours.from} ${hours.lastDay ?? ''}T${hours.to}`,
    break: hasBreak ? String(readBreak(row) ?? '') : undefined,
    hospital: show('hospital'),
    region: show('region'),
    position: show('position'),
    doctor: show(findDoctorField(row)),
    places: readTypedPlaces(row)?.toString(),
    notes: show('notes'),
  };
}

async function applyEdits(
  row: ShiftRow,
  lookups: Lookups,
  before: DeskShift,
  edited: Part[],
  hours?: WallHours,
): Promise<Shift> {
  const shift: Shift = { ...before, needs_dea: row.read('needs_dea', readYesNo) ?? before.needs_dea };
  const isEdited = (part: Part): boolean => edited.includes(part);

  if (isEdited('hospital')) shift.hospital_id = readHospitalId(row, lookups) ?? null;
  if (isEdited('region')) shift.region_id = readNamedId(row, lookups, 'region') ?? null;
  if (isEdited('position')) shift.position_id = readNamedId(row, lookups, 'position') ?? null;
  if (isEdited('doctor')) shift.doctor_id = lookups.doctors.find(row)?.id ?? null;
  if (isEdited('break')) shift.break_minutes = readBreak(row) ?? 0;
  if (isEdited('places')) shift.places = readPlaces(row, shift.doctor_id !== null) ?? before.places;
  if (isEdited('notes')) shift.notes = row.text('notes');

  const isMoved = shift.hospital_id !== before.hospital_id;
  const zone = lookups.getZone(shift.hospital_id);

  // As on the form, a shift that goes to another hospital keeps its local hours, and an open one changes schedule.
  if (hours || zone !== before.zone) {
    const wall = hours ?? toWallHours(before, before.zone);

    Object.assign(shift, placeHours(row, wall, zone, isMoved ? '' : row.text('zone')));
    shift.starts_on = dayAt(shift.starts_at, zone);
  }

  const isOpen = before.doctor_id === null || shift.doctor_id === null;
  const hasOwnRegion = lookups.hospitals.get(shift.hospital_id)?.region_id;

  if (
    isMoved &&
    isOpen &&
    hasOwnRegion &&
    pushesChanges(lookups.mode) &&
    shift.region_id === before.region_id
  )
    shift.region_id = await lookups.findUsualRegion(shift.hospital_id);

  return shift;
}

function findPartField(row: ShiftRow, part: Part): ShiftField {
  if (part === 'hours') return findTimeField(row, 'start');
  if (part === 'break') return findBreakField(row);

  return part === 'doctor' ? findDoctorField(row) : part;
}
