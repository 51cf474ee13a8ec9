import leven from 'leven';
import { fold } from '@/db/folding';

/** Comparing with every name is slow, and a file with more misspellings than this is the wrong file. */
const MOST_SUGGESTIONS = 100;
const LONGEST_COMPARED = 100;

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

  return {
    find: (name) => entries.get(toKey(name))?.records ?? [],

    suggest(name) {
      const key = toKey(name);

      if (!suggestions.has(key) && suggestions.size < MOST_SUGGESTIONS) {
        const nearest = entries.get(findNearest(key, [...entries.keys()]) ?? '');
        suggestions.set(key, nearest ? ` Did you mean "${nearest.name}"?` : '');
      }

      return suggestions.get(key) ?? '';
    },
  };
}

/** A slip of a few letters, or else the one name that has the typed one in it, or the other way around. */
function findNearest(key: string, keys: string[]): string | undefined {
  if (key.length > LONGEST_COMPARED) return undefined;

  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(key.length / 3)) + 1;

  for (const other of keys) {
    const distance = leven(key, other, { maxDistance: least });
    if (distance < least && distance < key.length) [nearest, least] = [other, distance];
  }

  const alike = keys.filter((other) => key.length > 3 && (other.includes(key) || key.includes(other)));

  return alike.length === 1 && least > 2 ? alike[0] : nearest;
}

/** A record that is no longer in use gives way to a namesake that is. */
export function preferActive<T extends { is_active: boolean }>(records: T[]): T[] {
  const active = records.filter(({ is_active }) => is_active);

  return active.length > 0 ? active : records;
}
