import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import pRetry from 'p-retry';
import { freePort } from '@/cli/ports';
import { PlainError } from '@/lib/plain-error';
import { giveToPostgres, runProgram } from './binaries';

export function clusterExists(folder: string): boolean {
  return existsSync(join(folder, 'PG_VERSION'));
}

/** Makes the cluster beside its place and moves it in, so that an interrupted attempt leaves nothing half made. */
export async function createCluster(folder: string, password: string): Promise<void> {
  const draft = `${folder}.draft`;
  await rm(draft, { recursive: true, force: true });
  await mkdir(draft, { mode: 0o700 });

  const passwordFile = `${draft}-password`;

  try {
    await writeFile(passwordFile, password, { mode: 0o600 });
    await Promise.all([draft, passwordFile].map(giveToPostgres));

    const flags = [
      '--username=locum',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      '--set=listen_addresses=127.0.0.1',
      '--set=unix_socket_directories=',
    ];
    await runProgram('initdb', draft, flags, passwordFile);
  } finally {
    await rm(passwordFile, { force: true });
  }

  await rename(draft, folder);
}

/** Returns the port of the cluster's server, which is started unless it is already running. */
export async function startServer(folder: string): Promise<number> {
  const attempt = async (): Promise<number> => {
    const running = await findRunningPort(folder);
    if (running) return running;

    const port = await freePort(await readLastPort(folder));
    await rm(join(folder, 'postmaster.pid'), { force: true });
    await runProgram('pg_ctl', folder, ['start', '--wait', '--log=server.log', `--options=-p ${port}`]);

    return port;
  };

  // The children of a killed server take a moment to notice, and PostgreSQL refuses to start until they have gone.
  return pRetry(attempt, { retries: 4, minTimeout: 300 }).catch(() => {
    throw new PlainError(`The embedded PostgreSQL did not start; ${join(folder, 'server.log')} says why.`);
  });
}

export async function stopServer(folder: string): Promise<void> {
  if (await findRunningPort(folder)) await runProgram('pg_ctl', folder, ['stop', '--wait', '--mode=fast']);
}

/** A process that is still running knows the server by this port. */
async function readLastPort(folder: string): Promise<number | undefined> {
  const options = await readFile(join(folder, 'postmaster.opts'), 'utf8').catch(() => '');

  return Number(/"-p" "(\d+)"/.exec(options)?.[1]) || undefined;
}

async function findRunningPort(folder: string): Promise<number | undefined> {
  const lockFile = await readFile(join(folder, 'postmaster.pid'), 'utf8').catch(() => '');
  const [pid, , , port] = lockFile.split('\n').map(Number);

  return pid && (await isPostgres(pid)) ? port : undefined;
}

/** A killed server may linger as a zombie, and after a reboot its id may belong to some other program. */
async function isPostgres(pid: number): Promise<boolean> {
  if (process.platform === 'linux') {
    const status = await readFile(`/proc/${pid}/stat`, 'utf8').catch(() => '');
    return /\(postgres\) [^ZX]/.test(status);
  }

  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
