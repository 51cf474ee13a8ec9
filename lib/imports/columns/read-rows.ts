import { mapPaced } from '@/lib/pace';
import { groupBy } from '@/lib/records';
import { quote } from '@/lib/spreadsheets/cells/misread';
import { columnLetters, UNCALCULATED } from '@/lib/spreadsheets/sheet';
import { listWords } from '@/lib/words';
import type { Layout } from '../kind';
import { Row } from '../row';
import { getLongest } from './field-spec';
import { saysDayFirst } from './remarks';
import type { Table } from './table';

/** How plain text says it, as in Markdown and in the file of wrong rows. */
const STRUCK = /^~~[^~].*~~$/s;

/** What a formula leaves when it fails, and a column that is too narrow when it is copied. */
const CELL_ERROR = /^(#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|CALC!|ERROR!)|#{3,}|Err:\d{3})$/;

/** A letter that a program lost, or UTF-8 that one read as Windows-1252 and saved again: "JosÃ©". */
const GARBLED = /\uFFFD|Ã[¡-¿‰‘“]|â€/;

const NUMERIC_DATE = /^\d\d?[/.-]\d\d?\b/;

/** Why no row of the table can be read as it is mapped. */
export function findObstacle(layout: Layout, table: Table): string | undefined {
  const { sheet, columns } = table;
  const subject = sheet ? `The sheet ${quote(sheet)}` : 'The file';

  const missing = findMissing(layout, table);
  if (missing) return `${subject} needs ${missing}.`;

  const read = columns.filter(({ field, example }) => field && example);
  const rivals = [...groupBy(read, ({ field }) => field).values()].find(({ length }) => length > 1);
  if (!rivals) return undefined;

  const names = listWords(rivals.map(({ name }) => quote(name)));

  return `${subject} has several columns for ${quote(rivals[0]?.spec?.label ?? '')}: ${names}. Keep one, and leave the rest out.`;
}

export function findMissing(layout: Layout, { byField, sheetName }: Table): string | undefined {
  return layout.findMissing((field) => byField.has(field), sheetName);
}

/** The rows of all the tables, with the problems that a cell of any kind can have. */
export async function readRows(tables: Table[]): Promise<Row[]> {
  const rows: Row[][] = [];

  for (const table of tables)
    rows.push(await mapPaced(table.rows, (source) => checkCells(new Row(table, source))));

  return rows.flat();
}

function checkCells(row: Row): Row {
  const { columns } = row.table;

  if (row.source.isHidden) row.warn('This row is hidden in the spreadsheet, and is read like the others.');

  for (const { index, heading, field, spec } of columns) {
    const text = row.source.cells[index] ?? '';
    const longest = getLongest(spec);

    if (field && text && (row.source.struck?.has(index) || STRUCK.test(text)))
      row.reject(
        field,
        'It has text that is struck through. Delete the row or that text, or clear the strikethrough.',
      );

    if (field && text === UNCALCULATED)
      row.reject(
        field,
        'Its formula has no result yet. Open the file in a spreadsheet program, and save it.',
      );
    if (field && GARBLED.test(text)) row.warn(`${quote(text)} seems to have garbled letters.`);
    if (field && CELL_ERROR.test(text)) {
      const sentence = `${quote(text)} is a spreadsheet's error, not a value.`;

      // Free text can say anything, and then so does the report.
      if (spec?.keepsLineBreaks) row.warn(sentence);
      else row.reject(field, sentence);
    }
    if (field && text.length > longest) row.reject(field, `It can be at most ${longest} characters long.`);

    if (field && NUMERIC_DATE.test(text) && saysDayFirst(heading))
      row.rejectText(
        field,
        'has the day first, by its heading. Put the month first in both, or write its name.',
      );
  }

  rejectUnheaded(row);

  return row;
}

/** In a CSV file, a comma that is not in quotes pushes the cells after it along. */
function rejectUnheaded(row: Row): void {
  const { columns } = row.table;
  const lastHeaded = columns.findLast(({ heading }) => heading)?.index ?? Number.POSITIVE_INFINITY;

  const stray = columns.find(
    ({ index, use }) => index > lastHeaded && use === 'unknown' && row.source.cells[index],
  );
  if (!stray) return;

  const cause =
    'Give that column a heading or leave it out, or put quotes around a text that has a comma in it.';
  row.reject(undefined, `Column ${columnLetters(stray.index)} has a value, but no heading. ${cause}`);
}
