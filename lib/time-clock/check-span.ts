import type { Db } from '@/db/client';
import { DAY, lengthOf } from '@/lib/time/spans';
import { type Entry, hasTimeWithin } from './entry';
import type { ClockCode } from './refusals';

const LONGEST = 7 * DAY;

/** Checks times that somebody has typed. */
export async function findFaultInSpan(
  db: Db,
  entry: Pick<Entry, 'id' | 'doctor_id' | 'starts_at'> & { ends_at: Date },
  now: Date,
): Promise<ClockCode | undefined> {
  if (entry.ends_at <= entry.starts_at) return 'backwards';
  if (entry.ends_at > now) return 'in_future';
  if (lengthOf(entry) > LONGEST) return 'too_long';

  return (await hasTimeWithin(db, entry, entry.ends_at)) ? 'overlap' : undefined;
}

/** @deprecated Use `findFaultInSpan`. */
export const faultInSpan = findFaultInSpan;
