import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { listCredentials, MOST_CREDENTIALS } from '@/lib/credentials/credential';
import { listUncoveredShifts } from '@/lib/credentials/uncovered';
import { applyImport } from '@/lib/imports/apply-import';
import { writeTemplate } from '@/lib/imports/template';
import type { Person } from '@/lib/people/person';
import { addDays } from '@/lib/time/days';
import { createDatabase } from '@/tests/support/database';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { insertCredential } from '@/tests/support/licenses';
import { insertAdmin } from '@/tests/support/office';
import { auditsOf, insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

const NOW = new Date('2037-01-15T17:00Z');
const HEADINGS = 'Email,Kind,State,Number,Valid From,Valid Through';
const ON_FILE = { number: '00412', valid_from: '2036-01-01', valid_through: '2037-12-31' };

let db: Db;
let drop: () => Promise<void>;
let admin: Person;
let office: ReturnType<typeof importingAs>;
let doctors = 0;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
  office = importingAs(db, admin, 'standalone', NOW);
});
afterAll(() => drop());

function aDoctor() {
  doctors += 1;

  return insertDoctor(db, { name: `Vet Number${doctors}`, email: `vet${doctors}@example.com` });
}

const fileOf = (doctor: Person, rows: string[], headings = HEADINGS) => [
  headings,
  ...rows.map((row) => `${doctor.email},${row}`),
];

const heldBy = async (doctor: Person) =>
  (await listCredentials(db, doctor.id)).map(({ kind, state, number, valid_from, valid_through }) =>
    [kind, state, number, valid_from, valid_through].join(' '),
  );

test.each(['standalone', 'coexist'] as const)('in %s they are added once, as one act', async (mode) => {
  const doctor = await aDoctor();
  const { bring } = importingAs(db, admin, mode, NOW);
  const file = [
    'Expires,License #,Type,Veterinarian,Issued,State',
    `10/31/38,vet-1,State Licence,"Dr. ${doctor.name}, DVM",11/1/2035,colorado`,
    `31-May-38,XX0000001,D.E.A. registration,${doctor.name},"June 1, 2035",co`,
  ];

  const { rows, notes } = await bring('credentials', file);

  expect(rows).toMatchObject([
    { outcome: 'new', words: 'Colorado license, Nov 1, 2035 through Oct 31, 2038', warnings: [] },
    { outcome: 'new', details: [doctor.name, 'No. XX0000001'] },
  ]);
  expect(notes).toEqual([expect.stringContaining('1 doctor gets a first license')]);
  expect((await bring('credentials', file)).counts).toMatchObject({ new: 0, changed: 0, unchanged: 2 });
  expect(await heldBy(doctor)).toEqual([
    'license CO VET-1 2035-11-01 2038-10-31',
    'dea CO XX0000001 2035-06-01 2038-05-31',
  ]);

  const audits = (await auditsOf(db, 'credentials')).slice(-2);
  const act = { event: 'created', actor_id: admin.id, request_id: audits[0]!.request_id };
  expect(audits).toMatchObject([act, act]);
});

test('the template comes in as it is', async () => {
  await insertDoctor(db, { name: 'Inés Calloway', email: 'ines@example.com' });
  await insertDoctor(db, { name: "Theo D'Arcy", email: 'theo@example.com' });

  let file = '';
  for await (const part of await writeTemplate(office.importer(), 'credentials')) file += part;

  const { rows } = await office.bring('credentials', file);

  expect(rows.map(({ outcome, warnings }) => [outcome, ...warnings])).toEqual(Array(5).fill(['new']));
  expect(rows[0]?.words).toBe('Colorado license, Jan 1, 2036 through Dec 31, 2038');
});

test.each([
  ['zeros dropped', '412,2036-01-01,2037-12-31', 'unchanged', [], ['00412 2036-01-01 2037-12-31']],
  ['no first day', '00412,,2037-12-31', 'unchanged', [], ['00412 2036-01-01 2037-12-31']],
  [
    'another number',
    '413,2036-01-01,2037-12-31',
    'changed',
    ['Number: 413, was 00412'],
    ['413 2036-01-01 2037-12-31'],
  ],
  [
    'another first day',
    '00412,2036-02-01,2037-12-31',
    'changed',
    ['Valid from: Feb 1, 2036, was Jan 1, 2036'],
    ['00412 2036-02-01 2037-12-31'],
  ],
  [
    'an earlier last day',
    '00412,2036-01-01,2037-06-30',
    'changed',
    ['Valid through: Jun 30, 2037, was Dec 31, 2037'],
    ['00412 2036-01-01 2037-06-30'],
  ],
  [
    'the next period',
    '412,2038-01-01,2039-12-31',
    'new',
    [],
    ['00412 2038-01-01 2039-12-31', '00412 2036-01-01 2037-12-31'],
  ],
  [
    'a later last day',
    '00412,2036-01-01,2039-12-31',
    'new',
    [],
    ['00412 2036-01-01 2039-12-31', '00412 2036-01-01 2037-12-31'],
  ],
])('a row like one on file, with %s', async (_, cells, outcome, changes, held) => {
  const doctor = await aDoctor();
  await insertCredential(db, doctor, ON_FILE);
  const file = fileOf(doctor, [`License,NC,${cells}`]);

  expect((await office.bring('credentials', file)).rows).toMatchObject([{ outcome, changes }]);
  expect(await heldBy(doctor)).toEqual(held.map((rest) => `license NC ${rest}`));
  expect((await office.preview('credentials', file)).counts.unchanged).toBe(1);
});

test('an earlier period does not shorten a credential that the file also lists', async () => {
  const doctor = await aDoctor();
  await insertCredential(db, doctor, ON_FILE);
  const file = fileOf(doctor, [
    'License,NC,00412,2036-01-01,2036-12-31',
    'License,NC,00412,2036-01-01,2037-12-31',
  ]);

  expect((await office.bring('credentials', file)).rows).toMatchObject([
    { outcome: 'new', warnings: [] },
    { outcome: 'unchanged' },
  ]);
});

test('a repeated row is saved once, and one that contradicts it is wrong', async () => {
  const doctor = await aDoctor();
  const cells = ['A1,1/1/36', 'a1,2036-01-01', 'A1,', 'B2,1/1/36'];
  const file = fileOf(
    doctor,
    cells.map((some) => `License,NC,${some},12/31/37`),
  );

  const { rows } = await office.bring('credentials', file, { leavesOutWrong: true });

  expect(rows.map((row) => [row.outcome, ...row.warnings, ...problemsOf(row)])).toEqual([
    ['new'],
    ['unchanged', 'It repeats row 2.'],
    ['unchanged', 'It repeats row 2.'],
    ['wrong', 'Column D (Number): "B2" differs from "A1" in row 2, for the same state and dates. Keep one.'],
  ]);
  expect(await heldBy(doctor)).toEqual(['license NC A1 2036-01-01 2037-12-31']);
});

test('each wrong cell is named', async () => {
  const cases = [
    ['Rabies,NC,1,1/1/36,1/1/38', 'B (Kind): "Rabies" is not a kind that Locum keeps'],
    ['State controlled substance license,NC,1,1/1/36,1/1/38', 'is not a kind that Locum keeps'],
    [',NC,1,1/1/36,1/1/38', 'B (Kind): It is empty'],
    ['DEA,Narnia,1,1/1/36,1/1/38', 'C (State): "Narnia" is not a state'],
    ['DEA,NC,1.23457E+11,1/1/36,1/1/38', 'a spreadsheet has shortened'],
    [`DEA,NC,${'1'.repeat(41)},1/1/36,1/1/38`, 'D (Number): Give its number, in at most 40 characters'],
    ['DEA,NC,1,soon,1/1/38', 'E (Valid From): "soon" is not a date'],
    ['DEA,NC,1,1/1/36,10/28', '"10/28" needs a month, a day and a year'],
    ['DEA,NC,1,1/1/38,1/1/36', '"1/1/36" is before its first day, Jan 1, 2038'],
  ] as const;
  const file = [
    ...fileOf(
      await aDoctor(),
      cases.map(([cells]) => cells),
    ),
    ',DEA,NC,1,1/1/36,1/1/38',
  ];

  expect((await office.preview('credentials', file)).rows.map(problemsOf)).toEqual([
    ...cases.map(([, words]) => [expect.stringContaining(words)]),
    ['It names no doctor.'],
  ]);
});

test('without columns for the kind and the first day, the preview says what is assumed', async () => {
  const doctor = await aDoctor();
  const cells = ['NC,1,6/30/38', 'VA,2,6/30/36', 'NC,XX0000001,6/30/38'];
  const file = fileOf(doctor, cells, 'Email,State,Number,Expires');

  const { rows, notes } = await office.bring('credentials', file, { leavesOutWrong: true });

  expect(notes.slice(0, 2)).toEqual([
    'With no Kind column, each row is read as a license.',
    'With no Valid From column, a new credential counts from today, and one on file keeps its first day.',
  ]);
  expect(rows[1]?.warnings).toEqual(['It expired on Jun 30, 2036.']);
  expect(problemsOf(rows[2]!)).toEqual([expect.stringContaining('looks like a DEA number')]);
  expect(await heldBy(doctor)).toEqual([
    'license NC 1 2037-01-15 2038-06-30',
    'license VA 2 2036-06-30 2036-06-30',
  ]);

  const later = importingAs(db, admin, 'standalone', new Date('2037-03-01'));
  expect((await later.preview('credentials', file)).counts).toMatchObject({ new: 0, changed: 0 });
});

test('a license and a registration side by side come in one after the other, and are never mixed', async () => {
  const doctor = await aDoctor();
  const file = fileOf(
    doctor,
    ['NC,XX0000001,5/31/39,77,6/30/38'],
    'Email,State,DEA #,DEA Exp,License #,Expires',
  );

  const { notes } = await office.bring('credentials', file);
  expect(notes).toContainEqual(expect.stringContaining('To bring in each DEA registration too'));

  const mixed = await office.preview('credentials', file, { mapping: { 'DEA Exp': 'valid_through' } });
  expect(mixed.counts.wrong).toBe(1);

  await office.bring('credentials', file, { mapping: { 'DEA #': 'number', 'DEA Exp': 'valid_through' } });
  expect(await heldBy(doctor)).toEqual([
    'license NC 77 2037-01-15 2038-06-30',
    'dea NC XX0000001 2037-01-15 2039-05-31',
  ]);
});

test('a row that may be meant to shorten one on file says that it does not', async () => {
  const doctor = await aDoctor();
  await insertCredential(db, doctor, ON_FILE);

  const { rows } = await office.preview('credentials', fileOf(doctor, ['License,NC,00412,,6/30/37']));

  expect(rows[0]?.warnings).toEqual([
    'It has no first day, so it counts from Jan 15, 2037.',
    "The one on file through Dec 31, 2037 still counts. If it is wrong, correct it on the doctor's page.",
  ]);
});

test('the rows past the limit for a doctor are wrong', async () => {
  const doctor = await aDoctor();
  const days = Array.from({ length: MOST_CREDENTIALS + 1 }, (_, index) => addDays('2038-01-01', index));
  const file = fileOf(
    doctor,
    days.map((day) => `DEA,NC,1,${day},${day}`),
  );

  const { counts, rows } = await office.bring('credentials', file, { leavesOutWrong: true });

  expect(counts).toMatchObject({ new: MOST_CREDENTIALS, wrong: 1 });
  expect(problemsOf(rows.at(-1)!)).toEqual([expect.stringContaining('at most 200 credentials')]);
});

test('a first license, and a shortened one, warn of the booked shifts that they leave uncovered', async () => {
  const doctor = await aDoctor();

  for (const [state, day] of [
    ['NC', '2037-02-02'],
    ['VA', '2037-02-03'],
  ] as const) {
    const { id } = await insertHospital(db, { name: `${state} Animal Clinic`, state });
    const times = { starts_at: new Date(`${day}T14:00Z`), ends_at: new Date(`${day}T22:00Z`) };

    await insertShift(db, { ...times, hospital_id: id, doctor_id: doctor.id });
  }

  const warningsOf = async (cells: string[]) =>
    (await office.bring('credentials', fileOf(doctor, cells), { leavesOutWrong: true })).rows[0]?.warnings;

  expect(await warningsOf(['License,NC,1,1/1/36,12/31/37', 'License,VA,2,1/1/36,never'])).toEqual([
    `This is the first license on file for ${doctor.name}, so their shifts are checked from now on. That leaves 1 booked shift uncovered, on Tue, Feb 3, 2037. Nothing is unbooked.`,
  ]);
  expect(await listUncoveredShifts(db, NOW, doctor.id)).toHaveLength(1);

  expect(await warningsOf(['License,NC,1,1/1/36,1/31/37'])).toEqual([
    'The new dates leave 1 booked shift uncovered, on Mon, Feb 2, 2037. Nothing is unbooked.',
  ]);
  expect(await listUncoveredShifts(db, NOW, doctor.id)).toHaveLength(2);
});

test('a credential entered after the preview is not written over', async () => {
  const doctor = await aDoctor();
  const file = fileOf(doctor, ['License,NC,9,2036-01-01,2037-12-31']);
  const { stamp } = await office.preview('credentials', file);

  await insertCredential(db, doctor, ON_FILE);

  expect(await applyImport(office.importer(), office.order('credentials', file), { stamp })).toMatchObject({
    refused: 'stale',
  });
  expect(await heldBy(doctor)).toEqual(['license NC 00412 2036-01-01 2037-12-31']);
});

test.each([
  ['#,State,License #,Expires', '1,CO,V-77,12/31/2038', 'license'],
  ['No.,State,License,Expires', '1,CO,V-77,12/31/2038', 'license'],
  ['#,State,DEA #,Expires', '1,CO,V-77,12/31/2038', 'dea'],
  ['State,License State,License #,Expires', 'NC,CO,V-77,12/31/2038', 'license'],
  ['State,License,Expires,DEA #,DEA Expires', 'CO,V-77,12/31/2038,XX0000077,6/30/2039', 'license'],
])('the columns of the credential itself are read: %s', async (headings, row, kind) => {
  const doctor = await aDoctor();

  await office.bring('credentials', fileOf(doctor, [row], `Email,${headings}`));

  expect(await heldBy(doctor)).toEqual([`${kind} CO V-77 2037-01-15 2038-12-31`]);
});

test.each([
  [
    'State,DEA #,Expires,License #,Expiration date',
    'CO,XX0000077,6/30/2039,V-77,12/31/2038',
    'Valid Through',
  ],
  ['State,DEA State,DEA #,DEA Expires', 'NC,CO,XX0000077,6/30/2039', 'State'],
])("columns that could each be the credential's are asked about: %s", async (headings, row, label) => {
  const { obstacle } = await office.preview(
    'credentials',
    fileOf(await aDoctor(), [row], `Email,${headings}`),
  );

  expect(obstacle).toContain(`several columns for "${label}"`);
});

test.each(['N/A', 'pending', '-'])('"%s" is not the number of a license', async (number) => {
  const file = fileOf(await aDoctor(), [`License,CO,${number},1/1/2037,12/31/2038`]);

  expect((await office.preview('credentials', file)).rows.flatMap(problemsOf)).toEqual([
    expect.stringContaining('is not the number of a credential'),
  ]);
});
