import { print } from './terminal';

const GAP = '  ';
const NARROWEST = 100;

/** Prints rows under their headings, with long cells wrapped to fit the terminal. */
export function printTable(headings: string[], rows: string[][]): void {
  // Where no terminal is watching, each row stays on one line, for grep.
  const room = process.stdout.isTTY ? Math.max(process.stdout.columns, NARROWEST) : Number.POSITIVE_INFINITY;
  const widest = Math.floor(room / Math.max(1, headings.length - 0.5));

  const all = [headings, ...rows];
  const widths = headings.map((_, column) =>
    Math.min(widest, Math.max(...all.map((row) => row[column]?.length ?? 0))),
  );

  for (const row of all) {
    const cells = row.map((text, column) => wrapText(text, widths[column] ?? 0));

    for (let line = 0; cells.some((lines) => line < lines.length); line += 1) {
      print(
        cells
          .map((lines, column) => (lines[line] ?? '').padEnd(widths[column] ?? 0))
          .join(GAP)
          .trimEnd(),
      );
    }
  }
}

function wrapText(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${Math.max(0, width - 1)}}(?=\\s|$)|\\S+`, 'g')) ?? [];
}
