import { afterAll, beforeAll, expect, test } from 'vitest';
import { isStale, type Stale, unlessStale } from '@/app/_server/actions/stale-form';
import { stampFields } from '@/lib/edits/stamp';
import { getPerson, type Person } from '@/lib/people/person';
import { createDatabase, type TestDatabase } from '@/tests/support/database';
import { outcomeOf } from '@/tests/support/office';
import { asSystem, insertDoctor } from '@/tests/support/records';

let database: TestDatabase;

beforeAll(async () => {
  database = await createDatabase();
});
afterAll(() => database.drop());

type Typed = Pick<Person, 'name' | 'employee_code'>;

/** A form with two fields, as it was filled from `person`. */
function save(person: Person, change: Partial<Typed>, sent: Record<string, string> = {}) {
  const { id, name, employee_code } = person;

  const form = new FormData();
  const fields = { seen: stampFields(person, ['name', 'employee_code']), ...sent };
  for (const [field, value] of Object.entries(fields)) form.set(field, value);

  return asSystem(database.db, (tx) =>
    unlessStale(tx, form, { table: 'people', id, typed: { name, employee_code, ...change } }, (values) =>
      tx.updateTable('people').set(values).where('id', '=', id).returningAll().executeTakeFirstOrThrow(),
    ),
  );
}

function pressAnyway(result: Person | Stale) {
  const button = isStale(result) && result.reply && 'insist' in result.reply && result.reply.insist;
  if (!button) throw new Error('It was not refused.');

  return { [button.name]: button.value };
}

test('the second of two saves shows both versions, and saving anyway writes only its own change', async () => {
  const ann = await insertDoctor(database.db, { name: 'Ann' });
  await save(ann, { employee_code: 'A1' });

  const refused = await save(ann, { name: 'Anne' });

  expect(refused).toMatchObject({
    reply: {
      table: {
        rows: [
          ['Name', 'Ann', 'Anne'],
          ['Employee code', 'A1', 'A1'],
        ],
      },
      insist: { label: 'Save mine anyway' },
    },
  });
  expect(await getPerson(database.db, ann.id)).toMatchObject({ name: 'Ann' });
  expect(await save(ann, { name: 'Anne' }, pressAnyway(refused))).toMatchObject({
    name: 'Anne',
    employee_code: 'A1',
  });
});

test('saving anyway is refused again after a third save', async () => {
  const ann = await insertDoctor(database.db);
  const second = await save(ann, { name: 'Second' });
  const anyway = pressAnyway(await save(ann, { name: 'Mine' }));

  await save(second as Person, { name: 'Third' });

  expect(outcomeOf(await save(ann, { name: 'Mine' }, anyway))).toBe('stale');
});

test('of saves made at once from one version, one goes through', async () => {
  const ann = await insertDoctor(database.db);

  const results = await Promise.all(['A', 'B', 'C'].map((name) => save(ann, { name })));

  expect(results.map(outcomeOf).sort()).toEqual(['done', 'stale', 'stale']);
});

test('a form with no stamp saves as typed', async () => {
  const ann = await insertDoctor(database.db);
  await save(ann, { employee_code: 'A2' });

  expect(await save(ann, { name: 'Anne' }, { seen: '' })).toMatchObject({ name: 'Anne', employee_code: '' });
});
