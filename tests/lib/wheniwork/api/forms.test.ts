import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDate } from '@/lib/wheniwork/api/dates';
import { sites } from '@/lib/wheniwork/mirror/entities/directory';
import { shifts } from '@/lib/wheniwork/mirror/entities/shifts';
import { ingest } from '@/lib/wheniwork/mirror/ingest';
import { readAnswer } from '@/lib/wheniwork/mirror/reading';
import { aDatabase } from '@/tests/support/fixtures';
import { asSystem } from '@/tests/support/records';

const SHIFT = {
  id: 3_458_185_949,
  start_time: 'Tue, 09 Mar 2027 08:00:00 -0500',
  end_time: 'Tue, 09 Mar 2027 18:00:00 -0500',
};

const read = (...records: unknown[]) => readAnswer(shifts, { body: { shifts: records }, asOf: new Date() });

test.each([
  ['Sat, 22 Feb 2025 12:50:33 -0600', '2025-02-22T18:50:33Z'],
  ['Mon, 22 Feb 2025 12:50:33 -0600', '2025-02-22T18:50:33Z'],
  ['Sat, 22 Feb 2025 12:50:33 -500', '2025-02-22T17:50:33Z'],
  ['Sat, 22 Feb 2025 12:50:33 +0530', '2025-02-22T07:20:33Z'],
  ['2015-02-19T06:00:00+0000', '2015-02-19T06:00:00Z'],
  ['2019-05-23T00:00:00+05:00', '2019-05-22T19:00:00Z'],
  ['2020-10-03T22:00:00.000Z', '2020-10-03T22:00:00Z'],
  ['Wed, Oct 21 2015 16:29:00 -0500', '2015-10-21T21:29:00Z'],
  ['Sun Nov 17 2019 00:00:00 GMT-0600', '2019-11-17T06:00:00Z'],
  ['Sun Nov 17 2019 00:00:00 GMT-0600 (Central Standard Time)', '2019-11-17T06:00:00Z'],
  ['Mon, 08 May 2023 9:30:00 -0600', '2023-05-08T15:30:00Z'],
  ['Sat, 21 Apr 2012 23:59:59', '2012-04-21T23:59:59Z'],
  ['2025-01-16 11:15:39', '2025-01-16T11:15:39Z'],
])('%s is %s', (text, instant) => {
  expect(parseDate(text)).toEqual(new Date(instant));
});

test.each([null, '', '0000-00-00 00:00:00', 'Tue, 29 Nov -001 19:00:00 -0500'])('%j is no date', (form) => {
  expect(read({ ...SHIFT, notified_at: form }).rows).toMatchObject([{ notified_at: null }]);
});

test.each(['soon', '1', 'Wed, 31 Feb 2027 08:00:00 -0500', '2027-13-01', '2027-03-09 24:30:00'])(
  '%j is not read as some other date',
  (text) => expect(parseDate(text)).toBeUndefined(),
);

test.each([
  [true, true],
  [1, true],
  ['1', true],
  [false, false],
  [0, false],
  ['0', false],
  [null, false],
])('the flag %j is %j', (form, published) => {
  expect(read({ ...SHIFT, published: form }).rows).toMatchObject([{ published }]);
});

test('a big id is kept whole, unknown fields are dropped, and side-loads may be missing', () => {
  const [row] = read({ ...SHIFT, hourly_rate: 110, is_open: null }).rows;

  expect(row).toMatchObject({ id: 3_458_185_949, is_open: true, linked_users: null });
  expect(row).not.toHaveProperty('hourly_rate');
});

test('coordinates may come as strings', () => {
  const body = { sites: [{ id: 1, coordinates: ['35.5', '-78.5'] }] };

  expect(readAnswer(sites, { body, asOf: new Date() }).rows).toMatchObject([
    { latitude: 35.5, longitude: -78.5 },
  ]);
});

test('an unreadable record is named by id and field, and its neighbours are read', () => {
  const reading = read({ ...SHIFT, id: 5, start_time: 'a private note' }, null, SHIFT);

  expect(reading.rows).toMatchObject([{ id: SHIFT.id }]);
  expect(reading.unreadable).toEqual([
    { id: 5, reason: 'Its start_time could not be read.' },
    { id: null, reason: 'It is not a record.' },
  ]);
});

test('an answer with no list is not taken for an empty one', () => {
  expect(() => readAnswer(shifts, { body: {}, asOf: new Date() })).toThrow('holds no shifts');
});

test('whatever junk a shift holds, it is either reported or stored', async () => {
  const { db } = await aDatabase();
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.string({ unit: 'binary' }),
    fc.date({ noInvalidDate: true }).map((at) => at.toUTCString()),
    fc.constantFrom('\0', '\ud800', 2 ** 31, 2 ** 53, -1, 1e308, '9'.repeat(400), [2 ** 40, 0, -1]),
    fc.constantFrom('0100-01-01 00:00:00 +9959', '9998-12-31 23:59:59 -9959', [{ length: 1e308 }]),
  );
  const fields = Object.keys(read(SHIFT).rows[0] ?? {}).filter((field) => field !== 'id');

  const records = fc
    .sample(fc.tuple(fc.constantFrom(...fields), junk), { seed: 1, numRuns: 3000 })
    .map(([field, value], index) => ({ ...SHIFT, id: index + 1, [field]: value }));

  const reading = read(...records);
  await asSystem(db, (tx) => ingest(tx, [reading]));

  const stored = await db.selectFrom('shifts').select('id').execute();
  expect(Math.min(stored.length, reading.unreadable.length)).toBeGreaterThan(100);
  expect(stored.length + reading.unreadable.length).toBe(records.length);
});
