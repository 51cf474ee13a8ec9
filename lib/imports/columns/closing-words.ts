// Cells that are copied from a letter bring its last lines along.
import type { SheetRow } from '@/lib/spreadsheets/sheet';

const MOST_LINES = 10;

const CLOSING =
  /^((many )?thanks|thank you|thx|(any )?questions|cheers|sincerely|((best|kind|warm) )?regards|best(?=\W*$))\b/i;
const PHONE = /\(?\d{3}\)?[ .-]?\d{3}[ .-]?\d{4}/g;

/** Words with a number or a day in them may be one more record, or a change to one. */
const DETAIL = /\d|\b((mon|tues|wednes|thurs|fri|satur|sun)days?|today|tonight|tomorrow)\b/i;

/** In lower case, less the words that a name has in lower case too. */
const PLAIN_WORD = /(?<!\S)(?!(of|the|and|at|for|in|on|de|del|la|van|von)\b)\p{Ll}+(?![\w@])/gu;

/** How many of the last rows are a sentence and its signature, each in one cell, below a row of several. */
export function countClosingRows(rows: SheetRow[]): number {
  const last = rows.slice(-MOST_LINES - 1).map(({ cells }) => cells.filter(Boolean));
  const tableEnd = last.findLastIndex(({ length }) => length > 1);
  if (tableEnd < 0) return 0;

  const lines = last.slice(tableEnd + 1).map(([text = '']) => text.replace(PHONE, ''));
  const vague = lines.slice(lines.findLastIndex((line) => DETAIL.test(line)) + 1);
  const start = vague.findIndex(isProse);

  return start < 0 ? 0 : vague.length - start;
}

function isProse(text: string): boolean {
  const plainWords = text.match(PLAIN_WORD)?.length ?? 0;

  return CLOSING.test(text) || plainWords > 3 || (plainWords > 0 && /[.!?]$/.test(text));
}
