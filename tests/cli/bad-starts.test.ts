import { execFile } from 'node:child_process';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '@/cli/install.mjs';
import { listen } from '@/cli/ports';
import { aPort } from '@/tests/support/ports';
import { runLocum } from '../support/bundled-cli';
import { aDatabase } from '../support/fixtures';
import { aDataFolder, expectOneSentence } from './operator';

test('a taken port gets one sentence, before any database is made', async () => {
  const folder = await aDataFolder();
  const port = await aPort();
  const other = createServer();
  await listen(other, port, '127.0.0.1');
  onTestFinished(() => void other.close());

  const result = await runLocum(['start'], { DATA_DIR: folder.path, PORT: String(port) });

  expectOneSentence(result, new RegExp(`^Port ${port} is already in use`));
  expect(await readdir(folder.path)).toEqual([]);
});

test.each([
  [{ PORT: 'eighty' }, /^PORT must be a whole number/],
  [{ LOG_LEVEL: 'eighty' }, /^LOG_LEVEL must be debug/],
  [{ DATABASE_URL: 'mysql://locum:hunter2@127.0.0.1/locum' }, /^DATABASE_URL must be an address like/],
])('a bad setting is named in one sentence that does not repeat it: %o', async (env, sentence) => {
  const folder = await aDataFolder();

  const result = await runLocum(['start'], { DATA_DIR: folder.path, ...env });

  expectOneSentence(result, sentence);
  expect(result.stderr).not.toMatch(/eighty|hunter2/);
});

test('an unreachable database gets one sentence with the cause and without the password', async () => {
  const folder = await aDataFolder();
  const closed = await aPort();

  const result = await runLocum(['start'], {
    DATA_DIR: folder.path,
    PORT: String(await aPort()),
    DATABASE_URL: `postgres://locum:hunter2@localhost:${closed}/locum`,
  });

  expectOneSentence(result, new RegExp(`^Cannot reach the database at localhost:${closed}: \\w.+\\.$`));
  expect(result.stderr).not.toContain('hunter2');
});

test('settings come from .env, and the environment wins over it', async () => {
  const folder = await aDataFolder();
  const { url } = await aDatabase();
  await writeFile(join(folder.path, '.env'), `# Ours\nDATABASE_URL="${url}"\nPORT=eighty\n`);

  // Not through runLocum, whose blank settings would hide the file's.
  const { stderr } = await promisify(execFile)(process.execPath, [join(ROOT, 'cli/locum.mjs'), 'migrate'], {
    cwd: folder.path,
    env: { NODE_ENV: 'test', PATH: process.env.PATH, PORT: '8080' },
  });

  expect(stderr).toBe('');
  expect(await readdir(join(folder.path, '.data'))).toEqual(['auth-secret']);
});

test.each([
  ['9.6', /made by PostgreSQL 9\.6, and this Locum has \d+.+`backup`.+`restore`/],
  ['99', /made by PostgreSQL 99, and this Locum has \d+.+newer Locum/],
])(
  'a data folder from PostgreSQL %s gets the way forward, and is left as it is',
  async (version, sentence) => {
    const folder = await aDataFolder();
    const cluster = join(folder.path, 'postgres');
    await mkdir(cluster);
    await writeFile(join(cluster, 'PG_VERSION'), `${version}\n`);
    await writeFile(join(cluster, 'postmaster.pid'), '');

    expectOneSentence(await runLocum(['migrate'], { DATA_DIR: folder.path }), sentence);
    expect((await readdir(cluster)).sort()).toEqual(['PG_VERSION', 'postmaster.pid']);
    expect(await readFile(join(cluster, 'PG_VERSION'), 'utf8')).toBe(`${version}\n`);
  },
);
