import { hash } from 'node:crypto';

/** A short stand-in for some values, for telling later whether they have changed. */
export function fingerprintOf(values: object): string {
  return hash('sha256', JSON.stringify(values)).slice(0, 16);
}
