import { parse } from 'csv-parse/sync';
import { sql } from 'kysely';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { type AnswerLine, CHOICES_HEADER, type Choices, FILE_TYPE } from '@/components/import/file/protocol';
import { whileHolding } from '@/db/locks';
import { LARGEST_FILE } from '@/lib/spreadsheets/sheet';
import type { Role } from './access-table';
import { type App, openApp } from './visit';

const OFFICE = '/api/import';
const MANAGER = '/api/hospital/import';

let app: App;

beforeAll(async () => {
  app = await openApp();
});

afterAll(() => app.close());

async function send(role: Role, path: string, body: string, choices: object = {}, more: RequestInit = {}) {
  const all = { kind: 'shifts', fileName: 'März ☃.csv', ...choices };
  const headers = { 'content-type': FILE_TYPE, [CHOICES_HEADER]: encodeURIComponent(JSON.stringify(all)) };

  const answer = await app.visit(role, path, {
    method: 'POST',
    body,
    ...more,
    headers: { ...headers, ...more.headers },
  });
  const lines: AnswerLine[] = answer.body
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line));

  return { ...answer, lines, last: lines.at(-1) };
}

/** Previews the file, and returns the choices that apply it. */
async function agreeTo(role: Role, path: string, body: string, choices: Partial<Choices> = {}) {
  const { last } = await send(role, path, body, choices);
  if (!last || !('preview' in last)) throw new Error(JSON.stringify(last));

  return { ...choices, consent: { stamp: last.preview.stamp } };
}

/** One shift, on a day of its own. */
const aShiftAt = (hospital: string) =>
  app.withRecords(`Date,Start,End,Hospital\n{freeDay},8 am,6 pm,${hospital}`);

const listImports = () => app.db.selectFrom('imports').selectAll().orderBy('id', 'desc').execute();

test('a long preview comes in slices that nothing may compress, with the wrong rows, and saves nothing', async () => {
  const rows = Array.from({ length: 600 }, (_, index) => `3/9/2031,8 am,soon ${index},Alder Animal Hospital`);
  const audits = await app.watchAudits();

  const { headers, lines, last } = await send(
    'admin',
    OFFICE,
    ['Date,Start,End,Hospital', ...rows].join('\n'),
  );
  const wrongRows = lines.flatMap((line) => ('wrongRows' in line ? line.wrongRows : [])).join('');

  expect(lines.flatMap((line) => ('rows' in line ? line.rows.length : []))).toEqual([250, 250, 100]);
  expect(last).toMatchObject({ preview: { counts: { new: 0, wrong: 600 } } });
  expect(wrongRows[0]).toBe('\uFEFF');
  expect(parse(wrongRows, { bom: true })).toHaveLength(601);

  expect(headers.get('content-encoding')).toBeNull();
  expect(headers.get('cache-control')).toBe('no-store, no-transform');
  expect((await audits()).filter(({ source }) => source !== 'job')).toEqual([]);
});

test('applying tells its progress, is one act by that person, and adds nothing when it is sent twice', async () => {
  const file = await aShiftAt('Alder Animal Hospital');
  const agreed = await agreeTo('admin', OFFICE, file);
  const audits = await app.watchAudits();

  const answers = await Promise.all([1, 2].map(() => send('admin', OFFICE, file, agreed)));
  const [saved, ...others] = answers.filter(({ body }) => body.includes('importId'));
  const rows = (await audits()).filter(({ source }) => source !== 'job');

  expect(others).toEqual([]);
  expect(saved?.lines.slice(-2)).toMatchObject([
    { progress: { done: 1, total: 1 } },
    { applied: { counts: { new: 1 } } },
  ]);
  expect(rows.filter(({ table_name }) => table_name === 'shifts')).toHaveLength(1);
  expect(new Set(rows.map((row) => `${row.actor_name} ${row.url} ${row.request_id}`))).toEqual(
    new Set([`Olive Office ${OFFICE} ${saved?.headers.get('x-request-id')}`]),
  );
  expect((await listImports())[0]).toMatchObject({ file_name: 'März ☃.csv', requested_by: null });
});

test('an apply carries on when the browser goes away', async () => {
  const file = await aShiftAt('Birch Pet Clinic');
  const agreed = await agreeTo('admin', OFFICE, file, { fileName: 'left.csv' });
  const waiting = sql`
    select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'
  `;

  await whileHolding(app.db, 'imports', async () => {
    const leaving = new AbortController();
    const sending = send('admin', OFFICE, file, agreed, { signal: leaving.signal });

    await vi.waitFor(async () => expect((await waiting.execute(app.db)).rows).not.toEqual([]), 20_000);
    leaving.abort();
    await expect(sending).rejects.toThrow();
  });

  await vi.waitFor(async () => expect((await listImports())[0]?.file_name).toBe('left.csv'), 20_000);
});

test("on the manager's page even an admin brings only requests, for their own hospitals", async () => {
  const { db, cast } = app;
  const setAdmin = (is_admin: boolean) =>
    db.updateTable('people').set({ is_admin }).where('id', '=', cast.manager.id).execute();

  await setAdmin(true);
  onTestFinished(async () => void (await setAdmin(false)));

  const [own, other] = [await aShiftAt(''), await aShiftAt('Birch Pet Clinic')];

  expect((await send('manager', MANAGER, own, { kind: 'people' })).last).toMatchObject({
    refused: 'office_only',
  });
  expect((await send('manager', MANAGER, own, { hospitalId: cast.otherHospital.id })).status).toBe(400);
  expect((await send('manager', MANAGER, other)).last).toMatchObject({ preview: { counts: { wrong: 1 } } });

  await send('manager', MANAGER, own, await agreeTo('manager', MANAGER, own, { fileName: 'ours.csv' }));
  expect((await listImports())[0]).toMatchObject({ file_name: 'ours.csv', requested_by: cast.manager.id });

  const seesIt = async (role: Role) => (await app.visit(role, '/hospital/import')).body.includes('ours.csv');
  expect([await seesIt('manager'), await seesIt('otherManager')]).toEqual([true, false]);
});

test.for<[string, object, Record<string, string>, number, string]>([
  ['a type that another site could send', {}, { 'content-type': 'text/plain' }, 415, FILE_TYPE],
  ['choices that are not JSON', {}, { [CHOICES_HEADER]: '%E0%A4%A' }, 400, 'percent-encoded JSON'],
  ['an unknown kind', { kind: 'wages' }, {}, 400, 'kind is not valid'],
  ['no name', { fileName: ' ' }, {}, 400, 'fileName is not valid'],
  ['a mapping of the wrong shape', { mapping: { Date: 1 } }, {}, 400, 'mapping is not valid'],
  ['an endless mapping', { mapping: { ['x'.repeat(8000)]: '' } }, {}, 431, 'Too many columns'],
  ['a hospital that does not exist', { hospitalId: 999_999 }, {}, 400, 'Choose a hospital'],
  ['a consent with no stamp', { consent: {} }, {}, 400, 'consent is not valid'],
])('%s is refused with its cause', async ([, choices, headers, status, cause]) => {
  expect(await send('admin', OFFICE, 'Date', choices, { headers })).toMatchObject({
    status,
    body: expect.stringContaining(cause),
  });
});

test('a file may be far larger than a form, and one past the limit is refused though it states no length', async () => {
  const padded = `${await aShiftAt('Alder Animal Hospital')}${' '.repeat(300_000)}`;
  expect((await send('admin', OFFICE, padded)).status).toBe(200);

  const unmeasured = { body: new Blob([Buffer.alloc(LARGEST_FILE + 1)]).stream(), duplex: 'half' };
  expect(await send('admin', OFFICE, '', {}, unmeasured)).toMatchObject({
    status: 413,
    body: expect.stringContaining('larger than 10 MB'),
  });
});

test('a person who has sent 300 files in 15 minutes is told how long to wait', async () => {
  await app.db.deleteFrom('rate_limits').execute();
  await send('otherManager', MANAGER, 'Date');
  await app.db.updateTable('rate_limits').set({ points: 300 }).execute();

  expect(await send('otherManager', MANAGER, 'Date')).toMatchObject({
    status: 429,
    body: expect.stringContaining('Try again in 15 minutes'),
  });
  expect((await send('admin', OFFICE, 'Date')).status).toBe(200);
});
