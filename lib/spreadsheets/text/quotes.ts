// The parser is told to forgive stray quotes, as in `5" bandage`. These are the cases that it then gets wrong.
import { Unreadable } from '../unreadable';

const QUOTED_THEN_SPACES = /^"(.*)"[^\S\r\n]+$/s;
const LINE_BREAK = /\r\n?|\n/;

interface Source {
  /** The row as the file has it. */
  raw: string;
  separator: string;
  number: number;
}

/** The cells of a row, unless a quote that was left open has swallowed the rows below. */
export function checkQuotes(cells: string[], source: Source): string[] {
  if (!source.raw.includes('"')) return cells;

  return cells.map((cell) => {
    if (!cell.startsWith('"') && !LINE_BREAK.test(cell)) return cell;

    const isWellQuoted = source.raw.includes(`"${cell.replaceAll('"', '""')}"`);
    const text = isWellQuoted ? cell : QUOTED_THEN_SPACES.exec(cell)?.[1];

    if (LINE_BREAK.test(cell) && (text === undefined || holdsWholeRows(cells, cell, source.separator)))
      throw unclosedQuote(source.number);

    return text ?? cell;
  });
}

export function unclosedQuote(row: number): Unreadable {
  return new Unreadable(
    'unclosed_quote',
    `Row ${row} has a cell that opens with a quotation mark (") and is not closed by one. Remove the mark, or close it.`,
  );
}

/**
 * Two stray quotes in one column, such as ditto marks, make a well-formed cell of all that lies between.
 * Its lines then have just the separators of whole rows, and none with the space that follows a comma in prose.
 */
function holdsWholeRows(cells: string[], cell: string, separator: string): boolean {
  if (cells.length < 3 || cell.includes(`${separator} `)) return false;

  const counts = cell.split(LINE_BREAK).map((line) => line.split(separator).length - 1);
  const column = cells.indexOf(cell);

  return counts[0] === cells.length - 1 - column && counts.at(-1) === column;
}
