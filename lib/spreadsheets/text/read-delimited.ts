import { finished } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { paced } from '@/lib/pace';
import {
  Budget,
  LAST_ROW,
  LONGEST_CELL,
  MOST_COLUMNS,
  MOST_ROWS_READ,
  tooLongCell,
  tooManyColumns,
  tooManyRows,
} from '../limits';
import { inPieces } from '../pieces';
import { readCellText } from '../read-cell-text';
import type { SheetRow } from '../sheet';
import { checkQuotes, unclosedQuote } from './quotes';
import { unwrapText } from './unwrap-text';

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  skip_empty_lines: true,
  raw: true,
  // The rest of a very long line stays one cell, and does not become millions.
  ignore_last_delimiters: MOST_COLUMNS + 1,
};

/** The parser is slow over each row that is not as wide as the first, even an empty one. */
const MOST_UNEVEN_ROWS = 2 * MOST_ROWS_READ;

const SPACE = 32;

/** The line under the headings of a Markdown table. */
const RULE = /^(:?-{3,}:?)?$/;

/** The rows of a CSV file, or of pasted cells. */
export async function readDelimited(text: string): Promise<SheetRow[]> {
  const { table, separator } = unwrapText(text);
  const budget = new Budget();
  const rows: SheetRow[] = [];

  await parseRecords(trimEmptyRows(table, separator), separator, (record, raw, number) => {
    const [beyond = ''] = record.splice(MOST_COLUMNS);
    if (beyond.replaceAll(separator, '').trim()) throw tooManyColumns(`Row ${number}`);
    if (record.some(({ length }) => length > LONGEST_CELL)) throw tooLongCell(number);

    const cells = checkQuotes(record, { raw, separator, number }).map(readCellText);
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0 || (separator === '|' && cells.every((cell) => RULE.test(cell)))) return;

    budget.spendRow();
    budget.spendCells(cells.length);
    rows.push({ number, cells });
  });

  return rows;
}

async function parseRecords(
  table: string,
  delimiter: string,
  take: (record: string[], raw: string, number: number) => void,
): Promise<void> {
  const countRows = (): number => parser.info.records + parser.info.empty_lines;

  const parser = parse({
    ...LENIENT,
    delimiter,
    on_record: (entry) => {
      // With `raw`, the library passes this pair, though its types do not say so.
      const { record, raw } = entry as unknown as { record: string[]; raw: string };
      take(record, raw, countRows());

      return null;
    },
  });

  const failure = finished(parser.resume()).catch((error: unknown) => error);

  for await (const piece of paced(inPieces(Buffer.from(table)))) {
    if (parser.errored) break;
    if (countRows() > LAST_ROW || parser.info.invalid_field_length > MOST_UNEVEN_ROWS) throw tooManyRows();

    parser.write(piece);
  }

  parser.end();

  const error = await failure;
  if (error) throw error instanceof CsvError ? unclosedQuote(countRows() + 1) : error;
}

/** Excel writes a line of separators for each row that was ever formatted, which can be a million. */
function trimEmptyRows(table: string, separator: string): string {
  const code = separator.charCodeAt(0);
  const isBlank = (character: number): boolean => character === code || character <= SPACE;

  let end = table.length;
  while (end > 0 && isBlank(table.charCodeAt(end - 1))) end -= 1;

  const restOfLine = table.slice(end).search(/[\r\n]/);

  return restOfLine < 0 ? table : table.slice(0, end + restOfLine);
}
