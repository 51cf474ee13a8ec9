import { spawnSync } from 'node:child_process';
import { copyFile, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '@/cli/install.mjs';
import { variables } from '@/lib/settings/variables';
import { aPort } from '@/tests/support/ports';
import { runLocum, spawnLocum } from '../support/processes';
import { aDataFolder, healthOf } from './operator';

const EXAMPLE = join(ROOT, '.env.example');
const NAMES = Object.keys(variables.shape);

// A first start makes a database and compiles the launcher with no cache.
const timeout = 300_000;

test('.env.example names every setting and no other, with values that are valid', async () => {
  const uncommented = (await readFile(EXAMPLE, 'utf8')).match(/(?<=^# )[A-Z_]+=.*/gm) ?? [];
  const given = uncommented.filter((line) => !line.endsWith('='));

  expect(uncommented.map((line) => line.split('=')[0]).sort()).toEqual(NAMES.toSorted());
  expect(variables.safeParse(parseEnv(given.join('\n'))).error).toBeUndefined();
});

test('after `build`, a first start on a copy of .env.example writes only to DATA_DIR', {
  timeout,
}, async () => {
  expect(await runLocum(['build'], {})).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^Build \w+ is ready/),
  });

  const [data, elsewhere] = [await aDataFolder(), await aDataFolder()];
  await copyFile(EXAMPLE, join(elsewhere.path, '.env'));
  const watched = [elsewhere.path, join(ROOT, '.next/server'), join(ROOT, '.next/cache')];
  const before = await changeTimesIn(watched);

  // Unset rather than blank, or they would win over the file.
  const unset: object = Object.fromEntries(NAMES.map((name) => [name, undefined]));
  const PORT = String(await aPort());
  const env = { ...unset, PORT, DATA_DIR: data.path, HOME: elsewhere.path, TMPDIR: elsewhere.path };

  const server = spawnLocum(['start'], env, elsewhere.path);
  onTestFinished(async () => void (await server.stop()));
  await expect.poll(() => server.output.stdout, { timeout }).toContain('is ready at');

  const url = `http://localhost:${PORT}`;
  expect(await healthOf({ url })).toMatchObject({ code: 200 });
  for (const path of ['/signin', '/manifest.webmanifest', '/icons/180.png']) {
    expect((await fetch(`${url}${path}`)).status, path).toBe(200);
  }

  const policy = (await fetch(`${url}/signin`)).headers.get('content-security-policy');
  expect(policy, "Development's looser policy").not.toContain('unsafe-eval');

  await server.stop();
  expect(await changeTimesIn(watched)).toEqual(before);
});

test.for([
  ['start', 'npm start'],
  ['dev', 'npm run dev'],
])('plain `next %s` refuses, and names `%s`', async ([command, right]) => {
  const address = ['--hostname', '127.0.0.1', '--port', String(await aPort())];

  const { status, stderr } = spawnSync(
    process.execPath,
    ['node_modules/next/dist/bin/next', command!, ...address],
    {
      cwd: ROOT,
      env: {
        PATH: process.env.PATH,
        NODE_ENV: command === 'dev' ? 'development' : 'production',
        NEXT_TELEMETRY_DISABLED: '1',
      },
      encoding: 'utf8',
      timeout: 100_000,
    },
  );

  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(`Run \`${right}\` instead`)]);
  expect(status).toBe(1);
});

/** A folder's own time also gives away a file that was made and then removed. */
async function changeTimesIn(folders: string[]) {
  const times: Record<string, number> = {};

  for (const folder of folders) {
    for (const name of ['', ...(await readdir(folder, { recursive: true }))]) {
      times[join(folder, name)] = (await stat(join(folder, name))).mtimeMs;
    }
  }

  return times;
}
