import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { KindName, Mapping } from '@/lib/imports/preview';
import { previewImport } from '@/lib/imports/preview-import';
import { createDatabase, type TestDatabase } from '@/tests/support/database';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { accepted, insertAdmin } from '@/tests/support/office';
import { buildWorkbook } from '@/tests/support/workbook';

let database: TestDatabase;
let office: ReturnType<typeof importingAs>;

beforeAll(async () => {
  database = await createDatabase();
  office = importingAs(database.db, await insertAdmin(database.db), 'standalone', new Date('2031-03-01'));
});
afterAll(() => database.drop());

const SHIFT = 'Nowhere,3/10/2031,8am,5pm';

/** The headings of the file of wrong rows, which must be wrong in the same way with no mapping. */
async function listHeadings(kind: KindName, file: string[] | Buffer, mapping: Mapping) {
  const order = office.order(kind, file, { mapping });
  const { preview, wrongRows = '' } = accepted(await previewImport(office.importer(), order));
  const again = await office.preview(kind, wrongRows);

  const [before, after] = [preview, again].map(({ rows }) =>
    rows.map(({ words, details, problems }) => [words, details, problems.map(({ sentence }) => sentence)]),
  );
  expect(after).toEqual(before);

  const [headings = [], first = []] = parse(wrongRows, { bom: true });
  expect(first.at(-1)).toContain(again.rows[0]?.problems[0]?.column?.name);

  return headings.slice(0, -1).join();
}

test.each<[KindName, string[], Mapping, string]>([
  [
    'shifts',
    ['Where,Date,Opens (ET),End,Notes,Gate', `${SHIFT},Ours,North`],
    { Where: 'hospital', 'Opens (ET)': 'start', Notes: '' },
    'Hospital,Date,Start (ET),End,Gate',
  ],
  [
    'shifts',
    ['Ours,Date,Start,End,Hospital,Pause (hrs)', `${SHIFT},Theirs,1`],
    { Ours: 'hospital', 'Pause (hrs)': 'break' },
    'Hospital,Date,Start,End,Break (hrs)',
  ],
  [
    'shifts',
    [SHIFT],
    { 'Column A': 'hospital', 'Column B': 'date', 'Column C': 'start', 'Column D': 'end' },
    'Hospital,Date,Start,End',
  ],
  [
    'credentials',
    ['Doctor,State,DEA cert,Expires', 'Nobody Known,NC,XX0000701,1/1/2033'],
    { 'DEA cert': 'number' },
    'Doctor,State,DEA Number,Expires',
  ],
  ['people', ['Called,Surname,Email', 'Ann,Reyes,ann'], { Called: 'name' }, 'Name,Surname,Email'],
])('the wrong rows of %s need no mapping again: %j', async (kind, file, mapping, headings) => {
  expect(await listHeadings(kind, file, mapping)).toBe(headings);
});

test('sheets that head one field differently share its column', async () => {
  const sheets = ['Clinic', 'Site'].map((name) => ({
    name,
    rows: [[name, 'Date', 'Start', 'End'], SHIFT.split(',')],
  }));

  expect(await listHeadings('shifts', buildWorkbook(sheets), {})).toBe('Hospital,Date,Start,End');
});

test('a list of a great many names makes its own row wrong, and no other', async () => {
  const many = Array.from({ length: 1000 }, (_, at) => at).join(';');
  const file = ['Name,Email,Regions', `Al Bo,al@example.com,${many}`, 'Cy Do,cy@example.com,East'];

  expect((await office.preview('people', file)).rows.map(problemsOf)).toEqual([
    ['Column C (Regions): It can list at most 250 names.'],
    [],
  ]);
});
