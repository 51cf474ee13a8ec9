// Columns that only repeat what the others say. When they disagree, one of the two was mistyped or edited.
import type { Shift } from '@/lib/shifts/shift';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { dayParts, fullDateWords } from '@/lib/time/days';
import { HOUR, lengthOf, MINUTE } from '@/lib/time/spans';
import { lengthWords } from '@/lib/time/words';
import type { ShiftRow } from '../fields';

const WEEKDAY = /^(sun|mon|tue|wed|thu|fri|sat)[a-z]*\.?$/i;

export function checkWeekday(row: ShiftRow, { starts_on }: Shift): void {
  const typed = WEEKDAY.exec(row.text('weekday'))?.[1];

  if (typed && typed.toLowerCase() !== dayParts(starts_on).weekday.toLowerCase())
    row.rejectText('weekday', `does not fit the date, which is ${fullDateWords(starts_on)}.`);
}

/** With its break or without. The report's cell is still that of `before`, if only the times were edited. */
export function checkLength(row: ShiftRow, shift: Shift, before: Shift = shift): void {
  const text = row.text('length');
  const typed = /^\d+(\.\d+)?$/.test(text) ? Number(text) * HOUR : undefined;
  if (typed === undefined) return;

  const lengths = [shift, before].flatMap((one) => [
    lengthOf(one),
    lengthOf(one) - one.break_minutes * MINUTE,
  ]);

  if (!lengths.some((length) => Math.abs(length - typed) < 5 * MINUTE))
    row.warn(
      `Its hours say ${quote(text)}, but the start and the end are what count, and they make ${lengthWords(Math.max(0, lengthOf(shift)))}.`,
    );
}
