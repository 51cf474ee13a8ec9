import { expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { runLocum } from '../support/bundled-cli';
import { aCompany, aDatabase } from '../support/fixtures';
import { aDataFolder, expectOneSentence } from './operator';

const AUTH_SECRET = 'a secret for tests only';

test('--help lists the commands, and an unknown one fails', async () => {
  const [help, unknown] = await Promise.all([runLocum(['--help'], {}), runLocum(['frobnicate'], {})]);

  expect(help.exitCode).toBe(0);
  for (const name of ['start', 'demo', 'migrate', 'scan', 'admin', 'signin-link', 'mode', 'status']) {
    expect(help.stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  }
  expectOneSentence(unknown, /unknown command 'frobnicate'/);
});

test('two migrations at once both succeed, and only one does the work', async () => {
  const { url } = await aDatabase({ isEmpty: true });
  const migrate = () => runLocum(['migrate'], { DATABASE_URL: url, AUTH_SECRET });

  const results = await Promise.all([migrate(), migrate()]);

  expect(results).toMatchObject([{ exitCode: 0 }, { exitCode: 0 }]);
  expect(results.filter(({ stderr }) => stderr.includes('Migrated the database'))).toHaveLength(1);
});

test('admin add makes an audited admin, and signin-link serves only known people', async () => {
  const { db, env, watchAudits } = await aCompany();
  const audits = await watchAudits();

  expect(await runLocum(['admin', 'add', ' Olive@Example.com '], env)).toMatchObject({ exitCode: 0 });
  expect(await db.selectFrom('people').selectAll().where('is_admin', '=', true).execute()).toMatchObject([
    { email: 'olive@example.com' },
  ]);
  expect(await audits()).toMatchObject([{ table_name: 'people', source: 'command', url: 'locum admin add' }]);

  const [link, stranger, nonsense] = await Promise.all([
    runLocum(['signin-link', 'olive@example.com'], { ...env, APP_URL: 'http://localhost:8080' }),
    runLocum(['signin-link', 'nobody@example.com'], env),
    runLocum(['admin', 'add', 'olive'], env),
  ]);

  expect(link.stdout).toMatch(/^http:\/\/localhost:8080\/signin\/confirm\?token=[\w-]+\n$/);
  expectOneSentence(stranger, /^No active person has the address nobody@example.com/);
  expectOneSentence(nonsense, /not an e-mail address/);
});

test('mode changes only when confirmed or forced', async () => {
  const { env, locum } = await aCompany();

  expectOneSentence(await runLocum(['mode', 'mirror'], env), /not changed.*--force/);
  expect(await locum.mode()).toBe('coexist');

  expect(await runLocum(['mode', 'mirror', '--force'], env)).toMatchObject({
    exitCode: 0,
    stdout: 'mirror\n',
  });
  expect(await locum.mode()).toBe('mirror');
});

test('what needs When I Work says so when it is not configured', async () => {
  const env = { DATABASE_URL: (await aDatabase()).url, AUTH_SECRET };

  const results = await Promise.all([
    runLocum(['mode', 'coexist', '--force'], env),
    runLocum(['scan', 'shifts'], env),
  ]);

  for (const result of results) expectOneSentence(result, /set WIW_KEY, WIW_EMAIL and WIW_PASSWORD/);
});

test('scan shifts works on an empty database, and fails with the cause when the login does', async () => {
  const company = await aCompany();
  const { db, url } = await aDatabase({ isEmpty: true });
  const env = { ...company.env, DATABASE_URL: url };
  addShift(company.account);
  addShift(company.account, { user_id: addUser(company.account).id, published: false });

  const refused = await runLocum(['scan', 'shifts'], { ...env, WIW_PASSWORD: 'hunter2' });
  expect(refused).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/When I Work.*(password|login)/i),
  });
  expect(refused.stderr).not.toContain('hunter2');

  const scan = await runLocum(['scan', 'shifts'], env);
  expect(scan).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/^Read \d+ records.* 0 deleted/) });
  expect(await db.selectFrom('shifts').select('status').orderBy('wiw_id').execute()).toEqual([
    { status: 'open' },
    { status: 'new' },
  ]);
});

test('status recalc mends the statuses that differ and writes no other', async () => {
  const { account, env, scan, shiftOf, watchAudits, write } = await aCompany();
  const [wrong] = [addShift(account), addShift(account)];
  await scan();
  await write((tx) =>
    tx.updateTable('shifts').set({ status: 'new' }).where('wiw_id', '=', wrong.id).execute(),
  );
  const audits = await watchAudits();

  const result = await runLocum(['status', 'recalc'], env);

  expect(result).toMatchObject({ exitCode: 0, stdout: 'Checked 2 shifts and changed 1.\n' });
  expect(await shiftOf(wrong)).toMatchObject({ status: 'open' });
  expect(await audits()).toMatchObject([{ source: 'command', new_values: { status: 'open' } }]);
});

test('--demo never falls back on the real company', async () => {
  const folder = await aDataFolder();

  // The bad setting would stop a real start, should one be tried.
  const env = { DATA_DIR: folder.path, DATABASE_URL: 'the real one' };
  const [command, start] = await Promise.all([
    runLocum(['--demo', 'mode'], env),
    runLocum(['--demo', 'start'], env),
  ]);

  expectOneSentence(command, /^The demo is not running/);
  expectOneSentence(start, /demo/);
});
