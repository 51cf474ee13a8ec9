// People shorten a name to its first words, or to its initials.
import leven from 'leven';
import { fold } from '@/db/folding';

/** Short forms that are not initials, with the first word of what they stand for. */
const ABBREVIATIONS = new Map([
  ['er', 'emergency'],
  ['sx', 'surgery'],
  ['uc', 'urgent'],
]);

const FILLERS = new Set(['and', 'of', 'the']);

/** Fewer letters than these are one slip, or two, away from the start of too many names. */
const LEAST_FOR_ONE_SLIP = 6;
const LEAST_FOR_TWO_SLIPS = 12;

/** "GP" and "General Practice", whichever of the two was typed. */
export function findByShortForm(typed: string[], names: Map<string, string[]>): string | undefined {
  const found = [...names].filter(([, words]) => isShortFor(typed, words) || isShortFor(words, typed));
  const [first, second] = found.sort(([, a], [, b]) => a.length - b.length);

  return first?.[1].length === second?.[1].length ? undefined : first?.[0];
}

/** The one name whose first words are a slip away: "Amber Glenn" for "Amber Glen Pet Hospital". */
export function findByFirstWords(typed: string[], names: Map<string, string[]>): string | undefined {
  const letters = typed.join('');
  if (letters.length < LEAST_FOR_ONE_SLIP) return undefined;

  const slips = letters.length < LEAST_FOR_TWO_SLIPS ? 1 : 2;
  const isNear = (start: string): boolean =>
    Math.abs(start.length - letters.length) <= slips &&
    leven(letters, start, { maxDistance: slips + 1 }) <= slips;

  const [first, second] = [...names].filter(([, words]) =>
    words.some((_, count) => isNear(words.slice(0, count).join(''))),
  );

  return second ? undefined : first?.[0];
}

export function listSignificantWords(name: string): string[] {
  return name
    .split(/[\s/\p{Pd}]+/u)
    .map(fold)
    .filter((word) => word && !FILLERS.has(word));
}

function isShortFor(short: string[], long: string[]): boolean {
  const letters = short.join('');
  if (long.length > 0 && ABBREVIATIONS.get(letters) === long[0]) return true;

  return (
    long.length > 1 && long.length === letters.length && long.every((word, at) => word[0] === letters[at])
  );
}
