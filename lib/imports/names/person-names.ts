import leven from 'leven';
import { fold } from '@/db/folding';
import { dropDegrees } from './degrees';
import { nameKey } from './keys';

const TITLE = /^(dr\.\s*|(dr|doctor)\s+)(?=\S)/i;
const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

/** Words that many unrelated names have. */
const PARTICLES = new Set(['de', 'del', 'la', 'le', 'da', 'di', 'van', 'von', 'der', 'st', 'al', 'el']);

/** "Dr. Ann Reyes, DVM" and "Reyes, Ann" become "Ann Reyes". */
export function plainName(typed: string): string {
  return splitName(typed).full;
}

/** The same, with the last name if a comma shows where it starts. */
export function splitName(typed: string): { full: string; last?: string } {
  const name = dropDegrees(typed.replace(TITLE, ''));
  const parts = name.split(',').map((part) => part.trim());

  const suffixes = parts.filter((part) => SUFFIX.test(part));
  const [family, given, more] = parts.filter((part) => part && !SUFFIX.test(part));
  if (!family || !given || more) return { full: name };

  const last = [family, ...suffixes].join(' ');

  return { full: `${given.replace(TITLE, '')} ${last}`, last };
}

export function personKey(name: string): string {
  return nameKey(plainName(name));
}

/** Whether two names can be one person's: after a wedding, with a nickname, or with a slip of the finger. */
export function areNamesAlike(a: string, b: string): boolean {
  const words = listNameWords(a);
  const isSlip = leven(personKey(a), personKey(b)) <= Math.min(2, personKey(a).length / 4);

  return isSlip || listNameWords(b).some((word) => words.includes(word));
}

function listNameWords(name: string): string[] {
  return plainName(name)
    .split(/[\s\p{Pd}]+/u)
    .map(fold)
    .filter((word) => word.length > 1 && !PARTICLES.has(word) && !SUFFIX.test(word));
}
