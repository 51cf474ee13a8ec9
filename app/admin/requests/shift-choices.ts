import { parseId } from '@/lib/requests/ids';
import type { ShiftChoices } from '@/lib/time-off/grant';

/** Reads the fields of `BookedShifts`, which are named like `booked-12`. */
export function readShiftChoices(form: FormData): ShiftChoices {
  const listChosen = (choice: string): number[] =>
    [...form].flatMap(([name, value]) => (value === choice && parseId(/^booked-(.*)/.exec(name)?.[1])) || []);

  return { reopen: listChosen('reopen'), keep: listChosen('keep') };
}
