import type { Budget } from '../limits';
import type { SheetRow } from '../sheet';

/** A workbook leaves its empty cells out, so those to the left are filled in. */
export function putCell({ cells }: SheetRow, column: number, text: string, budget: Budget): void {
  budget.spendCells(Math.max(1, column + 1 - cells.length));
  budget.spendText(text);

  while (cells.length < column) cells.push('');
  cells[column] = text;
}

export function strikeCell(row: SheetRow, column: number): void {
  row.struck ??= new Set();
  row.struck.add(column);
}
