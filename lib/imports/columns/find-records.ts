// Below the headings, a sheet has rows that are not records. Each kind is left out, with a note if it could be missed.
import { isSameValue } from '@/lib/records';
import type { SheetRow } from '@/lib/spreadsheets/sheet';
import { countOf } from '@/lib/words';
import type { Headed } from './find-headings';

const UNIT = /^[([]?(?:in )?(min|mins|minutes|h|hr|hrs|hours)\.?[)\]]?$/i;
const HINT =
  /^[([]?(-*|required|optional|text|number|count|usd|\$|[dmy]{1,4}([/.-][dmy]{1,4}){2}|h?h:mm( am\/pm)?)[)\]]?$/i;

const TOTAL = /^(grand |sub ?-?)?totals?( (hours|shifts|rows|hospitals|people|doctors))?(:? ?[\d,.]+|:)?$/i;
const AMOUNT = /^(?!\d{4}-\d\d-\d\d)[$\d\s.,:-]+(h|hrs?|hours|min|minutes|shifts?|rows?)?$/i;

const FOOTER = /^(page \d+( of \d+)?$|(printed|exported|generated)(:| (on|at|by|from)\b))/i;
const WORDY = /[\p{L}\p{N}#]/u;

export interface Records {
  /** With the units that stood below them: "Break (hours)" */
  headings: string[];
  rows: SheetRow[];
  notes: string[];
}

export function findRecords({ sheet, to, headings }: Headed): Records {
  const above = sheet.rows.slice(0, to + 1);
  const below = sheet.rows.slice(to + 1);
  const units = below[0] && isUnits(below[0]) ? below.shift() : undefined;

  const rows: SheetRow[] = [];
  const totals: SheetRow[] = [];
  const footers: SheetRow[] = [];

  for (const row of below) {
    if (isRule(row) || isRepeat(row, above)) continue;

    (isTotal(row) ? totals : isFooter(row) ? footers : rows).push(row);
  }

  return {
    headings: headings.map((heading, index) => addUnit(heading, units?.cells[index] ?? '')),
    rows,
    notes: [
      ...(units && !isRule(units)
        ? [`Row ${units.number} is read as units and formats, not as a record.`]
        : []),
      ...noteLeftOut(totals, 'total'),
      ...noteLeftOut(footers, 'footer'),
    ],
  };
}

function isUnits({ cells }: SheetRow): boolean {
  return cells.every((cell) => UNIT.test(cell) || HINT.test(cell));
}

function addUnit(heading: string, cell: string): string {
  const unit = UNIT.exec(cell)?.[1];

  return heading && unit ? `${heading} (${/^h/i.test(unit) ? 'hours' : 'minutes'})` : heading;
}

/** Nothing but dashes, or other marks that draw a line. */
function isRule({ cells }: SheetRow): boolean {
  return !cells.some((cell) => WORDY.test(cell));
}

/** A long report repeats its title and headings on every page. */
function isRepeat({ cells }: SheetRow, above: SheetRow[]): boolean {
  return above.some((row) => row.cells[0] === cells[0] && isSameValue(row.cells, cells));
}

/** "Total" and numbers. A hospital called Total Pet Care has more in its name. */
function isTotal({ cells }: SheetRow): boolean {
  const first = cells.find(Boolean) ?? '';

  return TOTAL.test(first) && cells.every((cell) => !cell || cell === first || AMOUNT.test(cell));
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
