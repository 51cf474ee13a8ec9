import { pick } from '@/lib/records';

/** Some of a record's fields, by name. */
export type Fields = Record<string, unknown>;

/** The values that a form was filled from. It sends them back as `seen`, so that its save can tell what has changed. */
export function stampFields<T>(record: T, fields: readonly (keyof T)[]): string {
  return JSON.stringify(pick(record, fields));
}

/** Undefined for text that is no stamp. */
export function readStamp(stamp: string): Fields | undefined {
  try {
    const fields = JSON.parse(stamp);

    return fields?.constructor === Object ? fields : undefined;
  } catch {
    return undefined;
  }
}
