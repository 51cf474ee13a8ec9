import { createHash } from 'node:crypto';

/** A short stand-in for some values, for telling later whether they have changed. */
export function fingerprintOf(values: object): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 16);
}
