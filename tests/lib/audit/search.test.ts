import { expect, test } from 'vitest';
import { insertMany } from '@/db/bulk';
import type { Db } from '@/db/client';
import { aDatabase } from '@/tests/support/fixtures';
import { asSystem, insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { storyAt } from '@/tests/support/story';

const MANY = 60;

const nameMany = (name: string) =>
  Array.from({ length: MANY }, (_, place) => ({ name: `${name} ${100 + place}` }));

async function readEveryPage(db: Db, query: string) {
  const rows = [];
  let next: string | null = null;

  do {
    const page = await storyAt(db, query, next);
    rows.push(...page.rows.map(({ raw }) => raw));
    next = page.next;
  } while (next);

  return rows;
}

test('a search finds the changes to every person and hospital that it matches, and to no other', async () => {
  const { db } = await aDatabase();

  for (const fields of [...nameMany('Ann Reyes'), { name: 'Ben Okafor' }]) await insertDoctor(db, fields);
  for (const fields of [...nameMany('Reyes Clinic'), { name: 'Birch' }]) await insertHospital(db, fields);

  const names = (await readEveryPage(db, 'q=reyes')).map(({ new_values }) => new_values?.name);

  expect(names.reverse()).toEqual(
    [...nameMany('Ann Reyes'), ...nameMany('Reyes Clinic')].map(({ name }) => name),
  );
});

test('among many matches, a doctor who was replaced on a shift is still found by it', async () => {
  const { db } = await aDatabase();

  await asSystem(db, (tx) => insertMany(tx, 'people', nameMany('Ann Reyes')));
  const [zoe, ben] = [await insertDoctor(db, { name: 'Zoe Reyes' }), await insertDoctor(db, { name: 'Ben' })];
  const { id } = await insertShift(db, { doctor_id: zoe.id });
  await asSystem(db, (tx) =>
    tx.updateTable('shifts').set({ doctor_id: ben.id }).where('id', '=', id).execute(),
  );

  expect(await readEveryPage(db, 'q=reyes&type=shifts&event=updated')).toMatchObject([
    { record_id: id, old_values: { doctor_id: zoe.id } },
  ]);
});
