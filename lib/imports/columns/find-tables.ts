// Which sheets of a file are imported, and where on each the headings and the rows are.
import { isSameValue } from '@/lib/records';
import type { Refusal } from '@/lib/refusal';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { MOST_ROWS, type Sheet, type SheetRow } from '@/lib/spreadsheets/sheet';
import { countOf, listWords } from '@/lib/words';
import type { Layout } from '../kind';
import { KIND_NAMES, type KindName, type Mapping } from '../preview';
import { headingKey, indexHeadings, matchColumns } from './match-columns';
import type { Table } from './table';

/** How many rows of titles may stand above the headings. */
const MOST_TITLE_ROWS = 30;

/** When I Work's export repeats each schedule, hour by hour, on a sheet like this. */
const HOURLY_SHEET = /^hourly - /i;

const TOTAL = /^(grand |sub ?-?)?totals?\b[\w ]{0,12}:?$/i;

export interface Tables {
  tables: Table[];
  notes: string[];
}

interface Headed {
  sheet: Sheet;
  /** The place of the headings among the sheet's rows. */
  at: number;
  /** How many of them the layout knows. */
  score: number;
}

export function findTables(
  sheets: Sheet[],
  kind: KindName,
  layouts: Record<KindName, Layout>,
  mapping: Mapping,
): Tables | Refusal {
  const layout = layouts[kind];
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) return { refused: 'empty', message: 'The file is empty.' };

  const all = filled
    .filter(({ name }) => filled.length === 1 || !HOURLY_SHEET.test(name ?? ''))
    .map((sheet) => findHeadings(sheet, layout));
  const ours = all.filter((headed) => !findLikelierKind(headed, layouts));

  const made = (ours.length > 0 ? ours : all).map((headed) => makeTable(headed, layout, mapping));
  const complete = made.filter(({ table }) => !layout.findMissing((field) => table.byField.has(field)));

  const other = ours.length === 0 && all[0] && findLikelierKind(all[0], layouts);
  if (other && complete.length === 0 && Object.keys(mapping).length === 0)
    return { refused: 'other_kind', message: `This looks like a file of ${other}, not of ${kind}.` };

  // With none complete, the likeliest is shown, to have its columns mapped.
  const read = complete.length > 0 ? complete : made.toSorted((a, b) => b.score - a.score).slice(0, 1);
  const tables = read.map(({ table, sheet }) => ({
    ...table,
    sheet: read.length > 1 ? sheet.name : undefined,
  }));

  const count = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  if (count === 0) return { refused: 'no_rows', message: 'The file has headings, but no rows below them.' };
  if (count > MOST_ROWS) return refuseLong(count);

  const unread = filled.filter((sheet) => !read.some((one) => one.sheet === sheet));
  const notes = [
    ...noteUnread(unread, kind),
    ...(other ? [`Its headings look more like those of ${other} than of ${kind}.`] : []),
    ...read.flatMap(({ notes, sheet }) =>
      notes.map((note) => (read.length > 1 ? `Sheet ${quote(sheet.name ?? '')}: ${note}` : note)),
    ),
  ];

  return { tables, notes };
}

/** The first row with the most headings that the layout knows, and among those the most cells. */
function findHeadings(sheet: Sheet, layout: Layout): Headed {
  const listCandidates = indexHeadings(layout);
  const ignored = new Set(layout.ignored.map(headingKey));

  const scored = sheet.rows.slice(0, MOST_TITLE_ROWS + 1).map(({ cells }, at) => {
    const filled = [...new Set(cells)].filter(Boolean);
    const known = filled.filter((cell) => listCandidates(cell).length > 0 || ignored.has(headingKey(cell)));

    return { sheet, at, score: known.length, width: filled.length };
  });

  // Among headings that are all unknown, one value may happen to be a known word, like the position "Doctor".
  const widest = Math.max(...scored.map(({ width }) => width));
  const firstWide = scored.find(({ width }) => width > widest / 2);
  const best = scored.toSorted((a, b) => b.score - a.score || b.width - a.width)[0];

  return (best && best.score > 1 ? best : firstWide) ?? { sheet, at: 0, score: 0 };
}

/** A workbook may hold a sheet for each kind, and a name or an address is a column of several. */
function findLikelierKind({ sheet, score }: Headed, layouts: Record<KindName, Layout>): KindName | undefined {
  const [likeliest] = KIND_NAMES.map((kind) => ({ kind, ...findHeadings(sheet, layouts[kind]) })).sort(
    (a, b) => b.score - a.score,
  );

  return likeliest && likeliest.score > Math.max(score, 1) ? likeliest.kind : undefined;
}

function makeTable(
  headed: Headed,
  layout: Layout,
  mapping: Mapping,
): Headed & { table: Table; notes: string[] } {
  const { sheet, at } = headed;
  const { number, cells: headings } = sheet.rows[at] ?? { number: 1, cells: [] };

  // A long report repeats its headings on every page.
  const below = sheet.rows
    .slice(at + 1)
    .filter(({ cells }) => cells[0] !== headings[0] || !isSameValue(cells, headings));
  const totals = new Set(below.filter(isTotal));
  const rows = below.filter((row) => !totals.has(row));

  const columns = matchColumns(layout, headings, rows, mapping);
  const byField = new Map(columns.flatMap((column) => (column.field ? [[column.field, column]] : [])));

  const notes = [
    (at > 0 || headed.score < 2) &&
      `Row ${number} is read as the headings${at > 0 ? ', and what is above it is left out' : ''}.`,
    totals.size > 0 && noteTotals([...totals]),
  ].filter((note) => note !== false);

  return { ...headed, table: { headingRow: number, columns, byField, rows }, notes };
}

/** "Total" and numbers. A hospital called Total Pet Care has words in its other cells, or more in its name. */
function isTotal({ cells }: SheetRow): boolean {
  const first = cells.find(Boolean) ?? '';
  if (!TOTAL.test(first)) return false;

  const others = cells.filter((cell) => cell && cell !== first);
  const isOnlyTheWord = /totals?( hours| shifts| rows)?:?$/i.test(first);

  return (
    isOnlyTheWord && others.every((cell) => /^[$\d\s.,:-]+$/.test(cell) && !/^\d{4}-\d\d-\d\d/.test(cell))
  );
}

function noteTotals(totals: SheetRow[]): string {
  const first = totals[0]?.number;

  return totals.length === 1
    ? `Row ${first} is a total, and is left out.`
    : `${countOf(totals.length, 'row')} of totals are left out, the first in row ${first}.`;
}

function noteUnread(sheets: Sheet[], kind: KindName): string[] {
  const names = sheets.map(({ name }) => quote(name ?? ''));

  return names.length > 0
    ? [`Left out, as no list of ${kind}: the ${names.length > 1 ? 'sheets' : 'sheet'} ${listWords(names)}.`]
    : [];
}

function refuseLong(count: number): Refusal {
  const message = `The file has ${countOf(count, 'row')}, and an import takes at most ${MOST_ROWS.toLocaleString('en-US')}. Split it.`;

  return { refused: 'too_many_rows', message };
}
