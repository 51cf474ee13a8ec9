import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Target } from '@/lib/shifts/moves/move';
import { answerCorrections } from './corrections';
import type { EntryResult } from './revise';
import { revise } from './revise';

/** Takes an entry off the timesheet. It stays on record, with its punches. */
export function deleteEntry(tx: Tx, acting: Acting, target: Target, reason: string): Promise<EntryResult> {
  return revise(tx, acting, target, {
    done: 'Deleted time',

    async decide(entry) {
      if (!reason) return 'needs_reason';
      await answerCorrections(tx, (eb) => eb.and({ entry_id: entry.id, doctor_id: entry.doctor_id }), reason);

      return { deleted_at: acting.now, adjustment: reason };
    },
  });
}
