import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { getPerson, type Person } from '@/lib/people/person';
import { savePayrollDetails } from '@/lib/people/save-payroll-details';
import { savePerson } from '@/lib/people/save-person';
import { pick } from '@/lib/records';
import { createDatabase } from '@/tests/support/database';
import { actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertDoctor } from '@/tests/support/records';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
});
afterAll(() => drop());

/** As the form does it: every field, changed or not. */
async function save(person: Person, change: Partial<Person>, mode: Mode = 'standalone') {
  const { is_overtime_exempt, employee_code, last_name } = { ...person, ...change };
  const details = { is_overtime_exempt, identity: { employee_code, last_name } };

  return outcomeOf(await actingAs(db, admin)((tx) => savePayrollDetails(tx, mode, person.id, details)));
}

async function edit(person: Person, change: Partial<Person>) {
  const form = { ...person, ...change };
  const profile = pick(form, ['name', 'email', 'is_active', 'is_doctor', 'region_ids', 'position_ids']);
  const standing = pick(form, ['is_admin', 'circle', 'managed_hospital_ids']);

  return actingAs(db, admin)((tx) => savePerson(tx, 'standalone', person.id, { profile, standing }));
}

test('the details are saved, and the audit trail says by whom', async () => {
  const doctor = await insertDoctor(db, { name: 'Ana de la Cruz' });
  const details = { is_overtime_exempt: true, employee_code: 'A-1', last_name: 'de la Cruz' };

  await save(doctor, details);

  expect(await getPerson(db, doctor.id)).toMatchObject(details);
  expect((await auditsOf(db, 'people')).at(-1)).toMatchObject({
    actor_name: 'Olive Marsh',
    new_values: details,
  });
  expect(await save({ ...doctor, id: 999_999 }, {})).toBe('gone');
});

test("an imported doctor's code and last name are When I Work's, and the exemption is always Locum's", async () => {
  const theirs = { employee_code: 'B-1', last_name: 'Vale' };
  const doctor = await insertDoctor(db, { ...theirs, wiw_id: 601 });

  await save(doctor, { is_overtime_exempt: true, employee_code: 'B-2', last_name: 'Other' }, 'coexist');
  expect(await getPerson(db, doctor.id)).toMatchObject({ ...theirs, is_overtime_exempt: true });

  await save(doctor, { employee_code: 'B-2' });
  expect(await getPerson(db, doctor.id)).toMatchObject({ employee_code: 'B-2' });
});

test.for([
  ['Cruz', 'done', 'Cruz'],
  ['DE  LA cruz', 'done', 'de la Cruz'],
  ['', 'done', ''],
  ['ruz', 'not_last_name', 'la Cruz'],
  ['Ana', 'not_last_name', 'la Cruz'],
  ['Dr Ana de la Cruz', 'not_last_name', 'la Cruz'],
])('the last name "%s" for Ana de la Cruz is %s', async ([typed, outcome, stored]) => {
  const doctor = await insertDoctor(db, { name: 'Ana de la Cruz', last_name: 'la Cruz' });

  expect(await save(doctor, { last_name: typed })).toBe(outcome);
  expect(await getPerson(db, doctor.id)).toMatchObject({ last_name: stored });
});

test('a last name outlives a new name only if that still ends with it', async () => {
  const doctor = await insertDoctor(db, { name: 'Ana de la Cruz', last_name: 'de la Cruz' });

  expect(await edit(doctor, { name: 'Anita de la Cruz' })).toMatchObject({ last_name: 'de la Cruz' });
  expect(await edit(doctor, { name: 'Anita Holt' })).toMatchObject({ last_name: '' });
});

test('of two doctors who are given one code at once, in any case, one gets it', async () => {
  const [one, other] = [await insertDoctor(db), await insertDoctor(db)];

  const outcomes = await Promise.all([
    save(one, { employee_code: 'c-1' }),
    save(other, { employee_code: 'C-1' }),
  ]);

  expect(outcomes.sort()).toEqual(['code_taken', 'done']);
});

test('the code of someone who has left can be used again, and they then need another to return', async () => {
  const left = await insertDoctor(db, { employee_code: 'D-1', is_active: false });

  expect(await save(await insertDoctor(db), { employee_code: 'D-1' })).toBe('done');
  expect(outcomeOf(await edit(left, { is_active: true }))).toBe('code_reused');

  await save(left, { employee_code: '' });
  expect(outcomeOf(await edit(left, { is_active: true }))).toBe('done');
});

test('a code that came shared from When I Work does not stop another change', async () => {
  await insertDoctor(db, { employee_code: 'E-1' });

  expect(await save(await insertDoctor(db, { employee_code: 'E-1' }), { is_overtime_exempt: true })).toBe(
    'done',
  );
});
