import { Budget, LONGEST_CELL, tooLongCell } from '../limits';
import { readCellText } from '../read-cell-text';
import type { Archive } from './archive';
import { readXml } from './read-xml';

/** How a workbook spells a character that XML cannot hold: `_x000D_`. */
const ESCAPE = /_x([\dA-Fa-f]{4})_/g;

/** The texts that cells refer to by number, cleaned. */
export async function readSharedStrings(archive: Archive, part: string): Promise<string[]> {
  const budget = new Budget();
  const strings: string[] = [];
  let stored = '';

  await readXml(archive, part, {
    text(text, path) {
      if (isShownText(path)) stored = appendRun(stored, text);
    },

    close(name) {
      if (name !== 'si') return;

      budget.spendCells(1);
      budget.spendText(stored);
      strings.push(readString(stored));
      stored = '';
    },
  });

  return strings;
}

/** A string is plain, or runs in several fonts. `rPh` is a guide to its pronunciation. */
export function isShownText(path: readonly string[]): boolean {
  return path.at(-1) === 't' && path.at(-2) !== 'rPh';
}

export function appendRun(stored: string, run: string): string {
  if (stored.length > LONGEST_CELL) throw tooLongCell();

  return stored + run;
}

export function readString(stored: string): string {
  return readCellText(
    stored.replace(ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
  );
}
