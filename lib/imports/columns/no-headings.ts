// Cells are often pasted without the row of headings above them.
import type { SheetRow } from '@/lib/spreadsheets/sheet';

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?';

/** Longer than any of the values below. */
const LONGEST_TESTED = 100;

/** What a record holds, and a heading does not. */
const VALUES = Object.values({
  numericDate: /^([a-z]{3,9}\.?,? )?\d{1,4}[/.-]\d\d?\b/i,
  writtenDate: new RegExp(`^([a-z]{3,9}\\.?,? )?(${MONTH} \\d\\d?(?!\\d)|\\d\\d?[ -]${MONTH})`, 'i'),
  time: /^\d\d?(:\d\d| ?[ap]\.?m?\b| ?(–|-|to) ?\d)/i,
  email: /^[^\s@]+@[^\s@]+\.\w+$/,
  phone: /^(\+?1[ .-]?)?\(?\d{3}\)?[ .-]?\d{3}[ .-]?\d{4}\b/,
  street: /^\d+ .+ (st|street|ave|avenue|rd|road|blvd|dr|drive|ln|lane|way|hwy|pkwy)\b/i,
});

/** Where the records start, if the row that would be taken for the headings is one of them. */
export function findFirstRecord(rows: SheetRow[], at: number, hasKnownWord: boolean): number | undefined {
  const [cells = [], below] = [rows[at]?.cells, rows[at + 1]?.cells];

  // Beside a known heading, a date may head a column. Then what is below it is no date.
  const isRecord = cells.some(
    (cell, index) => isValue(cell) && (!hasKnownWord || !below || isValue(below[index])),
  );

  return isRecord ? rows.findIndex((row) => row.cells.some(isValue)) : undefined;
}

export function noteNoHeadings(rows: SheetRow[], first: number): string {
  const above = first > 0 ? ` What is above row ${rows[first]?.number} is left out.` : '';

  return `No row looks like headings, so the columns go by their letters.${above}`;
}

function isValue(cell = ''): boolean {
  return VALUES.some((pattern) => pattern.test(cell.slice(0, LONGEST_TESTED)));
}
