import { isPlaceholder } from './cells';

/** More than any real name has, and it bounds the search. */
const MOST_PARTS_IN_NAME = 5;

/** The names in a cell, parted by commas, semicolons or line breaks. A known name with a comma in it stays whole. */
export function splitList(text: string, isKnown: (name: string) => boolean): string[] {
  return text
    .split('\n')
    .flatMap((line) => splitLine(line.replace(/\s+/g, ' '), isKnown))
    .filter((name) => isKnown(name) || !isPlaceholder(name));
}

function splitLine(line: string, isKnown: (name: string) => boolean): string[] {
  const parts = line.match(/[^,;]+[,;]?/g) ?? [];
  const join = (start: number, count: number): string =>
    parts
      .slice(start, start + count)
      .join('')
      .replace(/[,;]$/, '')
      .trim();

  const names: string[] = [];

  for (let start = 0, count = 0; start < parts.length; start += count) {
    count = Math.min(MOST_PARTS_IN_NAME, parts.length - start);
    while (count > 1 && !isKnown(join(start, count))) count -= 1;

    names.push(join(start, count));
  }

  return names.filter(Boolean);
}
