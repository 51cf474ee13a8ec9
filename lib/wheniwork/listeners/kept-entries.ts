import { isSameValue } from '@/lib/records';
import { withoutBreaks } from '@/lib/time-clock/entries/breaks';
import type { Entry } from '@/lib/time-clock/entry';

type Times = Pick<Entry, 'starts_at' | 'ends_at' | 'breaks_taken' | 'deleted_at' | 'rounded_minutes'>;

/**
 * When I Work's facts, with the changes that its closed period would not take. Each stands until somebody changes that
 * same time over there, which then counts and is flagged.
 */
export function withKeptChanges<T extends Times>(entry: Entry, theirs: T, now: Date): T & Partial<Entry> {
  const { kept_here: noted } = entry;
  if (!noted) return theirs;

  const changed = (['starts_at', 'ends_at'] as const).filter(
    (field) => !isSameValue(theirs[field], noted[field]),
  );
  const isOverruled = changed.some(
    (field) => !isSameValue(entry[field], noted[field]) && !isSameValue(entry[field], theirs[field]),
  );

  return {
    ...theirs,
    starts_at: changed.includes('starts_at') ? theirs.starts_at : entry.starts_at,
    ends_at: changed.includes('ends_at') ? theirs.ends_at : entry.ends_at,
    breaks_taken: withoutBreaks(theirs.breaks_taken, noted.dropped_breaks),
    deleted_at: entry.deleted_at,
    rounded_minutes: entry.rounded_minutes,
    disputed_at: isOverruled ? now : entry.disputed_at,
    kept_here: {
      ...noted,
      starts_at: theirs.starts_at.toISOString(),
      ends_at: theirs.ends_at?.toISOString() ?? null,
    },
  };
}
