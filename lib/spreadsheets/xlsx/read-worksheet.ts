import { quote } from '../cells/misread';
import { type Budget, MOST_COLUMNS, tooManyColumns } from '../limits';
import type { SheetRow } from '../sheet';
import { readAddress } from './address';
import type { Archive } from './archive';
import { fillMerges, type Merge, readMerge } from './merged-cells';
import { putCell, strikeCell } from './put-cell';
import type { Worksheet } from './read-contents';
import { appendRun, isShownText } from './read-shared-strings';
import { type Attributes, isTrue, readXml } from './read-xml';
import { RunStrikes } from './strikes';
import { isStruck, type StoredCell, type Workbook, writeCell } from './write-cell';

/** The rows that have something in them. The size that a sheet declares is often wrong, and is not asked. */
export async function readWorksheet(
  archive: Archive,
  worksheet: Worksheet,
  workbook: Workbook,
  budget: Budget,
): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const merges: Merge[] = [];
  const runs = new RunStrikes();

  let row: SheetRow = { number: 0, cells: [] };
  let column = -1;
  let cell: StoredCell | undefined;

  function openRow({ r, hidden }: Attributes): void {
    const number = r ? Number(r) : row.number + 1;
    if (!Number.isSafeInteger(number) || number <= row.number) throw new Error('The rows are out of order');

    row = isTrue(hidden) ? { number, cells: [], isHidden: true } : { number, cells: [] };
    column = -1;
  }

  function openCell({ r, t = 'n', s = '0' }: Attributes): void {
    column = r ? readAddress(r).column : column + 1;
    cell = { type: t, style: Number(s), hasFormula: false };
  }

  function closeCell(): void {
    const text = cell && writeCell(cell, workbook);
    const hasStrike = cell && isStruck(cell, runs.endString(), workbook);
    cell = undefined;
    if (!text) return;

    if (column >= MOST_COLUMNS)
      throw tooManyColumns(`Row ${row.number} of the sheet ${quote(worksheet.name)}`);

    if (row.cells.length === 0) {
      budget.spendRow();
      rows.push(row);
    }

    putCell(row, column, text, budget);
    if (hasStrike) strikeCell(row, column);
  }

  await readXml(archive, worksheet.part, {
    open(name, attributes, parent) {
      if (name === 'row' && parent === 'sheetData') openRow(attributes);
      else if (name === 'c' && parent === 'row') openCell(attributes);
      else if (name === 'f' && cell) cell.hasFormula = true;
      else if ((name === 'v' || name === 'is') && cell) cell.value = '';
      else if (name === 'mergeCell') merges.push(readMerge(attributes.ref ?? '', budget));
      else if (cell) runs.open(name, attributes, parent);
    },

    text(text, path) {
      if (!cell || !(path.at(-1) === 'v' || isShownText(path))) return;

      cell.value = appendRun(cell.value ?? '', text);
      runs.addText(text);
    },

    close(name) {
      if (name === 'c') closeCell();
    },
  });

  return fillMerges(rows, merges, budget);
}
