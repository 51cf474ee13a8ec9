import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { listNamed } from '@/lib/company/choices';
import type { ImportContext } from '@/lib/imports/kind';
import { loadNamedList, type NamedList } from '@/lib/imports/names/named-list';
import { createDatabase } from '@/tests/support/database';
import { asSystem, insertDoctor } from '@/tests/support/records';
import { rowOf } from '../row-of';

let db: Db;
let drop: () => Promise<void>;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());

  const names = ['Raleigh', 'Durham', 'Raleigh', 'Tri-City', 'Tri City'];
  await db
    .insertInto('regions')
    .values(names.map((name, index) => ({ name, is_active: index > 1 })))
    .execute();
});
afterAll(() => drop());

function load(context: Partial<ImportContext> = {}) {
  return loadNamedList(
    db,
    { mode: 'standalone', now: new Date(), today: '2027-03-01', ...context },
    'regions',
  );
}

function find(list: NamedList, name: string, keptIds?: number[]) {
  const row = rowOf({ region: name });

  return list.find(row, 'region', name, keptIds) ?? row.problems[0]?.sentence;
}

test('one in use comes before a namesake, and one out of use is only kept', async () => {
  const list = await load();

  expect(find(list, 'RALEIGH')).toBe(3);
  expect(find(list, 'Raleigh', [1])).toBe(1);
  expect(find(list, 'durham', [2])).toBe(2);
  expect(find(list, 'durham')).toBe('"durham" is a region that is no longer in use.');
});

test('of two that differ only in punctuation, the exact spelling chooses', async () => {
  const list = await load();

  expect(find(list, 'Tri City')).toBe(5);
  expect(find(list, 'Tri City', [4, 5])).toBe(5);
  expect(find(list, 'Tri-City', [4, 5])).toBe(4);
  expect(find(list, 'tricity')).toBe('"tricity" is the name of several regions.');
});

test('a new one is created once, and only if it is asked for', async () => {
  const list = await load();

  expect(['Gulf Coast', 'gulf  coast', 'Plains'].map((name) => find(list, name))).toEqual([-1, -1, -2]);
  expect(list.listNew([3, -1, null, -1])).toEqual(['Gulf Coast']);

  await asSystem(db, (tx) => list.create(tx, [3, -1, -1]));

  expect((await listNamed(db, 'regions')).filter(({ id }) => id > 5)).toEqual([
    { id: 6, name: 'Gulf Coast', is_active: true },
  ]);
  expect([-1, 3, null].map(list.settle)).toEqual([6, 3, null]);
});

test('a new one that is nearly an old one is warned of', async () => {
  const row = rowOf({ region: 'Raliegh' });
  (await load()).find(row, 'region', 'Raliegh');

  expect(row.warnings).toEqual(['"Raliegh" would be a new region. Did you mean "Raleigh"?']);
});

test('so is one that is the initials of an old one', async () => {
  const row = rowOf({ region: 'GC' });
  (await load()).find(row, 'region', 'GC');

  expect(row.warnings).toEqual(['"GC" would be a new region. Did you mean "Gulf Coast"?']);
});

test('only the office adds one, only to a directory of its own, and only within limits', async () => {
  expect(find(await load({ manager: await insertDoctor(db) }), 'Raliegh')).toBe(
    '"Raliegh" is not a region. Did you mean "Raleigh"?',
  );
  expect(find(await load({ mode: 'coexist' }), 'Ozarks')).toBe(
    '"Ozarks" is not a region in When I Work. The regions are "Gulf Coast", "Raleigh", "Tri City", and "Tri-City". Use one, or add it there first.',
  );

  const list = await load();
  for (let count = 1; count <= 500; count += 1) find(list, `Area ${count}`);

  expect(find(list, 'Area 500')).toBe(-500);
  expect(find(list, 'Area 501')).toBe('"Area 501" would be one of more than 500 new regions.');
  expect(find(list, 'x'.repeat(101))).toContain("is longer than a region's name can be.");
});
