import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Target } from '@/lib/shifts/moves/move';
import { isOverlapping } from '../entries/overlap';
import { listFlags } from '../flags';
import type { EntryResult } from './revise';
import { revise } from './revise';
import { listPunches } from './sheet';

/** The office agrees that these hours are to be paid, or that an entry which it had approved is rightly gone. */
export function approveEntry(tx: Tx, acting: Acting, target: Target): Promise<EntryResult> {
  return revise(tx, acting, target, {
    done: 'Approved time',
    takesDeleted: true,

    async decide(entry) {
      if (entry.deleted_at) return entry.earlier_approval ? { earlier_approval: null } : 'gone';
      if (!entry.ends_at) return 'still_open';
      if (listFlags(entry, await listPunches(tx, entry.id)).includes('missed_clock_in')) return 'no_start';
      if (await isOverlapping(tx, entry)) return 'overlapping';
      if (entry.approved_at && !entry.disputed_at) return 'already_approved';

      return {
        approved_at: entry.approved_at ?? acting.now,
        earlier_approval: null,
        disputed_at: null,
        is_approved_here: true,
      };
    },
  });
}
