// A file that was quick to read can still be laid out so that it is slow to import.
import type { Refusal } from '@/lib/refusal';
import { MOST_CELLS, tooMuch } from '@/lib/spreadsheets/limits';
import { MOST_ROWS, type Sheet } from '@/lib/spreadsheets/sheet';
import { countOf } from '@/lib/words';
import type { Table } from './table';

/** The top of each is searched for headings, with no pause. When I Work's 18 fit on each of 200 sheets. */
const MOST_COLUMNS_IN_ALL = 4_000;

export function checkWidth(sheets: Sheet[]): Refusal | undefined {
  const widths = sheets.map(({ rows }) => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0));

  return widths.reduce((sum, width) => sum + width, 0) > MOST_COLUMNS_IN_ALL
    ? tooMuch(`more than ${countOf(MOST_COLUMNS_IN_ALL, 'column')} in all its sheets`).refusal
    : undefined;
}

export function checkSize(tables: Table[]): Refusal | undefined {
  const count = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  if (count === 0) return { refused: 'no_rows', message: 'The file has headings, but no rows below them.' };
  if (count > MOST_ROWS) return refuseLong(count);

  // In the file of wrong rows, each row has a cell for each column of any sheet.
  const { size: width } = new Set(tables.flatMap(({ columns }) => columns.map(({ name }) => name)));

  return count * width > MOST_CELLS
    ? tooMuch(`${countOf(count, 'row')} of ${countOf(width, 'column')}`).refusal
    : undefined;
}

function refuseLong(count: number): Refusal {
  const message = `The file has ${countOf(count, 'row')}, and an import takes at most ${MOST_ROWS.toLocaleString('en-US')}. Split it.`;

  return { refused: 'too_many_rows', message };
}
