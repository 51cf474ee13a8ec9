import { execFileSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { WORKER_COMMAND } from '@/cli/server/worker/protocol';
import { MINUTE, SECOND } from '@/lib/time/spans';
import { startServer } from '../support/processes';
import type { ChaosCompany } from './company';

const WORKER_IS_DOWN = /"status":50[23]|The worker process ended/;

export type App = Awaited<ReturnType<typeof startApp>>;

/** The server and its worker, either of which can be killed. */
export async function startApp(company: ChaosCompany) {
  let server = await startWatched(company);

  return {
    /** Its worker shares its output, so this ends only when that has gone too. */
    server: {
      kill: () => server.stop('SIGKILL'),

      async revive() {
        server = await startWatched(company);
      },
    },

    worker: {
      kill: async () => process.kill(findWorkerId(server.child.pid!), 'SIGKILL'),
      revive: () => waitForWorker(company),
    },

    stop: () => server.stop(),
  };
}

/** Passes on whatever the app logs, which at this level is only trouble. */
async function startWatched({ env }: ChaosCompany) {
  const started = await startServer(env);

  createInterface(started.child.stdout).on('line', (line) => {
    if (line.startsWith('{') && !WORKER_IS_DOWN.test(line)) console.error(line);
  });

  return started;
}

function findWorkerId(serverId: number) {
  const found = execFileSync('pgrep', ['-P', String(serverId), '-f', ` ${WORKER_COMMAND} `], {
    encoding: 'utf8',
  });

  return Number.parseInt(found, 10);
}

/** The server starts another by itself. */
async function waitForWorker({ url }: ChaosCompany) {
  for (const deadline = Date.now() + 2 * MINUTE; Date.now() < deadline; ) {
    await sleep(SECOND / 2);

    const { status } = await fetch(`${url}/api/import`, { method: 'POST' });
    if (status < 500) return;
  }

  throw new Error('The server has not replaced its worker');
}
