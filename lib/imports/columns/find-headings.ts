import type { Sheet, SheetRow } from '@/lib/spreadsheets/sheet';
import type { Layout } from '../kind';
import { headingKey, indexHeadings } from './match-columns';

/** How many rows of titles may stand above the headings. */
const MOST_TITLE_ROWS = 30;

export interface Headed {
  sheet: Sheet;
  /** The places of the first and last row of headings among the sheet's rows. They are usually one. */
  from: number;
  to: number;
  headings: string[];
  /** How many of them the layout knows. */
  score: number;
}

type IsKnown = (heading: string) => boolean;

/** The first row with the most headings that the layout knows, and among those the most cells. */
export function findHeadings(sheet: Sheet, layout: Layout): Headed {
  const listCandidates = indexHeadings(layout);
  const ignored = new Set(layout.ignored.map(headingKey));
  const isKnown: IsKnown = (heading) =>
    listCandidates(heading).length > 0 || ignored.has(headingKey(heading));

  const rate = (from: number, to: number, headings: string[]): Headed & { width: number } => {
    const filled = [...new Set(headings)].filter(Boolean);

    return { sheet, from, to, headings, score: filled.filter(isKnown).length, width: filled.length };
  };

  const singles = sheet.rows.slice(0, MOST_TITLE_ROWS + 1).map(({ cells }, at) => rate(at, at, cells));
  const best = singles.toSorted((a, b) => b.score - a.score || b.width - a.width)[0];

  // Among headings that are all unknown, one value may happen to be a known word, like the position "Doctor".
  if (!best || best.score < 2) {
    const widest = Math.max(...singles.map(({ width }) => width));

    return singles.find(({ width }) => width > widest / 2) ?? rate(0, 0, []);
  }

  const pairs = [best.from - 1, best.from].flatMap((at) => {
    const [upper, lower] = [sheet.rows[at], sheet.rows[at + 1]];
    if (!upper || lower?.number !== upper.number + 1) return [];

    // The first row of values must never be taken for the lower half of the headings.
    const filled = lower.cells.filter(Boolean);
    const isHeadings = at < best.from || filled.filter(isKnown).length > filled.length / 2;

    return isHeadings ? rate(at, at + 1, joinHeadings(upper, lower, isKnown)) : [];
  });

  return pairs.find(({ score }) => score > best.score) ?? best;
}

/** "Start" over "Date" and "Time" makes "Start Date" and "Start Time". */
function joinHeadings(upper: SheetRow, lower: SheetRow, isKnown: IsKnown): string[] {
  let group = '';

  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, index) => {
    const [above = '', own = ''] = [upper.cells[index], lower.cells[index]];

    // A heading that is merged downward stands over no other column.
    if (!own || own === above) {
      group = '';
      return above;
    }

    group = above || group;
    const joined = `${group} ${own}`.trim();

    return isKnown(own) && !isKnown(joined) ? own : joined;
  });
}
