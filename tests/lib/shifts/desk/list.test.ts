import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { matchesDeskFilters, readDeskFilters } from '@/lib/shifts/desk/filters';
import { countShifts, listDeskShifts } from '@/lib/shifts/desk/list';
import { shiftReport } from '@/lib/shifts/desk/report';
import { readCsv } from '@/tests/support/csv';
import { createDatabase } from '@/tests/support/database';
import { insertDoctor, insertHospital, insertNamed, insertShifts } from '@/tests/support/records';

const NAME = 'Zoë "Zed" Núñez, DVM';

let db: Db;
let drop: () => Promise<void>;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());

  const { id: doctor_id } = await insertDoctor(db, { name: NAME });
  const { id: hospital_id } = await insertHospital(db, { name: '@Home', time_zone: 'America/Los_Angeles' });
  const region_id = await insertNamed(db, 'regions', 'West');
  const position_id = await insertNamed(db, 'positions', 'Surgery');

  await insertShifts(db, [
    { starts_at: new Date('2027-03-10T03:00:00Z'), notes: '=1+1', doctor_id, hospital_id },
    { starts_at: new Date('2027-03-10T14:00:00Z'), notes: 'Two\nlines', region_id },
    { starts_at: new Date('2027-03-11T14:00:00Z'), notes: 'Draft', position_id, is_published: false },
    {
      starts_at: new Date('2027-04-02T14:00:00Z'),
      notes: 'Request',
      requested_by: doctor_id,
      is_published: false,
    },
  ]);
});
afterAll(() => drop());

test.each([
  ['to=2027-03-09', ['=1+1']],
  ['from=2027-03-10&to=2027-03-10', ['Two\nlines']],
  ['status=new', ['Draft', 'Request']],
  ['status=requested', ['Request']],
  ['status=unapproved', ['=1+1']],
  ['doctor=1', ['=1+1']],
  ['hospital=1', ['=1+1']],
  ['region=1', ['Two\nlines']],
  ['position=1', ['Draft']],
  ['status=lost&doctor=-1&from=2027-02-30&to=2027-04-01', ['=1+1', 'Two\nlines', 'Draft']],
])('the desk at ?%s lists what it counts', async (query, notes) => {
  const filters = readDeskFilters(new URLSearchParams(query));

  expect((await listDeskShifts(db, matchesDeskFilters(filters), 10)).map((shift) => shift.notes)).toEqual(
    notes,
  );
  expect(await countShifts(db, filters)).toBe(notes.length);
});

test("the report has the filter's shifts, on their hospitals' clocks, as text that no spreadsheet runs", async () => {
  const { text, rows } = await readCsv(shiftReport(db, { to: '2027-03-10' }));

  expect(text.startsWith('\uFEFFShift,')).toBe(true);
  expect(rows).toMatchObject([
    {
      Status: 'assigned',
      Date: '2027-03-09',
      Start: '2027-03-09 19:00',
      End: '2027-03-10 03:00',
      Hours: '8',
      Hospital: "'@Home",
      Doctor: NAME,
      Notes: "'=1+1",
    },
    { Status: 'open', Start: '2027-03-10 09:00', Doctor: '', Notes: 'Two\nlines' },
  ]);
});

test('a report of more than one batch has each shift once, though all start together', async () => {
  const starts_at = new Date('2028-01-10T14:00:00Z');
  const ids = await insertShifts(db, Array(2001).fill({ starts_at }));

  const { rows } = await readCsv(shiftReport(db, { from: '2028-01-01' }));

  expect(rows.map((row) => Number(row.Shift))).toEqual(ids);
});
