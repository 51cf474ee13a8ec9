import type { Sheet, SheetRow } from '@/lib/spreadsheets/sheet';
import type { Layout } from '../kind';
import { headingKey, indexHeadings } from './match-columns';
import { findFirstRecord } from './no-headings';

/** How many rows of titles may stand above the headings. */
const MOST_TITLE_ROWS = 30;

const WORD = /[\p{L}#]/u;

export interface Headed {
  sheet: Sheet;
  /** The places of the first and last row of headings among the sheet's rows. They are usually one. */
  from: number;
  to: number;
  /** Empty if the sheet has none. Its records then start after `to`, which may be -1. */
  headings: string[];
  /** How many of them the layout knows. */
  score: number;
  /** Whether what is above them is a table too, and no title. */
  isBelowTable?: boolean;
  /** Whether a record can be a name and nothing else. */
  isNameEnough: boolean;
}

type Rated = Headed & { width: number };

type IsKnown = (heading: string) => boolean;

/** The first row with the most headings that the layout knows, and among those the most cells. */
export function findHeadings(sheet: Sheet, layout: Layout): Headed {
  const listCandidates = indexHeadings(layout);
  const ignored = new Set(layout.ignored.map(headingKey));
  const isKnown: IsKnown = (heading) =>
    WORD.test(heading) && (listCandidates(heading).length > 0 || ignored.has(headingKey(heading)));

  const isNameEnough = !layout.findMissing((field) => field === 'name');

  const rate = (from: number, to: number, headings: string[]): Rated => {
    const filled = [...new Set(headings)].filter(Boolean);

    return {
      sheet,
      from,
      to,
      headings,
      score: filled.filter(isKnown).length,
      width: filled.length,
      isNameEnough,
    };
  };

  const singles = sheet.rows.slice(0, MOST_TITLE_ROWS + 1).map(({ cells }, at) => rate(at, at, cells));
  const best = singles.toSorted((a, b) => b.score - a.score || b.width - a.width)[0];

  // Among headings that are all unknown, one value may happen to be a known word, like the position "Doctor".
  if (!best || best.score < 2) {
    const widest = Math.max(...singles.map(({ width }) => width));
    const wide = singles.filter(({ width }) => width > widest / 2);

    const likeliest = wide.find(({ score, width }) => score === width) ?? wide[0] ?? rate(0, 0, []);
    const first = findFirstRecord(sheet.rows, likeliest.from, likeliest.score > 0);

    return first === undefined ? likeliest : rate(first - 1, first - 1, []);
  }

  const pairs = [best.from - 1, best.from].flatMap((at) => {
    const [upper, lower] = [sheet.rows[at], sheet.rows[at + 1]];
    if (!upper || lower?.number !== upper.number + 1) return [];

    // The first row of values must never be taken for the lower half of the headings.
    const filled = lower.cells.filter(Boolean);
    const isHeadings = at < best.from || filled.filter(isKnown).length > filled.length / 2;

    return isHeadings ? rate(at, at + 1, joinHeadings(upper, lower, isKnown)) : [];
  });

  const found = pairs.find(({ score }) => score > best.score) ?? best;

  const isComplete = ({ headings }: Rated): boolean => {
    const fields = new Set(headings.flatMap(listCandidates).map(({ field }) => field));

    return !layout.findMissing((field) => fields.has(field));
  };

  return { ...found, isBelowTable: listTableHeads(singles.slice(0, found.from)).some(isComplete) };
}

/** The rows that are mostly known headings, and stand over a row that is mostly not. */
function listTableHeads(rows: Rated[]): Rated[] {
  const isHeadings = ({ score, width }: Rated): boolean => score > Math.max(1, width / 2);

  return rows.filter((row, at) => {
    const next = rows[at + 1];

    return isHeadings(row) && next !== undefined && next.width > 1 && !isHeadings(next);
  });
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
