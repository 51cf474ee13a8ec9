import { readdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Migrator, sql } from 'kysely';
import { expect, test } from 'vitest';
import { backUp } from '@/db/backup/back-up';
import { restore } from '@/db/backup/restore';
import { findScript, migrate } from '@/db/migrate';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { aCompany, aDatabase } from '@/tests/support/fixtures';
import { auditsOf, insertDoctor, insertShift } from '@/tests/support/records';
import { aFile, linesOf, rowsOf, rulesOf } from './contents';

const AWKWARD = ['a\ttab', 'two\nlines\r\n', '\n\\.\n', '\\.', '\\N', '', 'a\u2028b', '🐕‍🦺', '"\'\\'];

test('a company comes back equal in every table, with its rules, and its audit trail goes on', async () => {
  const { account, db, scan, take } = await aCompany();
  const doctor = addUser(account);
  const [shift] = [...AWKWARD, '🐈'.repeat(100_000)].map((notes) => addShift(account, { notes }));
  addTime(account);
  await scan();
  await scan(scanEntities);
  expect(await take(doctor, shift!)).toMatchObject({ outcome: 'taken' });
  for (const name of AWKWARD) await insertDoctor(db, { name });

  const [file, { db: copy }] = [await aFile(), await aDatabase({ isEmpty: true })];
  await backUp(db, file);
  await restore(copy, file);

  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await migrate(copy)).toEqual([]);
  expect(await rowsOf(copy)).toEqual(await rowsOf(db));
  expect(await rulesOf(copy)).toEqual(await rulesOf(db));

  const sequences = "select concat(sequencename, ' ', last_value) as line from pg_sequences";
  expect(await linesOf(copy, sequences)).toEqual(await linesOf(db, sequences));

  const newcomer = await insertDoctor(copy);
  expect((await auditsOf(copy, 'people')).at(-1)).toMatchObject({ record_id: newcomer.id, event: 'created' });
  await expect(copy.deleteFrom('audits').execute()).rejects.toThrow('can only be added to');
  await expect(insertShift(copy, { doctor_id: newcomer.id + 1 })).rejects.toThrow('foreign key');
});

test('a backup shows one instant while writes go on, and fills a database that was only migrated', async () => {
  const [file, { db }, { db: copy }] = [await aFile(), await aDatabase(), await aDatabase()];
  const hire = async () => insertShift(db, { doctor_id: (await insertDoctor(db)).id });
  await hire();
  const before = await rowsOf(db);

  // The backup waits at this lock, having read the audit trail and not yet the people.
  let backingUp: Promise<void> | undefined;
  await db.transaction().execute(async (tx) => {
    await sql`lock table regions`.execute(tx);
    await new Promise<void>((resolve) => {
      backingUp = backUp(db, file, (table) => table === 'regions' && resolve());
    });
    await insertDoctor(tx, { name: 'Hired meanwhile' });
  });
  await Promise.all([backingUp, hire(), hire()]);
  await restore(copy, file);

  expect(await rowsOf(copy)).toEqual(before);
  expect(await rulesOf(copy)).toEqual(await rulesOf(db));
});

test('a backup from an earlier release is restored as it was, and then migrated', async () => {
  const [file, { db: old }, { db: copy }] = [
    await aFile(),
    await aDatabase({ isEmpty: true }),
    await aDatabase(),
  ];
  const current = await rulesOf(copy);

  const migrations = Object.fromEntries(
    ['001-audit', '002-core', '003-sign-in'].map((name) => [
      name,
      { up: async (db: typeof old) => void (await sql.raw(findScript(name)!).execute(db)) },
    ]),
  );
  await new Migrator({ db: old, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  const doctor = await insertDoctor(old);

  await backUp(old, file);
  await restore(copy, file);
  expect(await rowsOf(copy)).toEqual(await rowsOf(old));

  expect((await migrate(copy))[0]).toBe('004-mirror');
  expect(await rulesOf(copy)).toEqual(current);
  expect(await copy.selectFrom('people').selectAll().execute()).toMatchObject([doctor]);
});

test("somebody's own table beside Locum's does not spoil the backup, and is named as left out", async () => {
  const [file, { db }, { db: copy }] = [await aFile(), await aDatabase(), await aDatabase({ isEmpty: true })];
  await insertDoctor(db);
  const before = await rowsOf(db);
  await sql`create table my_report (id serial); insert into my_report default values`.execute(db);

  await backUp(db, file);

  expect(await restore(copy, file)).toEqual({ leftOut: ['my_report'] });
  expect(await rowsOf(copy)).toEqual(before);
});

test('a backup that fails leaves the earlier one, and nothing beside it', async () => {
  const [file, { db }] = [await aFile(), await aDatabase()];
  await backUp(db, file);
  const { ino, size } = await stat(file);

  const failing = backUp(db, file, (table) => {
    if (table === 'shifts') throw new Error('Out of luck');
  });

  await expect(failing).rejects.toThrow('Out of luck');
  expect(await stat(file)).toMatchObject({ ino, size });
  expect(await readdir(dirname(file))).toEqual(['locum.backup']);
});
