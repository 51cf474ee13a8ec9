import { FORMULA } from '@/lib/csv';
import { cleanCell } from './clean-cell';
import { LONGEST_CELL, tooLongCell } from './limits';

/** The two ways in which exports make a spreadsheet keep leading zeros: `="00412"` and `'00412`. */
const TEXT_FORMULA = /^="((?:[^"]|"")*)"$/;
const MARKED_DIGITS = /^'0\d+$/;

/** The text of a cell, less what was put around it to make a spreadsheet take it as text. */
export function readCellText(stored: string): string {
  if (stored.length > LONGEST_CELL) throw tooLongCell();
  if (stored.startsWith("'") && FORMULA.test(stored.slice(1))) return cleanCell(stored.slice(1));

  const text = cleanCell(stored);
  if (MARKED_DIGITS.test(text)) return text.slice(1);

  const inner = TEXT_FORMULA.exec(text)?.[1];

  return inner === undefined ? text : cleanCell(inner.replaceAll('""', '"'));
}
