import { paced } from '@/lib/pace';
import type { Budget } from '../limits';
import type { SheetRow } from '../sheet';
import { type Address, readAddress } from './address';
import { putCell, strikeCell } from './put-cell';

/** In cells, for the memory that it takes. */
const COST_OF_A_MERGE = 5;

export interface Merge {
  first: Address;
  last: Address;
}

export function readMerge(range: string, budget: Budget): Merge {
  const [first = '', last = first] = range.split(':');
  budget.spendCells(COST_OF_A_MERGE);

  return { first: readAddress(first), last: readAddress(last) };
}

/**
 * A cell that is merged down is copied into each row that it covers. One that is merged across stays in its first column,
 * or a title would become many headings. No row is added, or a row of double height would be imported twice.
 */
export async function fillMerges(rows: SheetRow[], merges: Merge[], budget: Budget): Promise<SheetRow[]> {
  if (merges.length === 0) return rows;

  // LibreOffice and some libraries keep values under a merge, where no one sees them.
  for await (const { row, merge } of paced(listCovered(rows, merges))) clearCovered(row, merge, budget);

  const filled = rows.filter(({ cells }) => cells.some(Boolean));

  for await (const { row, merge, top } of paced(listCovered(filled, merges))) {
    const { first } = merge;
    const text = top.number === first.row && top.cells[first.column];

    if (!text || row === top) continue;

    putCell(row, first.column, text, budget);
    if (top.struck?.has(first.column)) strikeCell(row, first.column);
    else row.struck?.delete(first.column);
  }

  return filled;
}

function* listCovered(
  rows: SheetRow[],
  merges: Merge[],
): Generator<{ row: SheetRow; merge: Merge; top: SheetRow }> {
  for (const merge of merges) {
    const start = countRowsAbove(rows, merge.first.row);
    const covered = rows.slice(start, countRowsAbove(rows, merge.last.row + 1));

    for (const row of covered) yield { row, merge, top: covered[0] ?? row };
  }
}

function clearCovered({ number, cells }: SheetRow, { first, last }: Merge, budget: Budget): void {
  const from = number === first.row ? first.column + 1 : first.column;
  const to = Math.min(last.column + 1, cells.length);

  budget.spendCells(Math.max(1, to - from));
  cells.fill('', from, to);

  while (cells.at(-1) === '') cells.pop();
}

function countRowsAbove(rows: SheetRow[], number: number): number {
  let [low, high] = [0, rows.length];

  while (low < high) {
    const middle = (low + high) >> 1;

    if ((rows[middle]?.number ?? number) < number) low = middle + 1;
    else high = middle;
  }

  return low;
}
