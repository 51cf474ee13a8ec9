import { findFaultInTerms } from '@/lib/shifts/moves/plan';
import { type MoveCode, refuse } from '@/lib/shifts/moves/refusals';
import type { Shift } from '@/lib/shifts/shift';
import type { ShiftField, ShiftRow } from './layout';
import type { Lookups } from './lookups';
import { findBreakField, findDoctorField } from './read-cells';
import { fieldFor } from './read-hours';

/** Holds a row to what the form holds a shift to. */
export function checkTerms(row: ShiftRow, { mode }: Lookups, shift: Shift, before?: Shift): void {
  const fault = findFaultInTerms(mode, shift, before);

  if (fault) rejectFor(row, fault);
}

/** The forms' own sentence, at the cell that it is about. */
export function rejectFor(row: ShiftRow, code: MoveCode): undefined {
  const fields: Partial<Record<MoveCode, ShiftField>> = {
    backwards: fieldFor(row, 'end'),
    too_long: fieldFor(row, 'end'),
    in_past: row.has('date') ? 'date' : fieldFor(row, 'start'),
    break_too_long: findBreakField(row),
    notes_too_long: 'notes',
    needs_region: 'region',
    not_their_hospital: 'hospital',
    worked: findDoctorField(row),
    cancelled: 'id',
  };

  return row.reject(fields[code], refuse(code).message);
}
