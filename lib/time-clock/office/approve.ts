import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Target } from '@/lib/shifts/moves/move';
import type { EntryResult } from './revise';
import { revise } from './revise';

/** The office agrees that these hours are to be paid. */
export function approveEntry(tx: Tx, acting: Acting, target: Target): Promise<EntryResult> {
  return revise(tx, acting, target, {
    done: 'Approved time',

    decide(entry) {
      if (!entry.ends_at) return 'still_open';

      return entry.approved_at ? 'already_approved' : { approved_at: acting.now };
    },
  });
}
