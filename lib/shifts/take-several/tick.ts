// Shared with the browser, so it imports no library.
import type { Day } from '@/lib/time/days';

export const MOST_TICKS = 31;

export const TOO_MANY_TICKS = `You can take up to ${MOST_TICKS} shifts at once.`;

/** A shift, with the fingerprint of the terms that the doctor saw. */
export interface Wanted {
  id: number;
  terms: string;
}

/** A shift as it stood when the doctor ticked it. */
export interface Tick extends Wanted {
  day: Day;
  /** These two are in milliseconds. */
  startsAt: number;
  length: number;
  /** "Tue, Mar 9, 8 am to 6 pm EST" */
  when: string;
  hospital: string;
}

/** For an address or a form. `readWanted` reads it. */
export function writeWanted(wanted: Wanted[]): string {
  return wanted.map(({ id, terms }) => `${id}.${terms}`).join(',');
}

export function sumLengths(ticks: Tick[]): number {
  return ticks.reduce((sum, { length }) => sum + length, 0);
}
