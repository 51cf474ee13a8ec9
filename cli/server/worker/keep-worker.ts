import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { isShuttingDown, onShutdown, shutDown } from '@/cli/shutdown';
import { log } from '@/lib/log';
import { PlainError } from '@/lib/plain-error';
import type { Settings } from '@/lib/settings/settings';
import { SECOND } from '@/lib/time/spans';
import { hashSources } from '../source-hash';
import { killWhenSilent } from './kill-when-silent';
import { WORKER_COMMAND, type WorkerAddress } from './protocol';

/** A terminal or a service manager signals both processes, and the worker may be the first to act on it. */
const RESTART_AFTER = SECOND;

export interface Worker {
  /** Missing while it is being replaced. */
  address?: WorkerAddress;
}

/** Starts the worker process, and another whenever it ends. If one cannot start, the server stops too. */
export async function keepWorker(settings: Settings, buildId: string): Promise<Worker> {
  // Copied now, since Next adds its own marks to this process's.
  const env = { ...process.env, DATABASE_URL: settings.databaseUrl, AUTH_SECRET: settings.authSecret };

  // Otherwise its garbage collector takes every core, the doctors' included.
  const execArgv = [...process.execArgv, '--single-threaded-gc'];

  const worker: Worker = {};
  let stop = async (): Promise<unknown> => undefined;

  async function start(): Promise<void> {
    if (isShuttingDown()) throw new PlainError('The server is stopping.');

    const child = fork(process.argv[1] ?? '', [WORKER_COMMAND, buildId], { env, execArgv });
    const ended = once(child, 'exit');
    stop = () => (child.kill() ? ended : Promise.resolve());
    killWhenSilent(child);
    lowerPriority(child);

    worker.address = await readAddress(child, ended);
    log.debug({ workerPid: child.pid, workerPort: worker.address.port }, 'The worker process is ready');

    ended.then(replace).catch(giveUp);
  }

  async function replace([exitCode, signal]: unknown[]): Promise<void> {
    worker.address = undefined;

    await sleep(RESTART_AFTER);
    if (isShuttingDown()) return;

    log.error({ exitCode, signal }, 'The worker process ended, and is being started again');

    // It would run a newer release's jobs on a database that has not been migrated.
    if ((await hashSources()) !== buildId)
      throw new PlainError('Locum has been updated, and must be restarted.');

    await pRetry(start, { retries: 3 });
  }

  onShutdown(() => stop());
  await start();

  return worker;
}

/** On a machine with few cores, a doctor's request would otherwise wait its turn at every query. */
function lowerPriority({ pid }: ChildProcess): void {
  try {
    if (pid) setPriority(pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  } catch (error) {
    log.warn({ error }, "The worker process's priority could not be lowered");
  }
}

async function readAddress(child: ChildProcess, ended: Promise<unknown>): Promise<WorkerAddress> {
  const [address] = await Promise.race([once(child, 'message'), ended.then(() => [])]);
  if (!address) throw new PlainError('The worker process could not start; the lines above say why.');

  return address;
}

/** With no jobs, nothing would reach When I Work or a mailbox, and a server that looked well would hide that. */
function giveUp(error: unknown): void {
  if (isShuttingDown()) return;

  log.error({ error }, 'The server is stopping, since it has no worker process');
  void shutDown(1);
}
