import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { IngestContext } from '../listeners/listener';
import { notifyListeners } from '../listeners/notify';
import { type Change, captureChanges } from './changes';
import { withoutContested } from './contested';
import { lockChangedClocks } from './lock-clocks';
import { isBlank, type Reading } from './reading';
import { store } from './store';

/**
 * The one way in from When I Work, for scans, webhooks and the answers to our own writes alike: write the mirror,
 * take the audit rows that this produced, and let the listeners bring the core records into line. All of it is put
 * down to the transaction's actor. Returns the changes to the mirror.
 */
export async function ingest(tx: Tx, readings: Reading[], context: IngestContext = {}): Promise<Change[]> {
  if (readings.every(isBlank)) return [];
  await lockMirror(tx);

  const changes = await captureChanges(tx, async () => {
    for (const reading of readings) await store(tx, await withoutContested(tx, reading, context));
  });

  // Before any listener has locked a shift, since a punch takes the two in that order.
  await lockChangedClocks(tx, changes);
  await notifyListeners(tx, changes, context);

  return changes;
}

/** Readings overlap and arrive in any order. Taking them one at a time rules out deadlocks and lost updates. */
export function lockMirror(tx: Tx): Promise<void> {
  return lock(tx, 'wiw mirror');
}
