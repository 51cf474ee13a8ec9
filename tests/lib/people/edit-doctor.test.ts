import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { getPerson, type Person } from '@/lib/people/person';
import { savePerson, type UnagreedDeparture } from '@/lib/people/save-person';
import { pick } from '@/lib/records';
import { getShift } from '@/lib/shifts/shift';
import { after, DAY, MINUTE } from '@/lib/time/spans';
import { createDatabase } from '@/tests/support/database';
import { outcomeOf } from '@/tests/support/office';
import { asSystem, insertDoctor, insertShift } from '@/tests/support/records';

let db: Db;
let drop: () => Promise<void>;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
});
afterAll(() => drop());

function save(
  doctor: Person,
  change: Partial<Person>,
  agreedTo: string | null = null,
  mode: Mode = 'standalone',
) {
  const form = { ...doctor, ...change };
  const profile = pick(form, [
    'name',
    'email',
    'phone',
    'is_active',
    'is_doctor',
    'region_ids',
    'position_ids',
  ]);
  const standing = pick(form, ['is_admin', 'circle', 'managed_hospital_ids']);

  return asSystem(db, (tx) => savePerson(tx, mode, doctor.id, { profile, standing, agreedTo }));
}

async function ask(...args: Parameters<typeof save>) {
  const { coming, stamp } = ((await save(...args)) as UnagreedDeparture).departure;

  return { outcomes: coming.map(({ shift, outcome }) => [shift.id, outcome]), stamp };
}

const inDays = (days: number) => after(new Date(), days * DAY);

test.for([{ is_active: false }, { is_doctor: false }])(
  '%j lists the coming shifts first, and asks again if they change',
  async (change) => {
    const doctor = await insertDoctor(db);
    const first = await insertShift(db, { doctor_id: doctor.id });
    await insertShift(db, { doctor_id: doctor.id, cancelled_at: new Date() });

    const asked = await ask(doctor, change);
    expect(asked.outcomes).toEqual([[first.id, 'reopened']]);

    const second = await insertShift(db, { doctor_id: doctor.id, starts_at: inDays(5) });
    const again = await ask(doctor, change, asked.stamp);
    expect(again.outcomes).toEqual([first, second].map(({ id }) => [id, 'reopened']));
    expect(await getPerson(db, doctor.id)).toEqual(doctor);

    expect(await save(doctor, change, again.stamp)).toMatchObject(change);
    for (const { id } of [first, second])
      expect(await getShift(db, id)).toMatchObject({ doctor_id: null, status: 'open' });
  },
);

test('a doctor with no coming shift is deactivated at once', async () => {
  expect(await save(await insertDoctor(db), { is_active: false })).toMatchObject({ is_active: false });
});

test.for([
  ['clocked_in', 'standalone', new Date()],
  ['read_only', 'mirror', null],
] as const)('a shift that cannot be reopened is named: %s', async ([outcome, mode, clocked_in_at]) => {
  const doctor = await insertDoctor(db);
  const shift = await insertShift(db, {
    doctor_id: doctor.id,
    starts_at: after(new Date(), 10 * MINUTE),
    clocked_in_at,
  });

  const { outcomes, stamp } = await ask(doctor, { is_active: false }, null, mode);
  await save(doctor, { is_active: false }, stamp, mode);

  expect(outcomes).toEqual([[shift.id, outcome]]);
  expect(await getPerson(db, doctor.id)).toMatchObject({ is_active: false });
  expect(await getShift(db, shift.id)).toMatchObject({ doctor_id: doctor.id });
});

test('nothing is saved during a take by the doctor, or of one of their shifts', async () => {
  const [holder, taker] = [await insertDoctor(db), await insertDoctor(db)];
  const shift = await insertShift(db, { doctor_id: holder.id });
  const { stamp } = await ask(holder, { is_active: false });

  await db
    .insertInto('takes')
    .values({ shift_id: shift.id, doctor_id: taker.id, check_at: inDays(1) })
    .execute();

  for (const doctor of [holder, taker]) {
    expect(outcomeOf(await save(doctor, { is_active: false }, stamp))).toBe('take_under_way');
    expect(await getPerson(db, doctor.id)).toEqual(doctor);
  }
});

test.for([
  ['', '919.555.0142', '+19195550142'],
  ['', '(919) 555-0142 ext. 12', '+19195550142;ext=12'],
  ['+19195550142', '', ''],
  ['919-555-0142', '(919) 555-0142', '919-555-0142'],
  ['ask at the desk', 'ask at the desk', 'ask at the desk'],
] as const)('with the phone %j on file, %j is stored as %j', async ([phone, typed, stored]) => {
  expect(await save(await insertDoctor(db, { phone }), { phone: typed })).toMatchObject({ phone: stored });
});

test("a phone number must be one, and an imported person's is left alone", async () => {
  const doctor = await insertDoctor(db, { wiw_id: 501, phone: '+19195550142' });

  expect(outcomeOf(await save(doctor, { phone: '555' }))).toBe('not_a_phone');
  expect(await save(doctor, { phone: '919 555 0199' }, null, 'coexist')).toEqual(doctor);
});
