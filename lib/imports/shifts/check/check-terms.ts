import { findFaultInTerms } from '@/lib/shifts/moves/plan';
import { type MoveCode, refuse } from '@/lib/shifts/moves/refusals';
import type { Shift } from '@/lib/shifts/shift';
import type { ShiftField, ShiftRow } from '../fields';
import type { Lookups } from '../read/lookups';
import { findBreakField, findDoctorField } from '../read/read-cells';
import { findTimeField } from '../read/read-hours';

/** Checks a row as the form checks a shift. */
export function checkTerms(row: ShiftRow, lookups: Lookups, shift: Shift, before?: Shift): void {
  const fault = findFaultInTerms(lookups.mode, shift, before);
  if (fault) rejectWithCode(row, fault);

  // A hospital's usual region comes from no cell, so no cell's reader has looked at it.
  if (shift.region_id !== before?.region_id && lookups.isUnknownOutside('regions', shift.region_id))
    rejectWithCode(row, 'unknown_to_wiw');
}

/** The forms' own sentence, at the cell that it is about. */
export function rejectWithCode(row: ShiftRow, code: MoveCode): undefined {
  const fields: Partial<Record<MoveCode, ShiftField>> = {
    backwards: findTimeField(row, 'end'),
    too_long: findTimeField(row, 'end'),
    in_past: row.has('date') ? 'date' : findTimeField(row, 'start'),
    break_too_long: findBreakField(row),
    notes_too_long: 'notes',
    needs_region: 'region',
    unknown_to_wiw: 'region',
    not_their_hospital: 'hospital',
    worked: findDoctorField(row),
    cancelled: 'id',
  };

  return row.reject(fields[code], refuse(code).message);
}
