import { stringify } from 'csv-stringify/sync';
import { localTextOf } from '@/lib/time/zones';

/** Each heading, with how a row fills it. */
export type Columns<Row> = Record<string, (row: Row) => string | number | null | undefined>;

/** Without it, Excel reads the file in the computer's own old encoding. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet would run text that starts like this. A number is written as one, and is left alone. */
export const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

export async function* writeCsv<Row>(
  columns: Columns<Row>,
  batches: AsyncIterable<Row[]> | Iterable<Row[]>,
  { isForSpreadsheet = true } = {},
): AsyncGenerator<string> {
  const cells = Object.values(columns);

  yield (isForSpreadsheet ? BYTE_ORDER_MARK : '') + writeLines([Object.keys(columns)]);
  for await (const rows of batches) yield writeLines(rows.map((row) => cells.map((cell) => cell(row))));
}

/** A wall clock that spreadsheets take for a time: `2027-03-09 08:00`. */
export function spreadsheetTime(at: Date, zone: string): string {
  return localTextOf(at, zone).replace('T', ' ');
}

function writeLines(records: unknown[][]): string {
  return stringify(records, {
    record_delimiter: 'windows',
    quoted_match: /[\r\n]/,
    cast: { string: (text) => (FORMULA.test(text) ? `'${text}` : text) },
  });
}

/** @deprecated Use `writeCsv`. */
export const csvOf = writeCsv;
