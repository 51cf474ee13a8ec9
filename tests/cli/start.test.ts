import { expect, test } from 'vitest';
import { runLocum, startServer as startBundled } from '../support/bundled-cli';
import { aDataFolder, aServer, healthOf, isListening } from './operator';

const HEALTHY = { code: 200, body: { status: 'ok', database: 'ok' } };

// The first start may have to build the app.
const timeout = 300_000;

test('a first start makes its database, shares it with commands, and Ctrl-C stops both', {
  timeout,
}, async () => {
  const folder = await aDataFolder();
  const env = { DATA_DIR: folder.path };

  const server = await aServer(env);
  const postgres = await folder.postgres();

  expect(server.output.stderr).toContain('Creating the database');
  await expect.poll(() => server.output.stdout).toMatch(/no admin yet.*admin add/);
  expect(server.output.stdout).toContain('The mode is standalone');
  expect(await healthOf(server)).toMatchObject(HEALTHY);

  expect(await runLocum(['admin', 'add', 'olive@example.com'], env)).toMatchObject({ exitCode: 0 });
  const link = await runLocum(['signin-link', 'olive@example.com'], { ...env, PORT: server.port });
  expect(await (await fetch(link.stdout)).text()).toContain('olive@example.com');
  expect(await folder.postgres()).toEqual(postgres);

  expect(await server.stop('SIGINT')).toMatchObject({ exitCode: 0 });
  expect(await isListening(server.port)).toBe(false);
  expect(await isListening(postgres.port)).toBe(false);
});

test('after kill -9 of the app or of PostgreSQL, the next start recovers with its data', {
  timeout,
}, async () => {
  const folder = await aDataFolder();
  const first = await aServer({ DATA_DIR: folder.path }, startBundled);
  const env = { DATA_DIR: folder.path, PORT: first.port };
  await runLocum(['admin', 'add', 'olive@example.com'], env);

  await first.stop('SIGKILL');
  const second = await aServer(env, startBundled);
  expect(await healthOf(second)).toMatchObject(HEALTHY);

  process.kill((await folder.postgres()).pid, 'SIGKILL');
  await expect.poll(() => healthOf(second)).toMatchObject({ code: 503, body: { database: 'down' } });

  await second.stop('SIGKILL');
  const third = await aServer(env, startBundled);
  const postgres = await folder.postgres();
  expect(await healthOf(third)).toMatchObject(HEALTHY);

  const { stdout, stderr, exitCode } = await third.stop();
  expect(exitCode).toBe(0);
  expect(stdout).not.toContain('no admin yet');
  expect(stderr).not.toMatch(/Creating the database|Migrated|Building/);
  expect(await isListening(postgres.port)).toBe(false);
});

test('a command with no server running starts the database and stops it again', async () => {
  const folder = await aDataFolder();

  const result = await runLocum(['mode'], { DATA_DIR: folder.path });

  expect(result).toMatchObject({ exitCode: 0, stdout: 'standalone\n' });
  await expect(folder.postgres()).rejects.toThrow('ENOENT');
});
