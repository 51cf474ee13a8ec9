// What one file may cost to read. `sheet.ts` has the two limits that users are told beforehand.
import { columnLetters, MOST_ROWS } from './sheet';
import { Unreadable } from './unreadable';

/** Rows with something in them, in all sheets. It leaves room for titles, totals and sheets that are not imported. */
export const MOST_ROWS_READ = 3 * MOST_ROWS;

/** A month, hour by hour, fits. */
export const MOST_COLUMNS = 1_000;

/** With the empty ones to the left of a value. */
export const MOST_CELLS = 2_000_000;

/** A workbook stores a repeated text once, so its size says little about this. */
const MOST_CHARACTERS = 20_000_000;

/** Excel's own limits. */
export const LONGEST_CELL = 32_767;
export const LAST_ROW = 1_048_576;

export const MOST_SHEETS = 200;

/** In bytes, of the parts of a workbook that are read. Pictures are not. */
export const LARGEST_UNPACKED = 80_000_000;

const figure = (count: number): string => count.toLocaleString('en-US');

/** Counts what has been read of a file, and stops the reading at the first limit that it passes. */
export class Budget {
  private rows = 0;
  private cells = 0;
  private characters = 0;

  spendRow(): void {
    this.rows += 1;
    if (this.rows > MOST_ROWS_READ) throw tooManyRows();
  }

  spendCells(count: number): void {
    this.cells += count;
    if (this.cells > MOST_CELLS) throw tooMuch(`more than ${figure(MOST_CELLS)} cells`);
  }

  spendText(text: string): void {
    this.characters += text.length;
    if (this.characters > MOST_CHARACTERS) throw tooMuch(`more than ${figure(MOST_CHARACTERS)} characters`);
  }
}

export function tooMuch(what: string): Unreadable {
  return new Unreadable(
    'too_large',
    `The file has ${what}, which is too much to import. Copy only what you need into a new file.`,
  );
}

export function tooManyRows(): Unreadable {
  return new Unreadable(
    'too_many_rows',
    `The file has far more than ${figure(MOST_ROWS)} rows, which is the most that an import takes. Split it.`,
  );
}

export function tooManyColumns(row: string): Unreadable {
  return new Unreadable(
    'too_many_columns',
    `${row} goes past column ${columnLetters(MOST_COLUMNS - 1)}, and an import reads at most ${figure(MOST_COLUMNS)} columns. Delete the columns that you do not need.`,
  );
}

export function tooLongCell(row?: number): Unreadable {
  return tooMuch(`a cell of more than ${figure(LONGEST_CELL)} characters${row ? ` in row ${row}` : ''}`);
}
