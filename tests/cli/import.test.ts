import { mkdtemp, readFile, rm, symlink, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { lock } from '@/db/locks';
import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';
import { spawnLocum } from '../support/bundled-cli';
import { createDatabase, type TestDatabase } from '../support/database';
import { asSystem, auditsOf, insertHospital } from '../support/records';
import { expectOneSentence } from './operator';

const YEAR = new Date().getFullYear() + 1;

let database: TestDatabase;
let folder: string;

beforeAll(async () => {
  [database, folder] = await Promise.all([createDatabase(), mkdtemp(join(tmpdir(), 'locum-import-'))]);
  await insertHospital(database.db, { name: 'Alder Animal Hospital', time_zone: 'America/Denver' });
});

afterAll(() => Promise.all([database.drop(), rm(folder, { recursive: true })]));

/** As `npm run locum` runs it: in another folder than the one where it was typed. */
function spawnImport(...args: string[]) {
  const env = { DATABASE_URL: database.url, AUTH_SECRET: 'a secret for tests only' };

  return spawnLocum(['import', ...args], { ...env, npm_lifecycle_event: 'locum', INIT_CWD: folder });
}

const runImport = (...args: string[]) => spawnImport(...args).ended;
const write = (name: string, lines: string[]) => writeFile(join(folder, name), lines.join('\n'));
const listImports = (name: string) =>
  database.db.selectFrom('imports').selectAll().where('file_name', '=', name).execute();

test('a file is shown row by row, and saved only when agreed to, as one audited act', async () => {
  await write('hospitals.csv', [
    'Hospital name,Address,Region',
    'Birch Vets,"1 Oak St, Raleigh, NC 27601",East',
  ]);

  const [dry, unasked] = await Promise.all([
    runImport('HOSPITALS', 'hospitals.csv', '--dry-run', '--yes'),
    runImport('hospitals', 'hospitals.csv'),
  ]);

  expect(dry.exitCode).toBe(0);
  expect(dry.stdout).toContain('Column "Hospital name" is read as Name.\nNew regions: "East".\n');
  expect(dry.stdout).toMatch(/^Row 2 {2}new +Birch Vets.*27601/m);
  expect(dry.stdout).toContain('1 row: 1 new, 0 changed, 0 unchanged, 0 wrong.\n');
  expect(unasked).toEqual({
    exitCode: 1,
    stdout: dry.stdout,
    stderr: 'Nothing was saved. To save without being asked, add --yes.\n',
  });
  expect(await listImports('hospitals.csv')).toEqual([]);

  expect(await runImport('hospitals', 'hospitals.csv', '--yes')).toMatchObject({
    exitCode: 0,
    stdout: `${dry.stdout}Saved 1 new row.\n`,
  });

  const audits = await Promise.all(['hospitals', 'regions'].map((table) => auditsOf(database.db, table)));
  const [hospital, region] = audits.map((rows) => rows.at(-1));

  expect(hospital).toMatchObject({ source: 'command', url: 'locum import', request_id: region?.request_id });
});

test('a wrong row fails the command, and the rest is saved only if it is left out', async () => {
  await write('needs.csv', [
    'Date,Opens,End,Notes',
    `7/9/${YEAR},7 pm,7 am,Private`,
    'soon\x1b[2J\x9b,8 am,5 pm,',
  ]);
  const args = ['shifts', 'needs.csv', '--yes', '--hospital', ' alder animal hospital'];
  const columns = ['--column', 'OPENS = start', '--column', 'notes='];

  const [unmapped, refused] = await Promise.all([runImport(...args), runImport(...args, ...columns)]);

  expect(unmapped).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/needs .*start.*\n.*--column/),
  });
  expect(refused).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('add --leave-out-wrong') });
  expect(refused.stdout).toMatch(/^Row 2 {2}new .*Jul 9.*7 pm to 7 am MDT/m);
  expect(refused.stdout).toMatch(/^Row 3 {2}problem +Column A \(Date\): "soon/m);
  expect(refused.stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(await listImports('needs.csv')).toEqual([]);

  const saved = await runImport(...args, ...columns, '--leave-out-wrong', '--wrong-rows', 'mend.csv');

  expect(saved).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('1 wrong row was left out.') });
  expect(await readFile(join(folder, 'mend.csv'), 'utf8')).toMatch(
    /Problem\r\n.*soon.*Row 3\. Date: .*\r\n$/,
  );
  expect(await database.db.selectFrom('shifts').select(['starts_at', 'notes']).execute()).toEqual([
    { starts_at: new Date(`${YEAR}-07-10T01:00Z`), notes: '' },
  ]);
});

test('a file or a name that cannot be used is refused in one sentence', async () => {
  await write('one.csv', ['Jour,Start,End', `7/9/${YEAR},7 pm,7 am`]);
  await symlink('one.csv', join(folder, 'link.csv'));
  await write('large.csv', []);
  await truncate(join(folder, 'large.csv'), LARGEST_FILE + 1);

  const cases: [string[], RegExp][] = [
    [['none.csv'], /^There is no file .*none\.csv\.$/],
    [['large.csv'], /large\.csv is larger than 10 MB/],
    [['one.csv', '--wrong-rows', 'link.csv'], /names the file that is being imported/],
    [['one.csv', '--column', 'Day=Date'], /no column "Day"\. Its columns are: "Jour", "Start", "End"\.$/],
    [['one.csv', '--column', 'Jour=When'], /^"When" is not a field\. Choose from: .*Date/],
    [['one.csv', '--hospital', 'Adler Animal Hospital'], /Did you mean "Alder Animal Hospital"\?$/],
  ];

  for (const [args, sentence] of cases) expectOneSentence(await runImport('shifts', ...args), sentence);
});

test('an import that is interrupted saves nothing, though it had time to finish', async () => {
  const { db } = database;
  await write('stopped.csv', ['Name', 'Cedar Vets']);

  const countWaiting = async () =>
    (
      await sql`select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`.execute(
        db,
      )
    ).rows.length;

  const { ended } = await asSystem(db, async (tx) => {
    await lock(tx, 'imports');
    const command = spawnImport('hospitals', 'stopped.csv', '--yes');

    await expect.poll(countWaiting, { timeout: 30_000 }).toBe(1);
    command.child.kill('SIGINT');

    return command;
  });

  expect(await ended).toMatchObject({ exitCode: 130 });
  expect(await listImports('stopped.csv')).toEqual([]);
});

test('a long preview arrives whole, and a reader that leaves early does no harm', async () => {
  const names = Array.from({ length: 3000 }, (_, index) => `Hospital ${index} ${'of the valley '.repeat(5)}`);
  await write('long.csv', ['Name,Address', ...names.map((name) => `${name},"1 Oak St, Raleigh, NC 27601"`)]);

  const leftEarly = spawnImport('hospitals', 'long.csv', '--dry-run');
  leftEarly.child.stdout.once('data', () => leftEarly.child.stdout.destroy());
  const whole = await runImport('hospitals', 'long.csv', '--dry-run');

  expect(whole.stdout.match(/^Row \d+ +new /gm)).toHaveLength(3000);
  expect(await leftEarly.ended).toMatchObject({ exitCode: 0, stderr: whole.stderr });
});
