import { join } from 'node:path';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '@/db/client';
import { aPort } from '@/tests/support/ports';
import { spawnLocum } from '../support/bundled-cli';
import { aDatabase } from '../support/fixtures';
import { expectOneSentence, healthOf } from './operator';
import { PASSWORD, startTlsDatabase } from './tls-database';

const AUTH_SECRET = 'a secret for tests only';
const TRUSTING = 'sslmode=require&sslrootcert=our ca.pem';

let provider: Awaited<ReturnType<typeof startTlsDatabase>>;

beforeAll(async () => {
  provider = await startTlsDatabase();
});

afterAll(() => provider.remove());

/** Runs in the folder that holds the authority's file, with the password pasted raw. */
function locum(args: string[], query: string, { host = 'localhost', database = 'postgres', PORT = '' } = {}) {
  const DATABASE_URL = `postgres://locum:${PASSWORD}@${host}:${provider.port}/${database}?${query}`;

  return spawnLocum(args, { DATABASE_URL, AUTH_SECRET, PORT }, provider.path);
}

test('the app, its jobs, its listener, backup and restore all connect with a private authority', async () => {
  const PORT = String(await aPort());
  const server = locum(['start'], TRUSTING, { PORT });
  onTestFinished(async () => void (await server.stop()));

  await expect
    .poll(() => server.output, { timeout: 100_000 })
    .toMatchObject({ stdout: expect.stringContaining('is ready at') });
  expect(await healthOf({ url: `http://localhost:${PORT}` })).toMatchObject({ code: 200 });

  const login = `locum:${encodeURIComponent(PASSWORD)}`;
  const db = openDatabase(`postgres://${login}@localhost:${provider.port}/postgres?sslmode=no-verify`);
  onTestFinished(() => db.destroy());

  const listeners = sql`select from pg_stat_activity where application_name = 'locum-listener'`;
  await expect.poll(async () => (await listeners.execute(db)).rows.length).toBeGreaterThan(0);

  await sql`select graphile_worker.add_job('tidy', job_key => 'ours')`.execute(db);
  const waiting = sql`select last_error from graphile_worker.jobs where key = 'ours'`;
  await expect.poll(async () => (await waiting.execute(db)).rows).toEqual([]);

  await sql`create database restored`.execute(db);
  const file = join(provider.path, 'locum.backup');
  expect(await locum(['backup', file], TRUSTING).ended).toMatchObject({ exitCode: 0, stderr: '' });
  expect(await locum(['restore', file], TRUSTING, { database: 'restored' }).ended).toMatchObject({
    exitCode: 0,
  });

  expectOneSentence(await locum(['restore', file], 'sslmode=require').ended, /not trusted.+sslrootcert=/);
});

test.each([
  ['sslmode=require', /certificate is not trusted.+sslrootcert=/],
  ['sslmode=verify-full&sslrootcert=system', /certificate is not trusted.+sslrootcert=/],
  ['sslmode=verify-full&sslrootcert=other.pem', /certificate is not trusted.+sslrootcert=/],
  ['sslrootcert=missing.pem', /^DATABASE_URL's sslrootcert is \/.+missing\.pem, which cannot be read/],
  ['sslrootcert=postgres/PG_VERSION', /^DATABASE_URL's sslrootcert .+ PEM/],
  ['', /takes only encrypted connections.+sslmode=verify-full/],
])('?%s gets a sentence that says what to do', async (query, sentence) => {
  const result = await locum(['migrate'], query).ended;

  expectOneSentence(result, sentence);
  expect(result.stderr).not.toContain('hunter2');
});

test('a certificate for another name is refused, unless sslmode is verify-ca', async () => {
  const byAddress = (query: string) => locum(['migrate'], query, { host: '127.0.0.1' }).ended;

  expectOneSentence(await byAddress(TRUSTING), /certificate is for another host name.+verify-ca/);
  expect(await byAddress('sslmode=verify-ca&sslrootcert=our ca.pem')).toMatchObject({ exitCode: 0 });
});

test('a database without TLS is not used when TLS was asked for', async () => {
  const DATABASE_URL = `${(await aDatabase()).url}?sslmode=require`;

  expectOneSentence(await spawnLocum(['migrate'], { DATABASE_URL, AUTH_SECRET }).ended, /does not offer TLS/);
});
