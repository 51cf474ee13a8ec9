// Below the headings, a sheet has rows that are not records. Each kind is left out, with a note if it could be missed.
import { type SheetRow, UNCALCULATED } from '@/lib/spreadsheets/sheet';
import { countOf } from '@/lib/words';
import { countClosingRows } from './closing-words';
import type { Headed } from './find-headings';
import { noteNoHeadings } from './no-headings';
import { findUnit, saysDayFirst } from './remarks';

const HINT =
  /^[([]?(-*|required|optional|text|number|count|usd|\$|[dmy]{1,4}([/.-][dmy]{1,4}){2}|h?h:mm( am\/pm)?)[)\]]?$/i;

const TOTAL = /^(grand |sub ?-?)?totals?( (hours|shifts|rows|hospitals|people|doctors))?(:? ?[\d,.]+|:)?$/i;
const AMOUNT = /^(?!\d{4}-\d\d-\d\d)[$\d\s.,:-]+(h|hrs?|hours|min|minutes|shifts?|rows?)?$/i;

const FOOTER =
  /^(page \d+( of \d+)?$|\* ?\p{L}[^*]*$|(notes?|source|count):|(printed|exported|generated|(last )?updated)(:| (on|at|by|from)\b))/iu;
const WORDY = /[\p{L}\p{N}#]/u;

export interface Records {
  /** With the units that stood below them: "Break (hours)" */
  headings: string[];
  rows: SheetRow[];
  notes: string[];
  /** The number of a row that has the headings again, in other columns. */
  otherHeadings?: number;
}

export function findRecords({ sheet, from, to, headings, isBelowTable, isNameEnough }: Headed): Records {
  const above = new Set(sheet.rows.slice(0, to + 1).map(rowKey));
  const below = sheet.rows.slice(to + 1);
  const units = below[0] && isUnits(below[0]) ? below.shift() : undefined;

  const rows: SheetRow[] = [];
  const totals: SheetRow[] = [];
  const footers: SheetRow[] = [];

  for (const row of below) {
    // A long report repeats its title and headings on every page.
    if (isRule(row) || above.has(rowKey(row)) || repeatsHeadings(row, headings)) continue;

    (isTotal(row) ? totals : isFooter(row) ? footers : rows).push(row);
  }

  if (!isNameEnough) footers.push(...rows.splice(rows.length - countClosingRows(rows)));
  footers.sort((a, b) => a.number - b.number);

  return {
    headings: headings.map((heading, index) => addUnit(heading, units?.cells[index] ?? '')),
    rows,
    otherHeadings: (isBelowTable ? sheet.rows[from] : findOtherHeadings(rows, headings))?.number,
    notes: [
      ...(headings.length === 0 ? [noteNoHeadings(sheet.rows, to + 1)] : []),
      ...(units && !isRule(units)
        ? [`Row ${units.number} is read as units and formats, not as a record.`]
        : []),
      ...noteLeftOut(totals, 'total'),
      ...noteLeftOut(footers, 'footer'),
    ],
  };
}

function isUnits({ cells }: SheetRow): boolean {
  return cells.every((cell) => findUnit(asRemark(cell)) || HINT.test(cell));
}

function addUnit(heading: string, cell: string): string {
  const remark = asRemark(cell);

  return heading && (findUnit(remark) || saysDayFirst(remark)) ? `${heading} ${remark}` : heading;
}

function asRemark(cell: string): string {
  return `(${cell.replace(/[()[\]]/g, '')})`;
}

/** Nothing but dashes, or other marks that draw a line. */
function isRule({ cells }: SheetRow): boolean {
  return !cells.some((cell) => WORDY.test(cell));
}

function rowKey({ cells }: SheetRow): string {
  return cells
    .slice(0, cells.findLastIndex(Boolean) + 1)
    .join('\t')
    .toLowerCase();
}

/** Some of them, each in its own column, and nothing else. */
function repeatsHeadings({ cells }: SheetRow, headings: string[]): boolean {
  const isOwn = (cell: string, index: number): boolean =>
    cell.toLowerCase() === headings[index]?.toLowerCase();

  return cells.every((cell, index) => !cell || isOwn(cell, index)) && cells.filter(Boolean).length > 1;
}

/** A record may tick a column by repeating its heading, so at least one must have moved. */
function findOtherHeadings(rows: SheetRow[], headings: string[]): SheetRow | undefined {
  const known = new Set(headings.filter(Boolean).map((heading) => heading.toLowerCase()));
  const isKnown = (cell: string): boolean => known.has(cell.toLowerCase());

  return rows.find(
    ({ cells }) =>
      cells.filter(isKnown).length > Math.max(1, cells.filter(Boolean).length / 2) &&
      cells.some((cell, index) => isKnown(cell) && cell.toLowerCase() !== headings[index]?.toLowerCase()),
  );
}

/** "Total" and numbers. A hospital called Total Pet Care has more in its name. */
function isTotal({ cells }: SheetRow): boolean {
  const first = cells.find(Boolean) ?? '';
  const isAmount = (cell: string): boolean => !cell || cell === UNCALCULATED || AMOUNT.test(cell);

  return TOTAL.test(first) && cells.every((cell) => cell === first || isAmount(cell));
}

function isFooter({ cells }: SheetRow): boolean {
  return cells.every((cell) => !cell || FOOTER.test(cell));
}

function noteLeftOut([first, ...others]: SheetRow[], noun: string): string[] {
  if (!first) return [];

  return others.length === 0
    ? [`Row ${first.number} is a ${noun}, and is left out.`]
    : [`${countOf(others.length + 1, 'row')} of ${noun}s are left out, the first in row ${first.number}.`];
}
