import { type Columns, csvOf } from '@/lib/csv';
import { inBatches, paced } from '@/lib/pace';
import type { Column } from './columns/table';
import { rowWords } from './preview';
import type { Row } from './row';

/** The last column of the file of wrong rows. Every layout knows it. */
export const PROBLEM_HEADING = 'Problem';

/** The wrong rows as they were typed, less any wages, each with what is wrong. Undefined if there are none. */
export async function writeWrongRows(rows: Row[]): Promise<string | undefined> {
  const wrong = rows.filter(({ isWrong }) => isWrong);
  if (wrong.length === 0) return undefined;

  const tables = [...new Set(wrong.map(({ table }) => table))];
  const columns: Columns<Row> = Object.create(null);

  for (const { name } of tables.flatMap((table) => table.columns.filter(isKept))) {
    const indexes = new Map(
      tables.map((table) => [table, table.columns.find((one) => one.name === name)?.index]),
    );

    columns[name] = (row) => row.source.cells[indexes.get(row.table) ?? -1];
  }

  columns[PROBLEM_HEADING] = describeProblems;

  let text = '';
  for await (const lines of csvOf(columns, paced(inBatches(wrong, 100)))) text += lines;

  return text;
}

function isKept({ use, name }: Column): boolean {
  return use !== 'wages' && name !== PROBLEM_HEADING;
}

/** By the columns' names, since their letters are not the same in this file. */
function describeProblems({ table, source, problems }: Row): string {
  const sentences = problems.map(({ column, sentence }) =>
    column ? `${column.name}: ${sentence}` : sentence,
  );

  return `${rowWords({ sheet: table.sheet, number: source.number })}. ${sentences.join(' ')}`;
}
