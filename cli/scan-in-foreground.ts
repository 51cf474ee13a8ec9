import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@/db/client';
import type { ScanKind } from '@/db/types';
import { runHere } from '@/lib/jobs/run-here';
import { PlainError } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { labelOf } from '@/lib/wheniwork/mirror/catalogue';
import { listHolds } from '@/lib/wheniwork/scans/holds';
import { findRunningRun, getRun, listSkips } from '@/lib/wheniwork/scans/runs';
import { SCANNERS } from '@/lib/wheniwork/scans/scanners';
import type { Locum } from '@/lib/wiring';
import { countOf } from '@/lib/words';
import { print, say, showProgress } from './terminal';

const SKIPS_SHOWN = 50;

/** Runs one scan, after any that stands in its way, and says what it did. */
export async function scanInForeground(locum: Locum, kind: ScanKind): Promise<void> {
  const { db, wiw } = locum;

  if (!wiw) throw new PlainError('When I Work is not configured: set WIW_KEY, WIW_EMAIL and WIW_PASSWORD.');
  if ((await locum.mode()) === 'standalone') {
    throw new PlainError('The mode is standalone, in which Locum does not read When I Work.');
  }

  const watching = setInterval(() => showRunning(db, kind).catch(() => {}), SECOND / 2);

  try {
    for (let attempt = 0; ; attempt += 1) {
      const outcome = await runHere(db, (job) => SCANNERS[kind](wiw, job));
      if (outcome !== 'skipped') return await report(db, outcome.runId);

      if (attempt === 0) say('Another scan is running. Waiting for it to end.');
      await sleep(SECOND);
    }
  } finally {
    clearInterval(watching);
  }
}

async function showRunning(db: Db, kind: ScanKind): Promise<void> {
  const run = await findRunningRun(db, kind);

  if (run) showProgress(`Scanning: ${Math.round(run.progress * 100)}%, ${countOf(run.seen, 'record')} read`);
}

async function report(db: Db, runId: number): Promise<void> {
  const { seen, requests, created, updated, deleted, state, kind } = await getRun(db, runId);

  for (const skip of await listSkips(db, runId, SKIPS_SHOWN)) {
    print(`Skipped ${[skip.table_name, skip.record_id].filter(Boolean).join(' ')}: ${skip.reason}`);
  }

  print(
    `Read ${countOf(seen, 'record')} in ${countOf(requests, 'request')}: ` +
      `${created} created, ${updated} updated, ${deleted} deleted.`,
  );

  if (state === 'held') {
    const holds = (await listHolds(db)).map(
      (hold) => `${hold.missing} of ${hold.out_of} ${labelOf(hold.table_name)}`,
    );

    throw new PlainError(
      `When I Work no longer shows ${holds.join(' and ')}. That is suspiciously many, so they were not deleted. ` +
        `If they are really gone: npm run locum -- scan ${kind} --confirm-deletions`,
    );
  }
}
