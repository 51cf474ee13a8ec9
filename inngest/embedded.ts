import { addAbortListener, setMaxListeners } from 'node:events';
import { Logger, parseCronItems, run, type Task } from 'graphile-worker';
import pg from 'pg';
import { closeWhenSilent, PATIENCE_MS } from '@/db/heartbeat';
import { runHere } from '@/lib/jobs/run-here';
import { log } from '@/lib/log';
import type { Locum } from '@/lib/wiring';
import type { Engine } from './engine';
import type { Job } from './job';

/** How long a job gets to finish when the server is told to stop. One that needs longer is resumed at the next start. */
const GRACE_MS = 5000;

/** Runs the jobs in this process, with graphile-worker. Any number of processes may do so on one database. */
export async function startEmbeddedRunner(
  { db, settings }: Locum,
  jobs: Job[],
  patienceMs = PATIENCE_MS,
): Promise<Engine> {
  // The key deduplicates a request against one that is still waiting.
  const getOptions = (job: Job) => ({ jobKey: job.name, maxAttempts: job.retries + 1 });

  const createTask =
    (job: Job): Task =>
    (_, { job: { id }, abortSignal }) =>
      new Promise((resolve, reject) => {
        // All the jobs and workers share this signal, and Node would warn of a leak at its eleventh listener.
        setMaxListeners(0, abortSignal);

        const abortListener = addAbortListener(abortSignal, () =>
          reject(new Error('The server is stopping')),
        );

        runHere(db, job.run, `embedded ${id}`)
          .then(() => resolve(), reject)
          .finally(() => abortListener[Symbol.dispose]());
      });

  const pgPool = openRunnerPool(settings.databaseUrl, patienceMs);

  const runner = await run({
    pgPool,
    concurrency: jobs.length,
    noHandleSignals: true,
    gracefulShutdownAbortTimeout: GRACE_MS,
    logger: new Logger(
      () => (level, message) => (level === 'error' ? log.error(message) : log.debug(message)),
    ),
    taskList: Object.fromEntries(jobs.map((job) => [job.name, createTask(job)])),
    parsedCronItems: parseCronItems(
      jobs.map((job) => ({ task: job.name, match: job.cron, options: getOptions(job) })),
    ),
  });

  return {
    start: async (name) => {
      const job = jobs.find((candidate) => candidate.name === name);
      return job && runner.addJob(name, {}, getOptions(job));
    },
    stop: () => runner.stop().finally(() => void pgPool.end()),
  };
}

/**
 * graphile-worker never checks its connections. It polls too, so a silent LISTEN only delays jobs, but a poll on a
 * silent connection would wait for good, and so would its UNLISTEN when the server stops.
 */
function openRunnerPool(connectionString: string, patienceMs: number): pg.Pool {
  const pool = new pg.Pool({ connectionString, max: 3, connectionTimeoutMillis: patienceMs });

  // A lost connection fails the query that is using it, if any. With no listener, the process would crash.
  pool.on('error', () => {});
  pool.on('connect', (client) =>
    closeWhenSilent(
      client.on('error', () => {}),
      patienceMs,
    ),
  );

  return pool;
}
