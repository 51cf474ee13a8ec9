/** Of two that fit as well, the earlier is taken, since it is the rarer in ordinary text. */
const SEPARATORS = ['\t', ';', '|', ','];

const SAMPLE = 32_768;
const MOST_LINES = 200;

const QUOTED_CELL = /(^|[\t;|,]) *"(?:[^"]|"")*"(?= *(?:[\t;|,]|$))/gm;

interface Fit {
  separator: string;
  score: number;
  /** How many separators most lines have. */
  usual: number;
}

/** The separator that splits the most lines, and the most evenly. A single column gets the tab. */
export function findSeparator(text: string): string {
  const lines = text
    .trimStart()
    .slice(0, SAMPLE)
    .replace(QUOTED_CELL, '$1text')
    .split(/[\r\n]+/, MOST_LINES)
    .filter((line) => line.trim());

  const [best] = SEPARATORS.flatMap((separator) => measureFit(lines, separator) ?? []).sort(
    (a, b) =>
      b.score - a.score || Number(b.separator === '\t') - Number(a.separator === '\t') || b.usual - a.usual,
  );

  return best?.separator ?? '\t';
}

function measureFit(lines: string[], separator: string): Fit | undefined {
  const counts = lines.map((line) => line.split(separator).length - 1);
  const split = counts.filter(Boolean);
  if (split.length === 0 || isIncidental(lines, separator)) return undefined;

  const tally = new Map<number, number>();
  for (const count of split) tally.set(count, (tally.get(count) ?? 0) + 1);

  const [usual = 0, evenLines = 0] = [...tally].sort((a, b) => b[1] - a[1])[0] ?? [];

  return { separator, score: split.length + evenLines, usual };
}

/** Below its titles, a table's lines are nearly all split. In a list of names, only the odd "Paws, Inc." is. */
function isIncidental(lines: string[], separator: string): boolean {
  const first = lines.findIndex((line) => line.includes(separator));
  if (first === 0) return false;

  const split = lines.filter((line) => line.includes(separator));
  const unsplit = lines.length - first - split.length;
  const isProse = split.every((line) => /^[^,]+, [^,]+$/.test(line));

  return split.length === 1 || unsplit >= split.length || (separator === ',' && unsplit > 0 && isProse);
}
