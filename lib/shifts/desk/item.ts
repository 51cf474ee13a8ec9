import { stampOf } from '../moves/move';
import type { Shift } from '../shift';

/** How a form names a shift: by its id, and as it was when the page was drawn. */
export function itemOf(shift: Shift): string {
  return `${shift.id}:${stampOf(shift)}`;
}
