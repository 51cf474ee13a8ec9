import { Budget, LONGEST_CELL, tooLongCell } from '../limits';
import { readCellText } from '../read-cell-text';
import type { Archive } from './archive';
import { readXml } from './read-xml';
import { RunStrikes, type Strike } from './strikes';

/** How a workbook spells a character that XML cannot hold: `_x000D_`. */
const ESCAPE = /_x([\dA-Fa-f]{4})_/g;

export interface SharedStrings {
  strings: string[];
  /** One for each string. */
  strikes: Strike[];
}

/** The texts that cells refer to by number, cleaned. */
export async function readSharedStrings(archive: Archive, part: string): Promise<SharedStrings> {
  const budget = new Budget();
  const strings: string[] = [];
  const strikes: Strike[] = [];
  const runs = new RunStrikes();
  let stored = '';

  await readXml(archive, part, {
    open: (name, attributes, parent) => runs.open(name, attributes, parent),

    text(text, path) {
      if (!isShownText(path)) return;

      stored = appendRun(stored, text);
      runs.addText(text);
    },

    close(name) {
      if (name !== 'si') return;

      budget.spendCells(1);
      budget.spendText(stored);
      strings.push(readString(stored));
      strikes.push(runs.endString());
      stored = '';
    },
  });

  return { strings, strikes };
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
