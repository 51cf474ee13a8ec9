import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Target } from '@/lib/shifts/moves/move';
import type { Span } from '@/lib/time/spans';
import { MINUTE } from '@/lib/time/spans';
import { faultInSpan } from '../check-span';
import { answerCorrections } from './corrections';
import type { EntryResult } from './revise';
import { revise } from './revise';

/** Sets an entry's times. Its punches stay as they were made, and it needs approving again. */
export function adjustEntry(
  tx: Tx,
  acting: Acting,
  target: Target,
  span: Span,
  reason: string,
): Promise<EntryResult> {
  return revise(tx, acting, target, {
    done: 'Adjustment',

    async decide(entry) {
      if (!reason) return 'needs_reason';

      // A form has no seconds, so a time that was left as it stood keeps its own.
      const starts_at = isSameMinute(entry.starts_at, span.starts_at) ? entry.starts_at : span.starts_at;
      const ends_at =
        entry.ends_at && isSameMinute(entry.ends_at, span.ends_at) ? entry.ends_at : span.ends_at;

      const fault = await faultInSpan(tx, { ...entry, starts_at, ends_at }, acting.now);
      if (fault) return fault;

      await answerCorrections(tx, sql`entry_id = ${entry.id}`, reason);

      return { starts_at, ends_at, adjustment: reason, approved_at: null };
    },
  });
}

function isSameMinute(a: Date, b: Date): boolean {
  return Math.floor(a.getTime() / MINUTE) === Math.floor(b.getTime() / MINUTE);
}
