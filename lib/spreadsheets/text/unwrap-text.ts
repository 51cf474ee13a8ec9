import { findSeparator } from './find-separator';

/** Chat programs put a Markdown code fence around a table. */
const OPENING_FENCE = /^(\s{0,100})```[\w-]* *(?=[\r\n])/;
const CLOSING_FENCE = '```';

/** Excel's own way to name the separator. It shows no row for this line. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[\t;,| ]{0,1000}(?:\r\n?|\n)/i;

/** The table in a text, and its separator. */
export function unwrapText(text: string): { table: string; separator: string } {
  const table = removeFence(text);
  const [line, separator] = SEPARATOR_LINE.exec(table) ?? [];

  return line && separator
    ? { table: table.slice(line.length), separator }
    : { table, separator: findSeparator(table) };
}

/** The fence's line stays, empty, so that the rows keep their numbers. */
function removeFence(text: string): string {
  if (!OPENING_FENCE.test(text)) return text;

  const opened = text.replace(OPENING_FENCE, '$1').trimEnd();

  return opened.endsWith(CLOSING_FENCE) ? opened.slice(0, -CLOSING_FENCE.length) : opened;
}
