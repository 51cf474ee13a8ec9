import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '@/db/backup/back-up';
import { restore } from '@/db/backup/restore';
import { type Db, openDatabase } from '@/db/client';
import { expectOneSentence } from '@/tests/cli/operator';
import { runLocum } from '@/tests/support/bundled-cli';
import { administer, urlOf } from '@/tests/support/database';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor } from '@/tests/support/records';
import { aFile, rowsOf, rulesOf } from './contents';

const stateOf = async (db: Db) => [await rowsOf(db), await rulesOf(db)];

/** Large enough that damage comes to light in the middle of a table. */
async function aBackup() {
  const [file, source] = [await aFile(), await aDatabase()];
  await insertDoctor(source.db, { name: randomBytes(300_000).toString('hex') });
  await backUp(source.db, file);

  return { file, source };
}

function flipped(bytes: Buffer, place: number) {
  const copy = Buffer.from(bytes);
  copy.writeUInt8(copy.readUInt8(place) ^ 4, place);

  return copy;
}

test('a file that is damaged, or no backup, is refused with nothing changed', async () => {
  const [{ file }, { db }] = [await aBackup(), await aDatabase()];
  const [sound, before] = [await readFile(file), await stateOf(db)];
  const content = gunzipSync(sound);

  const files = {
    'cut in half': sound.subarray(0, sound.length >> 1),
    'short of its last byte': sound.subarray(0, -1),
    'with a bit flipped in a row': flipped(sound, sound.length >> 1),
    'with a bit flipped in its checksum': flipped(sound, sound.length - 6),
    'cut, and packed again': gzipSync(content.subarray(0, 1000)),
    'from a newer Locum': gzipSync(
      Buffer.from(content.toString('latin1').replace('002-core', '999-next'), 'latin1'),
    ),
    empty: Buffer.alloc(0),
    'of text': Buffer.from('select 1;\n'),
    'of packed text': gzipSync('-- PostgreSQL database dump\n'),
  };

  for (const [name, bytes] of Object.entries(files)) {
    await writeFile(file, bytes);
    await expect(restore(db, file), name).rejects.toThrow(/end|check|invalid|newer|not a backup/);
  }

  expect(await stateOf(db)).toEqual(before);
});

test('a database with records, or with only their history, is refused with nothing changed', async () => {
  const [{ file }, { db }] = [await aBackup(), await aDatabase()];

  await insertDoctor(db);
  const before = await stateOf(db);
  await expect(restore(db, file)).rejects.toThrow('not empty: it has rows in people');
  expect(await stateOf(db)).toEqual(before);

  await db.deleteFrom('people').execute();
  await expect(restore(db, file)).rejects.toThrow('not empty: it has rows in audits');
  expect(await rowsOf(db)).toMatchObject({ people: [] });
});

test("another program's database, and one that cannot hold every character, are refused", async () => {
  const [{ file }, { db, name }] = [await aBackup(), await aDatabase({ isEmpty: true })];

  await sql`create table invoices (id int)`.execute(db);
  await expect(restore(db, file)).rejects.toThrow('it has a table called invoices');
  expect(await rowsOf(db)).toEqual({ invoices: [] });

  await administer(`create database ${name}_latin template template0 encoding LATIN1 locale_provider libc`);
  const latin = openDatabase(urlOf(`${name}_latin`));
  onTestFinished(() => latin.destroy());

  await expect(restore(latin, file)).rejects.toThrow('encoding is LATIN1');
  expect(await rowsOf(latin)).toEqual({});
});

test('the commands replace an earlier backup and restore it, and leave any other file alone', async () => {
  const [{ file, source }, target, notes] = [
    await aBackup(),
    await aDatabase({ isEmpty: true }),
    await aFile(),
  ];
  const on = ({ url }: { url: string }) => ({ DATABASE_URL: url, AUTH_SECRET: 'a secret for tests only' });
  await insertDoctor(source.db);
  await writeFile(notes, 'My notes');

  expect(await runLocum(['backup', file], on(source))).toMatchObject({ exitCode: 0 });
  expect(await runLocum(['restore', file], on(target))).toMatchObject({ exitCode: 0 });
  expect(await rowsOf(target.db)).toEqual(await rowsOf(source.db));

  expectOneSentence(await runLocum(['backup', notes], on(source)), /not a Locum backup/);
  expect(await readFile(notes, 'utf8')).toBe('My notes');
});
