// The cells that a new shift and a changed one read alike. Each gives undefined for an empty cell or a wrong one.

import { pushesChanges } from '@/lib/company/mode';
import { findUnit } from '@/lib/imports/columns/remarks';
import { MOST_PLACES } from '@/lib/shifts/moves/plan';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { readMinutes, readWhole } from '@/lib/spreadsheets/cells/numbers';
import type { ShiftField, ShiftRow } from '../fields';
import type { Lookups } from './lookups';

export const BREAK_FIELDS = ['break_minutes', 'break_hours', 'break'] as const;

const BREAK_UNITS = { break_minutes: 'minutes', break_hours: 'hours', break: 'unknown' } as const;

/** When I Work counts no openings on a shift that has a doctor, and the report shows whatever it holds. */
const readCount = readWhole(0, 100_000);

export function findBreakField(row: ShiftRow): (typeof BREAK_FIELDS)[number] {
  return BREAK_FIELDS.find((field) => row.text(field)) ?? 'break_minutes';
}

export function readBreak(row: ShiftRow): number | undefined {
  const field = findBreakField(row);

  return row.read(field, readMinutes(findUnit(row.heading(field)) ?? BREAK_UNITS[field]));
}

export function readTypedPlaces(row: ShiftRow): number | undefined {
  return row.read('places', readCount);
}

export function readPlaces(row: ShiftRow, hasDoctor: boolean): number | undefined {
  const places = readTypedPlaces(row);
  if (places === 0 && hasDoctor) return 1;

  return places === undefined || (places >= 1 && places <= MOST_PLACES)
    ? places
    : row.rejectText('places', `is not a number of openings from 1 to ${MOST_PLACES}.`);
}

export function readHospitalId(
  row: ShiftRow,
  { hospitals, mode }: Lookups,
  name = row.text('hospital'),
): number | undefined {
  const hospital = name ? hospitals.find(row, name) : undefined;

  return hospital?.wiw_id === null && pushesChanges(mode)
    ? rejectUnknown(row, 'hospital', name)
    : hospital?.id;
}

export function readNamedId(
  row: ShiftRow,
  lookups: Lookups,
  field: 'region' | 'position',
): number | undefined {
  const table = `${field}s` as const;
  const id = row.text(field) ? lookups[table].find(row, field, row.text(field)) : undefined;

  return id && lookups.isUnknownOutside(table, id) ? rejectUnknown(row, field) : id;
}

/** The column by which the row names its doctor. */
export function findDoctorField(row: ShiftRow): ShiftField {
  return (
    (['doctor', 'email', 'employee_code', 'first_name', 'last_name'] as const).find((field) =>
      row.text(field),
    ) ?? 'doctor'
  );
}

function rejectUnknown(row: ShiftRow, field: ShiftField, name = row.text(field)): undefined {
  return row.reject(field, `${quote(name)} is not in When I Work, so it can have no shifts yet.`);
}
