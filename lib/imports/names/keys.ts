import leven from 'leven';
import { fold } from '@/db/folding';
import { findByFirstWords, findByShortForm, listSignificantWords } from './shortened-names';

/** Comparing with every name is slow, and a file with more misspellings than this is the wrong file. */
const MOST_SUGGESTIONS = 100;
const LONGEST_COMPARED = 100;

/** In a name this short, two letters make another word, as with East and West. A shorter one is found inside many. */
const SHORT = 4;

const SEPARATOR = /[,;]/;

export interface NameIndex<T> {
  /** Those with this name, whatever its case, accents, spaces and punctuation. */
  find(name: string): T[];
  /** ' Did you mean "Alder Animal Hospital"?', or nothing if no name is near. */
  suggest(name: string): string;
}

/** "St. Mary’s & Clínica" becomes "stmarysandclinica". */
export function nameKey(name: string): string {
  return fold(name.replaceAll('&', 'and')).replace(/\s/g, '') || name;
}

export function indexByName<T>(
  records: T[],
  getName: (record: T) => string | null,
  toKey: (name: string) => string = nameKey,
): NameIndex<T> {
  const entries = new Map<string, { name: string; records: T[] }>();

  for (const record of records) {
    const name = getName(record);
    if (!name) continue;

    const entry = entries.get(toKey(name)) ?? { name, records: [] };
    entry.records.push(record);
    entries.set(toKey(name), entry);
  }

  const suggestions = new Map<string, string>();
  let wordsByKey: Map<string, string[]> | undefined;

  return {
    find: (name) => entries.get(toKey(name))?.records ?? [],

    suggest(name) {
      const key = toKey(name);

      if (!suggestions.has(key) && suggestions.size < MOST_SUGGESTIONS) {
        wordsByKey ??= new Map(
          [...entries].map(([other, entry]) => [other, listSignificantWords(entry.name)]),
        );

        const nearest = entries.get(findNearest(key, listSignificantWords(name), wordsByKey) ?? '');
        suggestions.set(key, nearest ? ` Did you mean "${nearest.name}"?` : '');
      }

      return suggestions.get(key) ?? '';
    },
  };
}

/** A short form or a small slip, or else the one name that has the typed one in it or is in it, or a larger slip. */
function findNearest(key: string, words: string[], wordsByKey: Map<string, string[]>): string | undefined {
  if (key.length > LONGEST_COMPARED) return undefined;

  const spelledOut = findByShortForm(words, wordsByKey);
  if (spelledOut) return spelledOut;

  const keys = [...wordsByKey.keys()];
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(key.length / 3)) + 1;

  for (const other of keys) {
    const distance = leven(key, other, { maxDistance: least });
    const isSlip = key.length > SHORT || distance < Math.min(2, key.length) || hasSameLetters(key, other);

    if (distance < least && isSlip) [nearest, least] = [other, distance];
  }

  const alike = keys.filter(
    (other) => Math.min(key.length, other.length) >= SHORT && (other.includes(key) || key.includes(other)),
  );

  if (least <= 2) return nearest;

  return alike.length === 1 ? alike[0] : (findByFirstWords(words, wordsByKey) ?? nearest);
}

function hasSameLetters(a: string, b: string): boolean {
  return a.length === b.length && [...a].sort().join() === [...b].sort().join();
}

/** A record that is no longer in use gives way to a namesake that is. */
export function preferActive<T extends { is_active: boolean }>(records: T[]): T[] {
  return prefer(records, ({ is_active }) => is_active);
}

/** Those that are preferred, or all if none is. */
export function prefer<T>(records: T[], isPreferred: (record: T) => boolean): T[] {
  const preferred = records.filter(isPreferred);

  return preferred.length > 0 ? preferred : records;
}

/** The same for the employee code 00412, and for the 412 that a spreadsheet makes of it. */
export function codeKey(code: string): string {
  return code.toLowerCase().replace(/^0+(?=\d+$)/, '');
}

/** Whether a text with commas is one name. "North, East" is two, even where there is a "Northeast". */
export function hasWholeName(index: NameIndex<{ name: string }>, text: string): boolean {
  return index.find(text).some(({ name }) => SEPARATOR.test(name) || !SEPARATOR.test(text));
}
