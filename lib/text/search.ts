import { fold, splitSearch } from '@/db/folding';

/** For a list that is already in hand. It finds what `hasWords` finds in the database. */
export function matchesSearch(text: string, typed: string): boolean {
  const folded = fold(text);

  return splitSearch(typed)?.every((word) => folded.includes(word)) ?? false;
}
