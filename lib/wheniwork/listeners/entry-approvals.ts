import type { Selectable } from 'kysely';
import type { WiwTimes } from '@/db/types';
import { isSameValue } from '@/lib/records';
import { carryApproval, type Standing } from '@/lib/time-clock/entries/approval';
import { type Break, countBreakMinutes } from '@/lib/time-clock/entries/breaks';
import type { Entry } from '@/lib/time-clock/entry';
import type { Change } from '../mirror/changes';

/** What the change to a time says, beyond its present values. */
export interface News {
  isNewlyApproved: boolean;
  /** Its breaks have only now been read, and may well have been there when it was approved. */
  areBreaksFirstRead: boolean;
}

/** By the time's id. */
export function readNews(rows: Selectable<WiwTimes>[], changes: Change[]): Map<number, News> {
  const was = new Map(changes.map((change) => [change.record_id, change.was]));

  return new Map(
    rows.map(({ id, breaks_known_at, synced_at }) => [
      id,
      {
        isNewlyApproved: was.get(id)?.is_approved === false,
        areBreaksFirstRead:
          was.get(id)?.worked_breaks !== undefined && isSameValue(breaks_known_at, synced_at),
      },
    ]),
  );
}

/**
 * When I Work leaves a time approved when it is edited. So its approval counts for other times than those that were
 * approved only when it has been given anew. `after` has When I Work's approval.
 */
export function followApproval(
  before: Entry,
  after: Entry,
  news?: News,
): Standing & Pick<Partial<Entry>, 'disputed_at'> {
  const approved = coversBreaks(before, news) ? withApprovedBreaks(before, after.breaks_taken) : before;
  const { approved_at, earlier_approval } = carryApproval(approved, after);

  // When I Work has not heard of a kept entry's approval, and its own is of other times.
  if (after.kept_here) return { approved_at, earlier_approval };

  if (!after.approved_at || (earlier_approval && !news?.isNewlyApproved))
    return { approved_at: null, earlier_approval };
  if (approved_at) return { approved_at, earlier_approval: null };

  return { approved_at: after.approved_at, earlier_approval: null, disputed_at: null };
}

/** Whether its approval was given before Locum could see breaks, and so is of those that have now been read. */
export function coversBreaks(entry: Entry, news?: News): boolean {
  return Boolean(news?.areBreaksFirstRead) && !entry.is_approved_here;
}

/** The entry as if these breaks had been known when it was approved, even if that approval has lapsed since. */
export function withApprovedBreaks(entry: Entry, breaks_taken: Break[]): Entry {
  const { earlier_approval: earlier } = entry;

  // Breaks of its own may be the very change that ended the approval.
  if (!earlier || entry.breaks_taken.length > 0) return { ...entry, breaks_taken };

  const break_minutes = countBreakMinutes({
    starts_at: new Date(earlier.starts_at),
    ends_at: earlier.ends_at ? new Date(earlier.ends_at) : null,
    breaks_taken,
  });

  return { ...entry, breaks_taken, earlier_approval: { ...earlier, break_minutes } };
}
