import { expect, test } from 'vitest';
import { countHospitals, listHospitals } from '@/lib/hospitals/hospital';
import { listProfiles } from '@/lib/hospitals/profile/list-profiles';
import { listOnTheClock } from '@/lib/office/on-the-clock';
import { takePage } from '@/lib/paging';
import { countPeople, listPeople } from '@/lib/people/list-people';
import { aDatabase } from '@/tests/support/fixtures';
import { asSystem, insertDoctor, insertHospital } from '@/tests/support/records';

test.for([
  ['no number', 'abcde', undefined, 'ab', 1],
  ['a middle page', 'abcde', 2, 'cd', 2],
  ['a number past the end', 'abcde', 9, 'e', 3],
  ['a full last page', 'abcd', 3, 'cd', 2],
  ['an empty list', '', 4, '', 1],
] as const)('%s', ([, all, asked, shown, number]) => {
  const { rows, page } = takePage([...all], asked, 2);

  expect([rows.join(''), page.number, page.total]).toEqual([shown, number, all.length]);
});

test('the pages of people and of hospitals have each match once, although their names are the same', async () => {
  const { db } = await aDatabase();
  const ids = (pages: { id: number }[][]) => pages.flat().map(({ id }) => id);

  const [people, hospitals] = [[], []] as [{ id: number }[], { id: number }[]];
  for (let count = 0; count < 5; count += 1) {
    people.push(await insertDoctor(db, { name: 'Ann Reyes' }));
    hospitals.push(await insertHospital(db, { name: 'Zelkova' }));
  }
  await insertDoctor(db, { name: 'Ben Okafor' });
  await insertHospital(db, { name: 'Birch' });

  const filters = { search: 'reyes' };
  const offsets = [0, 2, 4];

  expect([await countPeople(db, filters), await countHospitals(db, 'zelkova')]).toEqual([5, 5]);
  expect(ids(await Promise.all(offsets.map((offset) => listPeople(db, filters, 2, offset))))).toEqual(
    ids([people]),
  );
  expect(ids(await Promise.all(offsets.map((offset) => listHospitals(db, 'zelkova', 2, offset))))).toEqual(
    ids([hospitals]),
  );
});

test("a manager's hospitals of one name keep their order when another is renamed", async () => {
  const { db } = await aDatabase();

  const ids: number[] = [];
  for (let count = 0; count < 24; count += 1)
    ids.push((await insertHospital(db, { name: count % 2 ? 'Birch' : 'Zelkova' })).id);

  const listZelkovas = async () => (await listProfiles(db, ids)).filter(({ name }) => name === 'Zelkova');
  const seen = await listZelkovas();

  await asSystem(db, (tx) =>
    tx.updateTable('hospitals').set({ name: 'Zinnia' }).where('name', '=', 'Birch').execute(),
  );

  expect(await listZelkovas()).toEqual(seen);
});

test('doctors of one name keep their order on the clock when others clock out', async () => {
  const { db } = await aDatabase();
  const now = new Date();

  for (let count = 0; count < 24; count += 1) {
    const { id: doctor_id } = await insertDoctor(db, { name: count % 2 ? 'Ben Okafor' : 'Ann Reyes' });

    await db.insertInto('time_entries').values({ doctor_id, starts_at: now, source: 'punch' }).execute();
  }

  const seen = await listOnTheClock(db, now);
  const [anns, bens] = [seen.slice(0, 12), seen.slice(12)];
  const ids = anns.map(({ id }) => id);
  await db.updateTable('time_entries').set({ ends_at: new Date() }).where('id', 'in', ids).execute();

  expect(await listOnTheClock(db, now)).toEqual(bens);
});
