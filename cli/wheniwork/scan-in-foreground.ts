import type { Db } from '@/db/client';
import type { ScanKind } from '@/db/types';
import { PlainError } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { describeHold, listHolds } from '@/lib/wheniwork/scans/holds';
import type { ScanRun } from '@/lib/wheniwork/scans/runs';
import { findRunningRun, listSkips } from '@/lib/wheniwork/scans/runs';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import type { Locum } from '@/lib/wiring';
import { countOf } from '@/lib/words';
import { LOCUM } from '../install.mjs';
import { print, say, showProgress } from '../terminal';
import { requireConnection } from './connection';

const SKIPS_SHOWN = 50;

/** Runs one scan, after any that blocks it, and says what it did. */
export async function scanInForeground(locum: Locum, kind: ScanKind): Promise<void> {
  const wiw = await requireConnection(locum);
  const { db } = wiw;

  const watching = setInterval(() => showRunning(db, kind).catch(() => {}), SECOND / 2);

  try {
    await report(
      db,
      await scanWhenFree(wiw, kind, () => say('Another scan is running. Waiting for it to end.')),
    );
  } finally {
    clearInterval(watching);
  }
}

async function showRunning(db: Db, kind: ScanKind): Promise<void> {
  const run = await findRunningRun(db, kind);

  if (run) showProgress(`Scanning: ${Math.round(run.progress * 100)}%, ${countOf(run.seen, 'record')} read`);
}

async function report(db: Db, run: ScanRun): Promise<void> {
  const { seen, requests, created, updated, deleted, state, kind } = run;

  for (const skip of await listSkips(db, run.id, SKIPS_SHOWN)) {
    print(`Skipped ${[skip.table_name, skip.record_id].filter(Boolean).join(' ')}: ${skip.reason}`);
  }

  print(
    `Read ${countOf(seen, 'record')} in ${countOf(requests, 'request')}: ` +
      `${created} created, ${updated} updated, ${deleted} deleted.`,
  );

  if (state === 'held') {
    const holds = (await listHolds(db)).map(describeHold);

    throw new PlainError(
      `When I Work no longer shows ${holds.join(' and ')}. That is suspiciously many, so they were not deleted. ` +
        `If they are really gone: ${LOCUM} scan ${kind} --confirm-deletions`,
    );
  }
}
