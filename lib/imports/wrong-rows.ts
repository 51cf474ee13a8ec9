import { type Columns, writeCsv } from '@/lib/csv';
import { inBatches, paced } from '@/lib/pace';
import type { SheetRow } from '@/lib/spreadsheets/sheet';
import type { Column } from './columns/table';
import { rowWords } from './preview';
import type { Row } from './row';

/** The last column of the file of wrong rows. Every layout knows it. */
export const PROBLEM_HEADING = 'Problem';

/** The wrong rows as they were typed, each with what is wrong. It has the columns that are given a heading. */
export async function writeWrongRows(
  rows: Row[],
  headings: Map<Column, string>,
): Promise<string | undefined> {
  const wrong = rows.filter(({ isWrong }) => isWrong);
  if (wrong.length === 0) return undefined;

  const tables = [...new Set(wrong.map(({ table }) => table))];
  const places = new Map(
    tables.map((table) => [table, new Map(table.columns.map((one) => [headings.get(one), one.index]))]),
  );
  const columns: Columns<Row> = Object.create(null);

  for (const heading of [...places.values()].flatMap((byHeading) => [...byHeading.keys()])) {
    if (heading === undefined || heading === PROBLEM_HEADING) continue;

    columns[heading] = ({ table, source }) => writeCell(source, places.get(table)?.get(heading) ?? -1);
  }

  const { field, heading: usual } = wrong.find(({ implied }) => implied)?.implied ?? {};

  if (field && usual) {
    const own = tables.flatMap(({ byField }) => byField.get(field) ?? [])[0];
    const heading = (own && headings.get(own)) ?? usual;
    const write = columns[heading];

    columns[heading] = (row) => write?.(row) || row.implied?.text;
  }

  columns[PROBLEM_HEADING] = (row) => describeProblems(row, headings);

  let text = '';
  for await (const lines of writeCsv(columns, paced(inBatches(wrong, 100)))) text += lines;

  return text;
}

/** A CSV file has no fonts, and a cancelled row must not come back as a good one. */
function writeCell({ cells, struck }: SheetRow, index: number): string | undefined {
  return cells[index] && struck?.has(index) ? `~~${cells[index]}~~` : cells[index];
}

/** By the columns' headings, since their letters are not the same in this file. */
function describeProblems({ table, source, problems }: Row, headings: Map<Column, string>): string {
  const sentences = problems.map(({ column, sentence }) => {
    const found = column && table.columns.find(({ name }) => name === column.name);

    return found ? `${headings.get(found) ?? found.name}: ${sentence}` : sentence;
  });

  return `${rowWords({ sheet: table.sheet, number: source.number })}. ${sentences.join(' ')}`;
}
