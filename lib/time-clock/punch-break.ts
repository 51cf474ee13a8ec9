import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Attempt, Effect } from './attempt';
import { listEntriesFor } from './punches/find-entries';
import { placePunch } from './punches/place-punch';

/** Starts or ends a break. Like a clock-out, it is open to whoever is on the clock. */
export async function punchBreak(
  tx: Tx,
  { now }: Acting,
  attempt: Attempt,
  direction: 'break_start' | 'break_end',
): Promise<Effect> {
  if (!attempt.isOffline) {
    const entries = await listEntriesFor(tx, attempt, direction);
    if (!entries.some(({ ends_at }) => !ends_at || attempt.at <= ends_at)) return 'not_in';
  }

  return placePunch(tx, now, attempt, direction);
}
