import { join, resolve } from 'node:path';
import pRetry from 'p-retry';
import pg from 'pg';
import { lock } from 'proper-lockfile';
import { storedSecret } from '@/cli/data-folder';
import { say } from '@/cli/terminal';
import { clusterExists, createCluster, startServer, stopServer } from './cluster';
import { checkClusterVersion } from './version';

export interface EmbeddedDatabase {
  url: string;
  /** Stops the server, unless another Locum process is still using it. */
  leave(): Promise<void>;
}

const KEEPER = 'locum-keeper';
const REVIVE_AFTER_MS = 2000;

/**
 * Starts the PostgreSQL server in `dataDir`, or joins it: the app and any number of commands share one. Each keeps a
 * connection open to say that it is there, and the last to leave stops the server, whoever started it.
 */
export async function joinEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const folder = join(dataDir, 'postgres');
  await checkClusterVersion(folder);

  const password = await storedSecret(dataDir, 'postgres-password');

  let url = '';
  let keeper: pg.Client;
  let hasLeft = false;

  async function startOrJoin(): Promise<void> {
    if (hasLeft) return;

    if (!clusterExists(folder)) {
      say(`Creating the database in ${folder}`);
      warnOfOtherDatabase(dataDir);
      await createCluster(folder, password);
    }

    url = `postgres://locum:${password}@127.0.0.1:${await startServer(folder)}/postgres`;
    keeper = await pRetry(() => connectKeeper(url), { retries: 5, minTimeout: 200 });
    keeper.once('end', reviveLater);
  }

  // If the server dies while in use, start it again. The pause lets an operator's own restart finish first.
  function reviveLater(): void {
    const revive = (): unknown =>
      clusterExists(folder) && withFolderLock(dataDir, startOrJoin).catch(reviveLater);
    if (!hasLeft) setTimeout(revive, REVIVE_AFTER_MS).unref();
  }

  function leave(): Promise<void> {
    hasLeft = true;

    return withFolderLock(dataDir, async () => {
      const isStillUsed = await hasOtherKeepers(keeper);
      await keeper.end();
      if (!isStillUsed) await stopServer(folder);
    });
  }

  await withFolderLock(dataDir, startOrJoin);
  return { url, leave };
}

/** A DATA_DIR that is new, or newly read, would otherwise look as if the company's data had gone. */
function warnOfOtherDatabase(dataDir: string): void {
  const usual = resolve('.data');

  if (!dataDir.startsWith(join(usual, 'demo')) && dataDir !== usual && clusterExists(join(usual, 'postgres')))
    say(
      `There is another in ${usual}. If that one is your company's, stop, and set DATA_DIR to that folder.`,
    );
}

async function connectKeeper(url: string): Promise<pg.Client> {
  const keeper = new pg.Client({ connectionString: url, application_name: KEEPER });
  keeper.on('error', () => {});
  await keeper.connect();

  return keeper;
}

/** False too when the connection is lost, as there is then nobody left to count. */
async function hasOtherKeepers(keeper: pg.Client): Promise<boolean> {
  const others = await keeper
    .query('select from pg_stat_activity where application_name = $1 and pid <> pg_backend_pid()', [KEEPER])
    .catch(() => undefined);

  return Boolean(others?.rowCount);
}

async function withFolderLock<T>(dataDir: string, work: () => Promise<T>): Promise<T> {
  const release = await lock(dataDir, {
    lockfilePath: join(dataDir, 'postgres.lock'),
    stale: 8000,
    retries: { retries: 300, factor: 1, minTimeout: 200 },
  });

  try {
    return await work();
  } finally {
    await release();
  }
}
