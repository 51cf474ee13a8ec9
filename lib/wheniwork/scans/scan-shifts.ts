import { sql } from 'kysely';
import { z } from 'zod';
import { startStatusCutover } from '@/lib/company/company';
import type { JobRun } from '@/lib/jobs/job-run';
import { lengthOf } from '@/lib/time/spans';
import type { Connection } from '../connection';
import { followDirectory } from '../listeners/directory';
import { splitIntoBatches } from '../mirror/batches';
import { accounts, DIRECTORY } from '../mirror/entities/directory';
import { shifts } from '../mirror/entities/shifts';
import { checkGivenUpTakes } from '../takes/given-up';
import { deleteMissing } from './deletions';
import { settleDoubtfulNotices } from './doubtful-notices';
import { createEntityStage, matchAllExpected } from './entity-stage';
import { runScan, type ScanOutcome } from './run-scan';
import { listSkips } from './runs';
import { type Scan, STEP_TIME } from './scan';
import { rangeToScan } from './shift-range';
import { readWindow, WIDEST_DAYS } from './shift-windows';
import { siftUnchanged } from './unchanged';

/** Only an import changes so many. Each is held several times over while it is saved. */
const BATCH_SIZE = 1000;

/** Saved with each window, so that a retry goes on from the one that failed. */
const bookmark = z.object({
  start: z.coerce.date(),
  end: z.coerce.date(),
  from: z.coerce.date(),
  days: z.number(),
});

/** The full scan: mirrors every shift that the API reaches, and then deletes those that it no longer has. */
export function scanShifts(wiw: Connection, job: JobRun): Promise<ScanOutcome> {
  return runScan(wiw, job, 'shifts', [
    ...[accounts, ...DIRECTORY].map((entity) => createEntityStage(entity, { deletes: false })),
    { name: 'directory', run: (scan) => scan.write(followDirectory) },
    { name: 'windows', run: scanWindows },
    { name: 'deletions', run: deleteAllMissing },
    { name: 'notices', run: (scan) => settleDoubtfulNotices(scan, 50).then(() => checkGivenUpTakes(wiw)) },
  ]);
}

async function scanWindows(scan: Scan): Promise<'more' | 'done'> {
  const deadline = Date.now() + STEP_TIME;
  let checkpoint = bookmark.safeParse(scan.run.bookmark).data ?? (await begin(scan));

  while (checkpoint.from < checkpoint.end) {
    if (Date.now() > deadline) return 'more';

    const { answer, next } = await readWindow(
      scan.api,
      { starts_at: checkpoint.from, ends_at: checkpoint.end },
      checkpoint.days,
    );
    checkpoint = { ...checkpoint, ...next };

    const progress =
      lengthOf({ starts_at: checkpoint.start, ends_at: checkpoint.from }) /
      lengthOf({ starts_at: checkpoint.start, ends_at: checkpoint.end });
    const { reading, unchanged } = await siftUnchanged(scan, answer);
    const batches = splitIntoBatches(reading, BATCH_SIZE);

    for (const batch of batches.slice(0, -1)) await scan.keep([batch]);
    await scan.keep(batches.slice(-1), { bookmark: JSON.stringify(checkpoint), progress, seen: unchanged });
  }

  return 'done';
}

async function begin(scan: Scan): Promise<z.output<typeof bookmark>> {
  await scan.write((tx) => startStatusCutover(tx, scan.run.started_at));
  const { starts_at, ends_at } = await rangeToScan(
    scan.db,
    scan.beginning,
    scan.run.started_at,
    scan.horizonMs,
  );

  return { start: starts_at, end: ends_at, from: starts_at, days: WIDEST_DAYS };
}

async function deleteAllMissing(scan: Scan): Promise<void> {
  const { start, end } = bookmark.parse(scan.run.bookmark);

  await deleteMissing(scan, shifts, sql`start_time between ${start} and ${end}`);

  const unread = (await listSkips(scan.db, scan.run.id, 1000)).filter((skip) => skip.record_id === null);
  for (const entity of DIRECTORY.filter(({ table }) => !unread.some((skip) => skip.table_name === table))) {
    await deleteMissing(scan, entity, matchAllExpected(entity));
  }
}
