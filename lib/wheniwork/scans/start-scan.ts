import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { ScanKind } from '@/db/types';
import { requestJob } from '@/lib/jobs/request';
import { SECOND } from '@/lib/time/spans';
import { listRecentRuns } from './runs';

const LONGEST_WAIT = 8 * SECOND;

/** Asks the job engine for a scan, and waits to see it begin. */
export async function startScan(db: Db, kind: ScanKind): Promise<boolean> {
  const [before] = await listRecentRuns(db, kind, 1);
  await transact(db, HOUSEKEEPING, (tx) => requestJob(tx, `scan-${kind}`));

  for (const deadline = Date.now() + LONGEST_WAIT; Date.now() < deadline; await sleep(100)) {
    const [latest] = await listRecentRuns(db, kind, 1);
    if (latest?.state === 'running' || latest?.finished_at?.getTime() !== before?.finished_at?.getTime())
      return true;
  }

  return false;
}
