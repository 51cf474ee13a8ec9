import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { variables } from '@/lib/settings/variables';
import { aDatabase } from '../../support/fixtures';
import { spawnLocum } from '../../support/processes';
import { aDataFolder, expectOneSentence } from '../operator';
import { load } from './saved';

const BOM = '\uFEFF';
const TEXT = 'DATA_DIR=/srv/clínica\n   \nWIW_EMAIL=ann@example.com\nWIW_PASSWORD=5€–œ\n';

const littleEndian = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(BOM + TEXT)],
  ['two marked files joined', Buffer.from(BOM + TEXT.replace('WIW_EMAIL', `${BOM}WIW_EMAIL`))],
  ['UTF-16 LE with a mark', littleEndian(BOM + TEXT)],
  ['UTF-16 LE', littleEndian(TEXT)],
  ['UTF-16 BE with a mark', littleEndian(BOM + TEXT).swap16()],
  ['UTF-16 BE', littleEndian(TEXT).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('€–œ', '\x80\x96\x9c'), 'latin1')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['bare CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s reads like any other file', (_, bytes) => {
  expect(load(bytes)).toEqual({
    environment: { DATA_DIR: '/srv/clínica', WIW_EMAIL: 'ann@example.com', WIW_PASSWORD: '5€–œ' },
    warnings: [],
  });
});

test('UTF-16 that PowerShell appended to UTF-8 is refused, with the way to mend it', () => {
  const mixed = Buffer.concat([Buffer.from('PORT=4000\n'), littleEndian('DATA_DIR=/srv/locum\r\n')]);

  expect(() => load(mixed)).toThrow(/^Line 2 of \.env .+ UTF-8\.$/);
});

async function migrateWith(name: string, content: string | Buffer) {
  const { path } = await aDataFolder();
  await writeFile(join(path, name), content);

  // Unset rather than blank, or they would win over the file.
  const unset: object = Object.fromEntries(Object.keys(variables.shape).map((name) => [name, undefined]));

  return { path, result: await spawnLocum(['migrate'], { ...unset }, path).ended };
}

test("a command uses the first line of Notepad's file, and points out a misspelt name", async () => {
  const { url } = await aDatabase();
  const text = `${BOM}DATA_DIR=ours\r\nDATABASE_URL=${url}\r\nSMPT_URL=smtp://localhost\r\n`;

  const { path, result } = await migrateWith('.env', littleEndian(text));

  expect(result).toMatchObject({ exitCode: 0, stderr: expect.stringContaining('Did you mean SMTP_URL?') });
  expect((await readdir(path)).sort()).toEqual(['.env', 'ours']);
});

test('a DATA_DIR that is still empty is not used in silence while the default folder has a database', async () => {
  const { path } = await aDataFolder();
  await mkdir(join(path, '.data/postgres'), { recursive: true });
  await writeFile(join(path, '.data/postgres/PG_VERSION'), '17');

  const { stderr } = await spawnLocum(['migrate'], { DATA_DIR: 'ours' }, path).ended;

  expect(stderr).toContain(`There is another in ${join(path, '.data')}`);
});

test('a line that is in doubt stops a command before it makes a database', async () => {
  const { path, result } = await migrateWith('.env', 'WIW_PASSWORD=hunter2 #2027\n');

  expectOneSentence(result, /^WIW_PASSWORD on line 1 of \.env .+ quotes/);
  expect(await readdir(path)).toEqual(['.env']);
});
