// Which sheets of a file are imported, and the table on each.

import type { Refusal } from '@/lib/refusal';
import { quote } from '@/lib/spreadsheets/cells/misread';
import type { Sheet, SheetRow } from '@/lib/spreadsheets/sheet';
import { listWords } from '@/lib/words';
import type { Layout } from '../kind';
import { KIND_NAMES, type KindName, type Mapping, type OtherKind, rowWords } from '../preview';
import { checkSize, checkWidth } from './check-size';
import { findHeadings, type Headed } from './find-headings';
import { findRecords } from './find-records';
import { matchColumns } from './match-columns';
import { findMissing } from './read-rows';
import type { Table } from './table';

/** When I Work's export repeats each schedule, hour by hour, on a sheet like this. */
const HOURLY_SHEET = /^hourly - /i;

const ZERO = /^\$?0[0.:]*$/;
const UNTICKED = /^false$/i;

export interface Tables {
  tables: Table[];
  notes: string[];
  likelier?: KindName;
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

  const searched = filled.filter(({ name }) => filled.length === 1 || !HOURLY_SHEET.test(name ?? ''));
  const tooWide = checkWidth(searched);
  if (tooWide) return tooWide;

  const all = searched.map((sheet) => findHeadings(sheet, layout));
  const likelierKinds = all.map((headed) => findLikelierKind(headed, kind, layouts));
  const ours = all.filter((_, index) => !likelierKinds[index]);

  const made = (ours.length > 0 ? ours : all).map((headed) => makeTable(headed, layout, mapping));
  const complete = made.filter(({ table }) => !findMissing(layout, table));

  const other = ours.length === 0 && likelierKinds[0];
  if (other && complete.length === 0 && Object.keys(mapping).length === 0)
    return refuseOtherKind(other, kind);

  // With none complete, the likeliest is shown, to have its columns mapped.
  const read = complete.length > 0 ? complete : made.toSorted((a, b) => b.score - a.score).slice(0, 1);
  const tables = read.map(({ table, sheet }) => ({
    ...table,
    sheet: read.length > 1 ? sheet.name : undefined,
  }));

  const wrongSize = checkSize(tables);
  if (wrongSize) return wrongSize;

  const stacked = complete.find(({ otherHeadings }) => otherHeadings);
  if (stacked?.otherHeadings)
    return refuseStacked(filled.length > 1 ? stacked.sheet.name : undefined, stacked.otherHeadings);

  const lacking = made.filter((one) => !read.includes(one) && one.score > 1 && !other);
  const unread = filled.filter((sheet) => ![...read, ...lacking].some((one) => one.sheet === sheet));
  const notes = [
    ...noteUnread(unread, kind),
    ...lacking.map(
      ({ table }) =>
        `The sheet ${quote(table.sheetName ?? '')} is left out: it needs ${findMissing(layout, table)}.`,
    ),
    ...(other ? [`Its headings look more like those of ${other} than of ${kind}.`] : []),
    ...read.flatMap(({ notes, sheet }) =>
      notes.map((note) => (read.length > 1 ? `Sheet ${quote(sheet.name ?? '')}: ${note}` : note)),
    ),
  ];

  return { tables, notes, likelier: other || undefined };
}

/** A workbook may hold a sheet for each kind, and a name or an address is a column of several. */
function findLikelierKind(
  { sheet, score }: Headed,
  asked: KindName,
  layouts: Record<KindName, Layout>,
): KindName | undefined {
  const [likeliest] = KIND_NAMES.filter((kind) => kind !== asked)
    .map((kind) => ({ kind, ...findHeadings(sheet, layouts[kind]) }))
    .sort((a, b) => b.score - a.score);

  return likeliest && likeliest.score > Math.max(score, 1) ? likeliest.kind : undefined;
}

function makeTable(
  headed: Headed,
  layout: Layout,
  mapping: Mapping,
): Headed & { table: Table; notes: string[]; otherHeadings?: number } {
  const { headings, rows, notes, otherHeadings } = findRecords(headed);

  const columns = matchColumns(layout, headings, rows, mapping);
  const byField = new Map(columns.flatMap((column) => (column.field ? [[column.field, column]] : [])));
  const headingRow = headed.sheet.rows[headed.to]?.number ?? 1;

  return {
    ...headed,
    otherHeadings,
    table: {
      sheetName: headed.sheet.name,
      headingRow,
      columns,
      byField,
      rows: rows.filter((row) => !isUnfilled(row)),
    },
    notes: [...noteHeadings(headed, headingRow), ...notes],
  };
}

/** A form's spare row, which has only unticked boxes and its formulas' zeros. */
function isUnfilled({ cells }: SheetRow): boolean {
  return cells.every((cell) => !cell || UNTICKED.test(cell) || ZERO.test(cell));
}

function noteHeadings({ from, to, score, headings }: Headed, number: number): string[] {
  if (headings.length === 0 || (to === 0 && score > 1)) return [];

  const subject = from === to ? `Row ${number} is` : `Rows ${number - 1} and ${number} are`;
  const above = from > 0 ? `, and what is above ${from === to ? 'it' : 'them'} is left out` : '';

  return [`${subject} read as the headings${above}.`];
}

function noteUnread(sheets: Sheet[], kind: KindName): string[] {
  const names = sheets.map(({ name }) => quote(name ?? ''));

  return names.length > 0
    ? [`Left out, as no list of ${kind}: the ${names.length > 1 ? 'sheets' : 'sheet'} ${listWords(names)}.`]
    : [];
}

function refuseStacked(sheet: string | undefined, number: number): Refusal {
  const message = `${rowWords({ sheet, number })} starts another table, with other columns. Give it the same columns, or a sheet or file of its own.`;

  return { refused: 'several_tables', message };
}

function refuseOtherKind(likelier: KindName, asked: KindName): OtherKind {
  return {
    refused: 'other_kind',
    message: `This looks like a file of ${likelier}, not of ${asked}.`,
    likelier,
  };
}
