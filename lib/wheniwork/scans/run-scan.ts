import { secondsFromNow } from '@/db/clock';
import { HOUSEKEEPING, transact } from '@/db/transact';
import type { ScanKind, ScanState } from '@/db/types';
import type { JobRun } from '@/lib/jobs/job-run';
import { reasonOf } from '@/lib/plain-error';
import type { Connection } from '../connection';
import { isGoingBack } from '../transition/go-back';
import { getRun } from './runs';
import { Overtaken, openScan, type Scan } from './scan';
import { takeTurn } from './turn';

/** A part of a scan. It is safe to repeat, and returns "more" to be run again as a further step. */
export interface Stage {
  name: string;
  run(scan: Scan): Promise<unknown>;
}

/** "skipped" when another scan blocked it or took over. */
export type ScanOutcome = { runId: number } | 'skipped';

/** Runs the stages as the steps of a job. A failure is recorded on the run, which a retry of the job then resumes. */
export async function runScan(
  wiw: Connection,
  job: JobRun,
  kind: ScanKind,
  stages: Stage[],
): Promise<ScanOutcome> {
  const claim = (): Promise<number | null> =>
    transact(wiw.db, HOUSEKEEPING, async (tx) => ((await isGoingBack(tx)) ? null : takeTurn(tx, kind, job)));

  const runId = await job.step('begin', claim);
  if (runId === null) return 'skipped';

  for (const stage of [...stages, FINISH]) {
    for (let part = 1; ; part += 1) {
      const result = await job.step(part === 1 ? stage.name : `${stage.name} ${part}`, async () => {
        const isOurs = await reclaim(wiw, runId, claim);
        return isOurs ? attempt(wiw, runId, stage) : 'overtaken';
      });

      if (result === 'overtaken') return 'skipped';
      if (result === 'done') break;
    }
  }

  return { runId };
}

/** An engine may retry one step alone, after its failure ended the run. */
async function reclaim(
  { db }: Connection,
  runId: number,
  claim: () => Promise<number | null>,
): Promise<boolean> {
  const run = await getRun(db, runId);
  if (run.state !== 'failed') return run.state === 'running';

  const later = db.selectFrom('scan_runs').select('id').where('kind', '=', run.kind).where('id', '>', runId);
  return !(await later.limit(1).executeTakeFirst()) && (await claim()) === runId;
}

async function attempt(wiw: Connection, runId: number, stage: Stage): Promise<'done' | 'more' | 'overtaken'> {
  const scan = openScan(wiw, await getRun(wiw.db, runId));

  try {
    return (await stage.run(scan)) === 'more' ? 'more' : 'done';
  } catch (error) {
    if (error instanceof Overtaken) return 'overtaken';

    // If even this fails, `closeDeadRuns` ends the run later, and the first error is still the one to report.
    await end(scan, 'failed', reasonOf(error)).catch(() => {});
    throw error;
  }
}

const FINISH: Stage = {
  name: 'finish',

  async run(scan) {
    const hold = await scan.db
      .selectFrom('held_deletions')
      .select('id')
      .where('run_id', '=', scan.run.id)
      .executeTakeFirst();

    await end(scan, hold ? 'held' : 'done', null);
  },
};

async function end(scan: Scan, state: ScanState, error: string | null): Promise<void> {
  await scan.write((tx) =>
    tx
      .updateTable('scan_runs')
      .set({ state, error, finished_at: secondsFromNow(0), progress: error ? undefined : 1 })
      .where('id', '=', scan.run.id)
      .execute(),
  );
}
