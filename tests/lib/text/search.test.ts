import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { folded, hasWords } from '@/db/conditions';
import { fold } from '@/db/folding';
import { type DirectoryKind, suggestRecords } from '@/lib/directory/suggest';
import { listHospitals } from '@/lib/hospitals/hospital';
import { listPeople } from '@/lib/people/list-people';
import type { Person } from '@/lib/people/person';
import { parseFilters } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { matchesSearch } from '@/lib/text/search';
import { createDatabase } from '@/tests/support/database';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { storyAt } from '@/tests/support/story';

const MARYS = 'St. Mary’s Clínica';

let db: Db;
let drop: () => Promise<void>;
let doctor: Person;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());

  doctor = await insertDoctor(db, { name: 'José Muñoz', email: 'jm@example.com', phone: '+19195550142' });
  await insertDoctor(db, { name: "Erin O'Neil", phone: '(704) 555-0199' });
  await insertDoctor(db, { name: 'Lee Adams', email: 'gone@example.com', is_active: false });
  await insertDoctor(db, { name: 'Lee Young', email: 'young@example.com' });
  await insertDoctor(db, { name: 'Ann Lee' });
  await insertDoctor(db, { name: 'Abe Cole', email: 'lee@example.com' });
  await insertDoctor(db, { name: 'Lee Office', is_doctor: false, is_admin: true });

  const hospitals = [
    { name: MARYS, address: '1 Oak St, Raleigh NC 27601', town: 'Raleigh', phone: '+19195550100' },
    { name: 'Alder', address: '2 Elm St, Cary NC 27511', town: 'Cary' },
  ];
  for (const hospital of hospitals)
    await insertShift(db, { hospital_id: (await insertHospital(db, hospital)).id });
});
afterAll(() => drop());

const listNames = (records: { name: string }[]) => records.map(({ name }) => name);

const suggest = (kind: DirectoryKind, typed: string, includesInactive = false) =>
  suggestRecords(db, { kind, typed, includesInactive });

test.each([
  ['José Muñoz', 'MUNOZ,jose ', true],
  ['Jose Munoz', 'Muñoz'.normalize('NFD'), true],
  ['José Muñoz', 'jose ruiz', false],
  ['Erin O’Neil', "o'neil", true],
  ["Erin O'Neil", 'O´Neil', true],
  ['Erin Neil Ortiz', "O'Neil", false],
  ['Søren Weiß Łukasz', 'soren weiss lukasz', true],
  ['Ann Smith Jones', 'smith-jones', true],
  ['Ann Smith-Jones', 'jones smith', true],
  ['St Marys', "St.Mary's", true],
  ['Cats and Dogs', 'cats & dogs', true],
  ['ann.lee@example.com', 'Ann.Lee@Example.com', true],
  ['lee.ann@example.com', 'ann.lee@example.com', false],
  ['+19195550142', '(919) 555-0142', true],
  ['+19195550142', '555.0142', true],
  ['+19195550142;ext=12', '919 555 0142 x12', true],
  ['(919) 555 0242', '+1 919-555-0242', true],
  ['919.555.0242', '19195550242', true],
  ['+15559190142', '919 555 0142', false],
  ['Raleigh NC 27601', '27601-1234', true],
  ['Raleigh NC 27601-1234', '27601', true],
  ['Ruth Ellison', 'Dr. Ellison', true],
  ['Sam Kim', ' DOCTOR kim', true],
  ['Sam Kim', 'Dr', false],
  ['Sam Kim', 'Drew Kim', false],
  ['4 Oak St', 'Oak Dr', false],
  ['王芳', '芳', true],
  ['Ann', ' ', true],
  ['Ann', '%', false],
  ['Ann', '_\\', false],
  ['Ann', 'a％n', true],
  ['Ann', 'n a', true],
])('"%s" searched for "%s" is %s, in SQL as in the browser', async (text, typed, isFound) => {
  const query = db.selectNoFrom(hasWords(sql`${text}::text`, typed).as('isFound'));

  expect([matchesSearch(text, typed), await query.executeTakeFirst()]).toEqual([isFound, { isFound }]);
});

test('SQL and the browser fold every Latin letter and every mark of punctuation alike', async () => {
  const ranges = [
    [0x20, 0x17f],
    [0x1a0, 0x1b0],
    [0x218, 0x21b],
    [0x2b0, 0x36f],
    [0x1e00, 0x1ef9],
    [0x2000, 0x206f],
    [0xff01, 0xff5e],
  ] as const;
  const texts = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => `1${String.fromCodePoint(first + index)}2 a`),
  );

  const { rows } = await sql<{ text: string }>`
    select ${folded(sql`text`)} as text from unnest(${texts}::text[]) texts (text)
  `.execute(db);

  expect(rows.map(({ text }) => text)).toEqual(texts.map(fold));
});

test.each([
  ['jose munoz', 'José Muñoz'],
  ['919-555-0142', 'José Muñoz'],
  ['O’Neil', "Erin O'Neil"],
  ["Dr O'Neil", "Erin O'Neil"],
  ['oneil', "Erin O'Neil"],
  ['7045550199', "Erin O'Neil"],
])('"%s" finds %s in the list, the type-ahead and the audit trail', async (typed, name) => {
  const { rows } = await storyAt(db, `q=${encodeURIComponent(typed)}`);

  expect(listNames(await listPeople(db, { search: typed }, 10))).toEqual([name]);
  expect(listNames((await suggest('doctors', typed)).records)).toEqual([name]);
  expect(rows.map(({ topic }) => topic?.words)).toEqual([name]);
});

test.each(["mary's", 'clinica', '27601', 'raleigh st marys', '(919) 555-0100'])(
  '"%s" finds the hospital for the office, and its shift for a doctor',
  async (q) => {
    const query = new URLSearchParams({ q });
    const { offers } = await listOffers(db, { doctor, filters: parseFilters(query), now: new Date() });
    const { rows } = await storyAt(db, `type=hospitals&${query}`);

    expect(listNames(await listHospitals(db, q, 10))).toEqual([MARYS]);
    expect((await suggest('hospitals', q)).records).toMatchObject([{ name: MARYS, detail: 'Raleigh' }]);
    expect(offers.map(({ hospital }) => hospital)).toEqual([MARYS]);
    expect(rows.map(({ topic }) => topic?.words)).toEqual([MARYS]);
  },
);

test('a type-ahead puts the best match first, and leavers last if it has them at all', async () => {
  const working = ['Lee Young', 'Ann Lee', 'Abe Cole'];

  expect(listNames((await suggest('doctors', 'lee')).records)).toEqual(working);
  expect(listNames((await suggest('people', 'lee', true)).records)).toEqual([
    'Lee Office',
    ...working,
    'Lee Adams',
  ]);
});

test('a type-ahead offers 20, and says that there are more', async () => {
  const namesakes = Array.from({ length: 21 }, () => ({ name: 'Sam Twin', is_doctor: true }));
  await db.insertInto('people').values(namesakes).execute();

  const { records, hasMore } = await suggest('doctors', 'twin');

  expect([records.length, hasMore, (await suggest('doctors', 'jose')).hasMore]).toEqual([20, true, false]);
});
