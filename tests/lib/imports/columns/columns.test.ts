import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findTables } from '@/lib/imports/columns/find-tables';
import { findObstacle, readRows } from '@/lib/imports/columns/read-rows';
import { listLayouts } from '@/lib/imports/kinds';
import { type KindName, type Mapping, problemWords } from '@/lib/imports/preview';
import { previewImport } from '@/lib/imports/preview-import';
import { MOST_ROWS, type Sheet } from '@/lib/spreadsheets/sheet';
import { createDatabase, type TestDatabase } from '../../../support/database';
import { importingAs, problemsOf } from '../../../support/imports';
import { accepted, insertAdmin } from '../../../support/office';
import { insertHospital } from '../../../support/records';

const LAYOUTS = listLayouts({ mode: 'standalone', now: new Date(), today: '2031-03-01' });

const HEADINGS = 'Hospital,Date,Start,End';
const ALDER = 'Alder,3/10/2031,8 am,5 pm';
const BIRCH = 'Birch,3/11/2031,9 am,6 pm';
const ALDER_READ = { Hospital: 'Alder', Date: '3/10/2031', Start: '8 am', End: '5 pm' };
const BIRCH_READ = { Hospital: 'Birch', Date: '3/11/2031', Start: '9 am', End: '6 pm' };

function aSheet(lines: string[], name?: string): Sheet {
  const rows = lines.map((line, index) => ({ number: index + 1, cells: line.split(',') }));

  return { name, rows: rows.filter(({ cells }) => cells.some(Boolean)) };
}

/** Each record is its cells, by the label of the field that they are read as. */
function read(sheets: Sheet | Sheet[], kind: KindName = 'shifts', mapping: Mapping = {}) {
  const { tables, notes } = accepted(findTables([sheets].flat(), kind, LAYOUTS, mapping));

  const records = tables.flatMap(({ rows, byField }) =>
    rows.map(({ cells }) =>
      Object.fromEntries([...byField.values()].map(({ spec, index }) => [spec?.label, cells[index]])),
    ),
  );
  const uses = Object.fromEntries(tables[0]!.columns.map(({ name, use }) => [name, use]));

  return { tables, notes, records, uses, obstacle: findObstacle(LAYOUTS[kind], tables[0]!) };
}

function fieldOf(label: string) {
  return Object.entries(LAYOUTS.shifts.fields).find(([, spec]) => spec?.label === label)![0];
}

describe('the rows around the records', () => {
  const belowTitle = (row: number) => `Row ${row} is read as the headings, and what is above it is left out.`;

  test.each<[string, string[], string[]]>([
    ['nothing', [HEADINGS, ALDER, BIRCH], []],
    ['a title', ['March needs,,,', '', HEADINGS, ALDER, BIRCH], [belowTitle(3)]],
    ['details with known words', ['Date,3/1/2031', 'Doctor,Ann', HEADINGS, ALDER, BIRCH], [belowTitle(3)]],
    ['names of groups', ['Where,When,,', HEADINGS, ALDER, BIRCH], [belowTitle(2)]],
    ['headings on every page', [HEADINGS, ALDER, `${HEADINGS.toUpperCase()},,`, BIRCH], []],
    ['some of the headings again', [HEADINGS, ALDER, 'Hospital,Date,Start', BIRCH], []],
    [
      'details above their values',
      ['Hospital,Date', 'Alder,3/1/2031', HEADINGS, ALDER, BIRCH],
      [belowTitle(3)],
    ],
    ['a title on every page', ['Needs', HEADINGS, ALDER, 'Needs', HEADINGS, BIRCH], [belowTitle(2)]],
    ['a footnote', [HEADINGS, ALDER, BIRCH, '* Ask for Kim'], ['Row 4 is a footer, and is left out.']],
    ['ruled lines', [HEADINGS, '---,---,---,---', ALDER, '====', BIRCH, '```'], []],
    ['a total', [HEADINGS, ALDER, BIRCH, 'Total,2 shifts,,18:00'], ['Row 4 is a total, and is left out.']],
    [
      'subtotals',
      [HEADINGS, ALDER, 'Subtotal,,,9', BIRCH, ',,Grand total:,18 h', 'Total shifts: 2'],
      ['3 rows of totals are left out, the first in row 3.'],
    ],
    [
      'a footer',
      [HEADINGS, ALDER, BIRCH, 'Printed on 3/1/2031,,,Page 1 of 1'],
      ['Row 4 is a footer, and is left out.'],
    ],
    [
      'formats',
      [HEADINGS, '(required),mm/dd/yyyy,hh:mm,hh:mm', ALDER, BIRCH],
      ['Row 2 is read as units and formats, not as a record.'],
    ],
  ])('%s', (_, lines, notes) => {
    expect(read(aSheet(lines))).toMatchObject({
      records: [ALDER_READ, BIRCH_READ],
      notes,
      obstacle: undefined,
    });
  });

  test("rows keep the sheet's own numbers", () => {
    const { tables } = read(aSheet(['Needs', '', HEADINGS, ALDER, '', BIRCH]));

    expect(tables[0]?.rows.map(({ number }) => number)).toEqual([4, 6]);
  });

  test('a hospital whose name starts with Total is a record', () => {
    const { records } = read(
      aSheet(['Name,Phone', 'Total Pet Care,919-555-0101', 'Total Vets,']),
      'hospitals',
    );

    expect(records.map(({ Name }) => Name)).toEqual(['Total Pet Care', 'Total Vets']);
  });

  test('a single column can have a title', () => {
    const { records } = read(aSheet(['Our customers', 'Hospital', 'Alder', 'Birch']), 'hospitals');

    expect(records).toEqual([{ Name: 'Alder' }, { Name: 'Birch' }]);
  });

  test('a spare row with only an unticked box is no record', () => {
    const { records } = read(aSheet([`${HEADINGS},Needs DEA`, `${ALDER},FALSE`, ',,,,FALSE']));

    expect(records).toEqual([{ ...ALDER_READ, 'Needs DEA': 'FALSE' }]);
  });

  test('a unit below a heading becomes part of it', () => {
    const { uses, records } = read(aSheet([`${HEADINGS},Break`, ',,,,hrs', `${ALDER},0.5`]));

    expect(uses['Break (hrs)']).toBe('read');
    expect(records).toHaveLength(1);
  });

  test.each([
    ['empty', 'Hospital,Start,,End,', ',Date,Time,Date,Time'],
    ['filled', 'Hospital,Start,Start,End,End', 'Hospital,Date,Time,Date,Time'],
  ])('headings in two rows are joined, with merged cells %s', (_, upper, lower) => {
    const { uses, notes, records } = read(aSheet([upper, lower, 'Alder,3/10/2031,7 pm,3/11/2031,7 am']));

    expect(Object.keys(uses)).toEqual(['Hospital', 'Start Date', 'Start Time', 'End Date', 'End Time']);
    expect(records).toMatchObject([{ Hospital: 'Alder', Date: '3/10/2031', Start: '7 pm', End: '7 am' }]);
    expect(notes).toEqual(['Rows 1 and 2 are read as the headings.']);
  });

  test('a first record with known words in it is not taken for headings', () => {
    const { records } = read(aSheet([`${HEADINGS},,`, `${ALDER},Doctor,Notes`]));

    expect(records).toEqual([ALDER_READ]);
  });
});

describe('columns', () => {
  test('their order, case, spaces and punctuation do not count', () => {
    const { records } = read(
      aSheet(['END_TIME,start-time,Date (m/d/y),HOSPITAL *', '5 pm,8 am,3/10/2031,Alder']),
    );

    expect(records).toEqual([ALDER_READ]);
  });

  test('an unknown one is left out, and an empty one needs no question', () => {
    const { uses, records } = read(aSheet([`${HEADINGS},Parking,Gate,`, `${ALDER},Lot B,,`]));

    expect(records).toEqual([ALDER_READ]);
    expect(Object.entries(uses).slice(4)).toEqual([
      ['Parking', 'unknown'],
      ['Gate', 'ignored'],
    ]);
  });

  test('two for one field are asked about, unless one is empty or left out', () => {
    const twice = aSheet([`${HEADINGS},Start`, `${ALDER},9 am`]);

    expect(read(twice).obstacle).toBe(
      'The file has several columns for "Start": "Start" and "Start (2)". Keep one, and leave the rest out.',
    );
    expect(read(twice, 'shifts', { Start: '' }).records).toEqual([{ ...ALDER_READ, Start: '9 am' }]);
    expect(read(aSheet([`${HEADINGS},Start`, `${ALDER},`]))).toMatchObject({
      records: [ALDER_READ],
      obstacle: undefined,
    });
  });

  test('a value past the last heading makes its row wrong, until its column is mapped or left out', async () => {
    const sheet = aSheet([HEADINGS, `${ALDER},Dentals`, BIRCH]);
    const listProblems = async (mapping: Mapping) =>
      (await readRows(read(sheet, 'shifts', mapping).tables)).map(({ problems }) =>
        problems.map(problemWords),
      );

    expect(await listProblems({})).toEqual([
      [expect.stringMatching(/^Column E has a value, but no heading/)],
      [],
    ]);
    expect(await listProblems({ 'Column E': '' })).toEqual([[], []]);
    expect(await listProblems({ 'Column E': fieldOf('Notes') })).toEqual([[], []]);
  });

  test('a mapping supplies what is missing, and outranks a usual name', () => {
    const sheet = aSheet(['Hospital,Date,Opens,End,Ours', `${ALDER},Birch`]);

    expect(read(sheet).obstacle).toBe('The file needs a column for the start, with one shift to a row.');
    expect(read(sheet, 'shifts', { Opens: fieldOf('Start'), Ours: fieldOf('Hospital') })).toMatchObject({
      records: [{ ...ALDER_READ, Hospital: 'Birch' }],
      obstacle: undefined,
    });
  });

  test('wages are neither shown nor read, even when mapped', () => {
    const sheet = aSheet([`${HEADINGS},Hourly Rate,labor_cost`, `${ALDER},95.50,859.50`]);
    const { tables, records } = read(sheet, 'shifts', { 'Hourly Rate': fieldOf('Notes') });

    expect(records).toEqual([ALDER_READ]);
    expect(tables[0]?.columns.slice(4)).toMatchObject([
      { use: 'wages', example: '' },
      { use: 'wages', example: '' },
    ]);
  });

  test.each(['Payrate', 'HOURLYRATE', 'Hourly', 'Per diem', 'Stipend', 'Salaries', 'USD/hr', 'Rate2'])(
    '%s is a column of wages',
    (heading) => {
      expect(read(aSheet([`${HEADINGS},${heading}`, `${ALDER},95.50`])).uses[heading]).toBe('wages');
    },
  );
});

describe('the whole file', () => {
  const PEOPLE = ['First Name,Last Name,Email,Phone Number,Positions', 'Ann,Reyes,ann@example.com,,Surgery'];

  test('every sheet of the kind is read, each by its own headings, and the rest are named', () => {
    const sheets = [
      aSheet(['Fill in one row for each shift'], 'Read me'),
      aSheet([HEADINGS, ALDER], 'March'),
      aSheet(['End,Start,Date,Hospital', '6 pm,9 am,3/11/2031,Birch'], 'April'),
      aSheet([HEADINGS, ALDER], 'Hourly - March'),
      aSheet(PEOPLE, 'Staff'),
      aSheet([], 'Sheet6'),
    ];
    const { records, tables, notes } = read(sheets);

    expect(records).toEqual([ALDER_READ, BIRCH_READ]);
    expect(tables.map(({ sheet }) => sheet)).toEqual(['March', 'April']);
    expect(notes).toEqual([
      'Left out, as no list of shifts: the sheets "Read me", "Hourly - March", and "Staff".',
    ]);
    expect(read(sheets, 'people').records).toMatchObject([{ Email: 'ann@example.com' }]);
  });

  test.each([
    [[], 'The file is empty.'],
    [[HEADINGS, 'Total,,,0'], 'The file has headings, but no rows below them.'],
    [
      [HEADINGS, ALDER, 'Hospital,Date,End,Start', BIRCH],
      'Row 3 starts another table, with other columns. Give it the same columns, or a sheet or file of its own.',
    ],
    [
      [HEADINGS, ALDER, `${HEADINGS},Notes`, `${BIRCH},Dentals`],
      'Row 3 starts another table, with other columns. Give it the same columns, or a sheet or file of its own.',
    ],
    [PEOPLE, 'This looks like a file of people, not of shifts.'],
  ])('%j is refused', (lines, message) => {
    expect(findTables([aSheet(lines)], 'shifts', LAYOUTS, {})).toMatchObject({ message });
  });

  test('the limit counts the records of all sheets, and not their titles or totals', () => {
    const half = (more: number) =>
      aSheet(['Needs', HEADINGS, ...Array(MOST_ROWS / 2 + more).fill(ALDER), 'Total'], 'A');

    expect(read([half(0), half(0)]).records).toHaveLength(MOST_ROWS);
    expect(findTables([half(0), half(1)], 'shifts', LAYOUTS, {})).toMatchObject({
      message: 'The file has 20,001 rows, and an import takes at most 20,000. Split it.',
    });
  });
});

describe('in an import of shifts', () => {
  let database: TestDatabase;
  let office: ReturnType<typeof importingAs>;

  beforeAll(async () => {
    database = await createDatabase();
    await insertHospital(database.db, { name: 'Alder', time_zone: 'America/New_York' });
    office = importingAs(database.db, await insertAdmin(database.db), 'standalone', new Date('2031-03-01'));
  });

  afterAll(() => database.drop());

  test.each([
    [`${HEADINGS},Unpaid break (min)`, `${ALDER},5`, '5 min break'],
    [`${HEADINGS},Lunch (hours)`, `${ALDER},1`, '1 h break'],
    ['Hospital,Date,Start (ET),End (ET)', ALDER, '8 am to 5 pm EDT'],
  ])('a remark in a heading is obeyed: %s', async (headings, line, words) => {
    const [row] = (await office.preview('shifts', [headings, line])).rows;

    expect(row?.outcome).toBe('new');
    expect([row?.words, row?.details].join()).toContain(words);
  });

  test.each([
    [['Hospital,Date,Start (UTC),End'], '"UTC" is not the hospital\'s time zone.'],
    [['Hospital,Date (dd/mm/yyyy),Start,End'], '"3/10/2031" has the day first, by its heading.'],
    [[HEADINGS, ',d/m/y,,'], '"3/10/2031" has the day first, by its heading.'],
  ])('or else it makes the row wrong: %j', async (headings, sentence) => {
    const { rows } = await office.preview('shifts', [...headings, ALDER]);

    expect(rows.flatMap(problemsOf)).toEqual([expect.stringContaining(sentence)]);
  });

  test('the file of wrong rows has no formula and no wages, and imports once it is mended', async () => {
    const file = [`${HEADINGS},Hourly Rate,Notes`, `${ALDER},95.50,`, 'Aldre,3/11/2031,9 am,6 pm,95.50,=1+1'];
    const { wrongRows = '' } = accepted(await previewImport(office.importer(), office.order('shifts', file)));

    expect(parse(wrongRows, { bom: true })).toEqual([
      ['Hospital', 'Date', 'Start', 'End', 'Notes', 'Problem'],
      [
        'Aldre',
        '3/11/2031',
        '9 am',
        '6 pm',
        "'=1+1",
        expect.stringMatching(/^Row 3\. Hospital: .*"Alder"\?$/),
      ],
    ]);

    const mended = await office.bring('shifts', wrongRows.replace('Aldre', 'Alder'));

    expect(mended.columns.filter(({ use }) => use === 'unknown')).toEqual([]);
    expect(await database.db.selectFrom('shifts').select(['starts_at', 'notes']).execute()).toEqual([
      { starts_at: new Date('2031-03-11T13:00Z'), notes: '=1+1' },
    ]);
  });
});
