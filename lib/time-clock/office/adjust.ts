import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Target } from '@/lib/shifts/moves/move';
import { readTypedTimes, type TypedTimes } from '../entries/typed-times';
import { answerCorrections } from './corrections';
import type { EntryResult } from './revise';
import { revise } from './revise';

/** Sets an entry's times, and brings it back if it was deleted. Its punches stay as they were made. */
export function adjustEntry(
  tx: Tx,
  acting: Acting,
  target: Target,
  typed: TypedTimes,
  reason: string,
): Promise<EntryResult> {
  return revise(tx, acting, target, {
    done: 'Adjustment',
    takesDeleted: true,

    async decide(entry) {
      if (!reason) return 'needs_reason';

      // Only an admin who has seen that it is deleted can mean to bring it back.
      if (entry.deleted_at && !target.stamp) return 'gone';

      const times = await readTypedTimes(tx, entry, typed, acting.now);
      if (typeof times === 'string') return times;

      await answerCorrections(tx, (eb) => eb.and({ entry_id: entry.id, doctor_id: entry.doctor_id }), reason);

      return { ...times, adjustment: reason, disputed_at: null, deleted_at: null };
    },
  });
}
