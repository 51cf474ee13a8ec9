import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { listActiveAdmins } from '@/lib/people/person';
import { savePerson } from '@/lib/people/save-person';
import { pick } from '@/lib/records';
import { getShift } from '@/lib/shifts/shift';
import { aDatabase } from '@/tests/support/fixtures';
import { insertAdmin, outcomeOf } from '@/tests/support/office';
import { asSystem, insertDoctor, insertShift } from '@/tests/support/records';

const BLANK = {
  name: 'Mia Holt',
  email: 'mia@example.com' as string | null,
  is_active: true,
  is_doctor: false,
  region_ids: [] as number[],
  position_ids: [] as number[],
  is_admin: false,
  circle: null as 'alpha' | 'beta' | null,
  managed_hospital_ids: [] as number[],
};

/** As the form does it: every field, changed or not. */
function save(db: Db, person: Partial<typeof BLANK> & { id?: number }, mode: Mode = 'standalone') {
  const form = { ...BLANK, ...person };
  const profile = pick(form, ['name', 'email', 'is_active', 'is_doctor', 'region_ids', 'position_ids']);
  const standing = pick(form, ['is_admin', 'circle', 'managed_hospital_ids']);

  return asSystem(db, (tx) => savePerson(tx, mode, person.id ?? null, { profile, standing }));
}

test('the last admin who can sign in cannot be demoted, deactivated or left with no address', async () => {
  const { db } = await aDatabase();
  const admin = await insertAdmin(db);
  await insertDoctor(db, { is_admin: true, is_active: false, email: 'left@example.com' });
  await insertDoctor(db, { is_admin: true, email: null });

  for (const change of [{ is_admin: false }, { is_active: false }, { email: null }]) {
    expect
      .soft(outcomeOf(await save(db, { ...admin, ...change })), Object.keys(change)[0])
      .toBe('last_admin');
  }

  expect(await save(db, { ...admin, email: 'new@example.com' })).toMatchObject({ is_admin: true });
});

test('of two admins who remove each other at once, one stays', async () => {
  const { db } = await aDatabase();
  const admins = [await insertAdmin(db), await insertAdmin(db)];

  const results = await Promise.all(admins.map((admin) => save(db, { ...admin, is_admin: false })));

  expect(results.map(outcomeOf).sort()).toEqual(['done', 'last_admin']);
  expect(await listActiveAdmins(db)).toHaveLength(1);
});

test("a doctor's profile is When I Work's until the mode is standalone, and their standing is always Locum's", async () => {
  const { db } = await aDatabase();
  const doctor = await insertDoctor(db, { wiw_id: 501, name: 'Ann Reyes' });
  const typed = { ...doctor, name: 'Ann Other', is_active: false, circle: 'beta' } as const;

  for (const mode of ['mirror', 'coexist'] as const) {
    expect(await save(db, typed, mode)).toMatchObject({ name: 'Ann Reyes', is_active: true, circle: 'beta' });
    expect(outcomeOf(await save(db, { is_doctor: true }, mode))).toBe('owned_by_wiw');
  }

  expect(await save(db, {}, 'coexist')).toMatchObject({ name: 'Mia Holt', wiw_id: null });
  expect(await save(db, typed)).toMatchObject({ name: 'Ann Other', is_active: false });
});

test('an address belongs to one active person, and a person refers only to what exists', async () => {
  const { db } = await aDatabase();
  const former = await insertDoctor(db, { email: BLANK.email, is_active: false });

  expect(outcomeOf(await save(db, { managed_hospital_ids: [999] }))).toBe('unknown_record');
  expect(outcomeOf(await save(db, { id: 999 }))).toBe('gone');
  expect(outcomeOf(await save(db, {}))).toBe('done');
  expect(outcomeOf(await save(db, {}))).toBe('email_taken');
  expect(outcomeOf(await save(db, { ...former, is_active: true }))).toBe('email_taken');
});

test('deactivating a doctor reopens their coming shifts, and leaves their past ones', async () => {
  const { db } = await aDatabase();
  const doctor = await insertDoctor(db);
  const coming = await insertShift(db, { doctor_id: doctor.id });
  const past = await insertShift(db, { doctor_id: doctor.id, starts_at: new Date('2020-03-02T14:00Z') });

  await save(db, { ...doctor, is_active: false });

  expect(await getShift(db, coming.id)).toMatchObject({ doctor_id: null, status: 'open' });
  expect(await getShift(db, past.id)).toMatchObject({ doctor_id: doctor.id });
});
