import { setTimeout as sleep } from 'node:timers/promises';
import type { ScanKind } from '@/db/types';
import { runHere } from '@/lib/jobs/run-here';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { SECOND } from '@/lib/time/spans';
import type { Connection } from '../connection';
import { wiwCourier } from '../push/courier';
import { isGoingBack } from '../transition/go-back';
import type { ScanRun } from './runs';
import { getRun } from './runs';
import { SCANNERS } from './scanners';

/** Runs one scan in this process, after any that blocks it. `onWait` is called once if it has to wait. */
export async function scanWhenFree(wiw: Connection, kind: ScanKind, onWait?: () => void): Promise<ScanRun> {
  for (let attempt = 0; ; attempt += 1) {
    const outcome = await runHere(wiw.db, (job) => SCANNERS[kind](wiw, job));
    if (outcome !== 'skipped') return getRun(wiw.db, outcome.runId);

    if (attempt === 0) onWait?.();

    // With no server running, nobody else would send them.
    if (await isGoingBack(wiw.db)) await deliverOutbox(wiw.db, { push: wiwCourier(wiw) });
    await sleep(SECOND);
  }
}
