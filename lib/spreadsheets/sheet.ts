// What every kind of spreadsheet is read into. Shared with the browser, so it imports nothing.

export const LARGEST_FILE = 10_000_000;

/** Below the headings, in all the sheets that are imported. */
export const MOST_ROWS = 20_000;

/** The text of a cell whose formula was saved without its result. */
export const UNCALCULATED = '#UNCALCULATED!';

export interface Sheet {
  /** A CSV file's has none. */
  name?: string;
  /** Only those with something in them. */
  rows: SheetRow[];
}

export interface SheetRow {
  /** As a spreadsheet program numbers it, from 1. */
  number: number;
  /** Cleaned text. A workbook's dates are `2027-03-09`, its times `08:00`, and both `2027-03-09 08:00`. */
  cells: string[];
  /** Hidden in its workbook, by hand or by a filter. */
  isHidden?: boolean;
  /** The places of the cells whose text is struck through, in whole or in part. */
  struck?: Set<number>;
}

/** 0 is "A", and 26 is "AA". */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));

  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
