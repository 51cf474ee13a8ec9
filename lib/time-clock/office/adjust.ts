import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Target } from '@/lib/shifts/moves/move';
import type { Span } from '@/lib/time/spans';
import { localTextOf } from '@/lib/time/zones';
import { faultInSpan } from '../check-span';
import { zoneOfEntry } from '../entry';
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

      const zone = await zoneOfEntry(tx, entry);
      const starts_at = meantBy(span.starts_at, entry.starts_at, zone);
      const ends_at = meantBy(span.ends_at, entry.ends_at, zone);

      const fault = await faultInSpan(tx, { ...entry, starts_at, ends_at }, acting.now);
      if (fault) return fault;

      await answerCorrections(tx, sql`entry_id = ${entry.id}`, reason);

      return { starts_at, ends_at, adjustment: reason, approved_at: null };
    },
  });
}

/** A form has no seconds and cannot tell the two sides of a repeated hour apart, so a time left alone stays exact. */
function meantBy(typed: Date, stored: Date | null, zone: string): Date {
  return stored && localTextOf(stored, zone) === localTextOf(typed, zone) ? stored : typed;
}
