import type { Tx } from '@/db/transact';
import type { Acting } from '@/lib/acting';
import type { Attempt, Effect } from './attempt';
import { listEntriesFor } from './punches/find-entries';
import { placePunch } from './punches/place-punch';

/** Allowed in every mode and at every stage of the rollout, so that nobody is ever left on the clock. */
export async function clockOut(tx: Tx, { now }: Acting, attempt: Attempt): Promise<Effect> {
  if (!attempt.isOffline && (await listEntriesFor(tx, attempt, 'out')).length === 0) return 'not_in';

  return placePunch(tx, now, attempt, 'out');
}
