import { stampShift } from '../moves/move';
import type { Shift } from '../shift';

/** How a form names a shift: by its id, and as it was when the page was drawn. */
export function writeShiftItem(shift: Shift): string {
  return `${shift.id}:${stampShift(shift)}`;
}

/** @deprecated Use `writeShiftItem`. */
export const itemOf = writeShiftItem;
