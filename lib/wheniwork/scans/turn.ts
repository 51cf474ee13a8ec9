import { secondsFromNow } from '@/db/clock';
import { isLocked, lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import type { ScanKind } from '@/db/types';
import type { JobRun } from '@/lib/jobs/job-run';

/** Longer than one request can take, with all its waits and retries. Every write renews it. */
export const LEASE_SECONDS = 600;

/**
 * Returns the run that this job may work on: a new one, or its own earlier one if no newer run has started.
 * Null when another scan blocks it.
 */
export async function takeTurn(
  tx: Tx,
  kind: ScanKind,
  job: Pick<JobRun, 'key' | 'presence'>,
): Promise<number | null> {
  await closeDeadRuns(tx);

  const otherRuns = await tx
    .selectFrom('scan_runs')
    .select('kind')
    .where('state', '=', 'running')
    .where('job_key', '<>', job.key)
    .execute();
  if (otherRuns.some((other) => other.kind === kind || (kind === 'open' && other.kind === 'shifts')))
    return null;

  // The full scan reads all that the open-shift scan would, so it takes over rather than wait.
  if (kind === 'shifts') await interrupt(tx, 'open', 'A full scan took over.');

  const latest = await tx
    .selectFrom('scan_runs')
    .select(['id', 'job_key', 'state'])
    .where('kind', '=', kind)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();

  const lease = { lease_until: secondsFromNow(LEASE_SECONDS), presence: job.presence ?? null };
  const isResumable = latest?.job_key === job.key && latest.state !== 'done' && latest.state !== 'held';

  const write = isResumable
    ? tx
        .updateTable('scan_runs')
        .set({ ...lease, state: 'running', finished_at: null, error: null })
        .where('id', '=', latest.id)
        .returning('id')
    : tx
        .insertInto('scan_runs')
        .values({ ...lease, kind, job_key: job.key, started_at: secondsFromNow(0) })
        .returning('id');

  return (await write.executeTakeFirstOrThrow()).id;
}

/** Ends the runs whose process has died. No other scan can start until the transaction ends. */
export async function closeDeadRuns(tx: Tx): Promise<void> {
  await lock(tx, 'scan turns');

  const running = await tx
    .selectFrom('scan_runs')
    .select((eb) => ['kind', 'presence', eb('lease_until', '<', secondsFromNow(0)).as('has_lapsed')])
    .where('state', '=', 'running')
    .execute();

  for (const { kind, presence, has_lapsed } of running) {
    const isDead = has_lapsed || (presence !== null && !(await isLocked(tx, presence)));
    if (isDead) await interrupt(tx, kind, 'The process that ran it stopped.');
  }
}

async function interrupt(tx: Tx, kind: ScanKind, error: string): Promise<void> {
  await tx
    .updateTable('scan_runs')
    .set({ state: 'interrupted', finished_at: secondsFromNow(0), error })
    .where('kind', '=', kind)
    .where('state', '=', 'running')
    .execute();
}
