import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { listConcerns } from '@/lib/office/attention';
import { readDeskFilters } from '@/lib/shifts/desk/filters';
import { countShifts } from '@/lib/shifts/desk/list';
import { after, MINUTE } from '@/lib/time/spans';
import { writePayrollCsv } from '@/lib/time-clock/office/payroll';
import { hoursOf, isTooLong, listSheet, readSheetFilters } from '@/lib/time-clock/office/sheet';
import { followEntry, insertEntry } from '@/lib/time-clock/save';
import { readCsv } from '@/tests/support/csv';
import { createDatabase } from '@/tests/support/database';
import { asSystem, insertDoctor, insertHospital, insertShifts } from '@/tests/support/records';

const NAME = 'Zoë "Zed" Núñez, DVM';
const NOW = new Date('2027-03-20T12:00:00Z');
const WEEK = 'from=2027-03-08&to=2027-03-14';

const APPROVAL = {
  approved_at: NOW.toISOString(),
  doctor_id: 1,
  starts_at: '2027-03-10T17:00:00.000Z',
  ends_at: '2027-03-11T01:00:00.000Z',
  break_minutes: 0,
};

/** Eight-hour shifts in Los Angeles. The first and the last are on the other side of the week's edge in New York. */
const WORK = [
  { start: '2027-03-08T06:00:00Z', minutes: 480 },
  { start: '2027-03-09T17:00:00Z', minutes: 465, entry: { notes: '=1+1', approved_at: NOW } },
  {
    start: '2027-03-10T17:00:00Z',
    minutes: 500,
    entry: { notes: 'Two\nlines', missed_at: NOW, earlier_approval: APPROVAL },
  },
  { start: '2027-03-11T17:00:00Z', minutes: 500 },
  { start: '2027-03-12T17:00:00Z' },
  { start: '2027-03-15T05:00:00Z', minutes: 500 },
];

let db: Db;
let drop: () => Promise<void>;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  const { id: doctor_id } = await insertDoctor(db, { name: NAME });
  const { id: hospital_id } = await insertHospital(db, { name: 'Alder', time_zone: 'America/Los_Angeles' });

  for (const { start, minutes, entry } of WORK) {
    const starts_at = new Date(start);
    const [shift_id] = await insertShifts(db, [{ starts_at, doctor_id, hospital_id, approved_at: NOW }], NOW);

    await asSystem(db, async (tx) => {
      if (!minutes) {
        await tx.insertInto('corrections').values({ doctor_id, shift_id, reason: 'I was there' }).execute();
        return;
      }

      const span = { starts_at, ends_at: after(starts_at, minutes * MINUTE) };
      const added = await insertEntry(tx, { ...span, ...entry, doctor_id, shift_id, source: 'punch' });
      await followEntry(tx, { mode: 'standalone', now: NOW }, { done: '', before: null, after: added });
    });
  }

  const soon = new Date('2027-03-22T17:00:00Z');
  await insertShifts(
    db,
    [
      { starts_at: soon },
      { starts_at: soon, doctor_id },
      { starts_at: soon, is_published: false },
      { starts_at: new Date('2027-04-22T17:00:00Z') },
    ],
    NOW,
  );
});
afterAll(() => drop());

const sheetAt = (query: string) =>
  listSheet(db, readSheetFilters(new URLSearchParams(query), '2027-03-20'), NOW);

test("the payroll file goes by the hospital's dates, and its text and numbers survive a spreadsheet", async () => {
  const { text, rows } = await readCsv(writePayrollCsv(await sheetAt(WEEK)));

  expect(text.startsWith('\uFEFFDoctor,')).toBe(true);
  expect(rows).toMatchObject([
    { Doctor: NAME, Date: '2027-03-09', Variance: '-0.25', Notes: "'=1+1", Approved: 'yes' },
    {
      Date: '2027-03-10',
      'Worked hours': '8.33',
      Notes: 'Two\nlines',
      Flags: 'Changed after approval; Missed clock-out',
    },
    { Date: '2027-03-11', Approved: 'no' },
    { Date: '2027-03-12', 'Clock in': '', 'Scheduled hours': '8', 'Worked hours': '0' },
    { Date: '2027-03-14', 'Clock in': '2027-03-14 22:00', 'Clock out': '2027-03-15 06:20' },
  ]);
});

test("the payroll file's columns add up to the screen's totals, whatever is rounded", async () => {
  const lines = await sheetAt(WEEK);
  const { rows } = await readCsv(writePayrollCsv(lines));
  const sum = (column: string) =>
    rows.reduce((total, row) => total + Math.round(Number(row[column]) * 100), 0) / 100;

  expect(hoursOf(lines)).toEqual({ scheduled: 40, worked: 32.75, variance: -7.25 });
  expect(hoursOf(lines)).toEqual({
    scheduled: sum('Scheduled hours'),
    worked: sum('Worked hours'),
    variance: sum('Variance'),
  });
});

test.each([
  ['show=unapproved', ['10', '11', '14']],
  ['show=flagged', ['10']],
  ['show=corrections', ['12']],
  ['show=missing', ['12']],
  ['doctor=999', []],
])('the sheet at ?%s has the days %j', async (query, dates) => {
  expect((await sheetAt(`${WEEK}&${query}`)).map(({ day }) => day.slice(8))).toEqual(dates);
});

test('the period is this week unless given, either way round, and at most 93 days', () => {
  const periodAt = (query: string) => readSheetFilters(new URLSearchParams(query), '2027-03-20');

  expect(periodAt('from=soon')).toMatchObject({ first: '2027-03-15', last: '2027-03-21' });
  expect(periodAt('from=2027-03-09&to=2027-03-01')).toMatchObject({
    first: '2027-03-01',
    last: '2027-03-09',
  });
  expect(['2027-04-03', '2027-04-04'].map((last) => isTooLong({ first: '2027-01-01', last }))).toEqual([
    false,
    true,
  ]);
});

test("each of today's concerns counts what its link lists", async () => {
  const concerns = await listConcerns(db, NOW);

  for (const { title, href, count } of concerns) {
    const [path, query = ''] = href.split('?');
    const listed =
      path === '/admin/shifts'
        ? await countShifts(db, readDeskFilters(new URLSearchParams(query)))
        : (await sheetAt(query)).length;

    expect([count, listed], title).toEqual([1, 1]);
  }

  expect(concerns).toHaveLength(7);
});
