import { lock } from '@/db/locks';
import { tentatively } from '@/db/savepoint';
import { type Tx, transact } from '@/db/transact';
import { holdMode } from '@/lib/company/mode';
import { isRefusal, type Refusal } from '@/lib/refusal';
import type { Importer } from './importer';

const MODE_CHANGED = {
  refused: 'stale',
  message: 'The mode has just changed, so nothing was saved. Look again.',
};

/** The transaction of an import or of its undoing. A refusal takes all of it back. */
export function allOrNothing<T>(
  { db, origin, acting }: Importer,
  work: (tx: Tx) => Promise<T | Refusal>,
): Promise<T | Refusal> {
  return transact(db, origin, async (tx) => {
    // So that of two presses at once, the second sees what the first has made.
    await lock(tx, 'imports');
    if ((await holdMode(tx, acting.mode)) !== acting.mode) return MODE_CHANGED;

    return tentatively(
      tx,
      () => work(tx),
      (result) => !isRefusal(result),
    );
  });
}
