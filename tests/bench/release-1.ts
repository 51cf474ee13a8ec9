import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '@/cli/install.mjs';
import { processesOf, type Server } from '@/tests/support/processes';
import { type BenchCompany, signIn } from './company';
import { ensure, progress } from './measure';

const COMMIT = 'a4ea8fb';

const run = promisify(execFile);

/** Release 1's own code, from git's history, with a database of its own that has imported the same account. */
export async function openReleaseOne({ store, size, env: companyEnv }: BenchCompany) {
  const folder = join(store.folder, 'release-1');
  if (!existsSync(join(folder, 'node_modules/.package-lock.json'))) await install(folder);

  const { runLocum, startServer } = processesOf(join(folder, 'cli/locum.mjs'));

  async function command(args: string[], DATABASE_URL: string) {
    const { exitCode, stderr } = await runLocum(args, { ...companyEnv, DATABASE_URL });
    ensure(exitCode === 0, `release 1 failed at ${args.join(' ')}: ${stderr}`);
  }

  const { db, url, drop } = await store.copyDatabase(`release_1_${size}`, async (empty) => {
    progress('Importing the company into release 1');
    for (const args of [['migrate'], ['scan', 'shifts'], ['scan', 'entities']])
      await command(args, empty.url);

    await empty.db.updateTable('company').set({ mode: 'coexist' }).execute();
    await empty.db
      .updateTable('rollouts')
      .set({ stage: 'everyone' })
      .where('feature', '<>', 'emails')
      .execute();
  });

  const env = { ...companyEnv, DATABASE_URL: url };
  let server: Server | undefined;

  return {
    folder,
    env,
    db,
    command: (args: string[]) => command(args, url),
    signIn: (personId: number) => signIn(db, personId),

    async server() {
      server ??= await startServer(env);

      return server;
    },

    async close() {
      await server?.stop();
      await drop();
    },
  };
}

async function install(folder: string) {
  progress('Installing release 1');
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder);

  await run('git', ['archive', '--output', join(folder, 'source.tar'), COMMIT], { cwd: ROOT });
  await run('tar', ['-xf', 'source.tar'], { cwd: folder });
  await run('npm', ['ci', '--omit=dev'], { cwd: folder });
}
