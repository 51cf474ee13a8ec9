import { lock, lockEach, lockShared } from '@/db/locks';
import type { Tx } from '@/db/transact';

/** Beyond this, PostgreSQL's table of locks could fill. */
const MOST_DOCTORS = 200;

/**
 * One doctor's entries change one transaction at a time, whether by a punch, by the office or by a reading of the
 * system of record. Other doctors do not wait. Take it before any shift's lock.
 */
export async function lockClocks(tx: Tx, doctorIds: number[]): Promise<void> {
  const ids = [...new Set(doctorIds)].sort((a, b) => a - b);
  if (ids.length === 0) return;
  if (ids.length > MOST_DOCTORS) return lockAllClocks(tx);

  await lockShared(tx, 'time clock');
  await lockEach(
    tx,
    ids.map((id) => `time clock of ${id}`),
  );
}

/** Stops everybody's entries from changing, as while a period is closed. */
export function lockAllClocks(tx: Tx): Promise<void> {
  return lock(tx, 'time clock');
}
