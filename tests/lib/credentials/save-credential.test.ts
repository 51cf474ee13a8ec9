import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { listCredentials } from '@/lib/credentials/credential';
import {
  type CredentialForm,
  type CredentialTarget,
  credentialStamp,
  removeCredential,
  saveCredential,
} from '@/lib/credentials/save-credential';
import { listUncoveredShifts } from '@/lib/credentials/uncovered';
import { listShiftsAtExcluded } from '@/lib/people/booked-shifts';
import { countUnlicensed } from '@/lib/people/count-unlicensed';
import type { Person } from '@/lib/people/person';
import { setExclusion } from '@/lib/people/set-exclusion';
import { getShift } from '@/lib/shifts/shift';
import { createDatabase } from '@/tests/support/database';
import { type Act, accepted, actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

const LICENSE: CredentialForm = {
  kind: 'license',
  state: 'NC',
  number: 'NC-1',
  valid_from: '2020-04-01',
  valid_through: '2040-03-31',
};

let db: Db;
let drop: () => Promise<void>;
let admin: Person;
let act: Act;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
  act = actingAs(db, admin);
});
afterAll(() => drop());

const save = (doctor: Person, form: Partial<CredentialForm> = {}, target?: CredentialTarget) =>
  act((tx) => saveCredential(tx, doctor.id, { ...LICENSE, ...form }, target));
const remove = (target: CredentialTarget) => act((tx) => removeCredential(tx, target));

test('a credential is tidied, corrected and removed in the name of the admin', async () => {
  const doctor = await insertDoctor(db, { wiw_id: 501 });

  const added = accepted(await save(doctor, { state: ' north carolina ', number: ' nc  77 ' }));
  expect(added).toMatchObject({ state: 'NC', number: 'NC 77' });

  await save(doctor, { number: 'NC 78' }, { id: added.id, stamp: credentialStamp(added) });
  expect(await listCredentials(db, doctor.id)).toEqual([{ ...added, number: 'NC 78' }]);

  expect([await remove(added), await remove(added)]).toEqual([undefined, undefined]);
  expect((await auditsOf(db, 'credentials')).filter(({ record_id }) => record_id === added.id)).toMatchObject(
    ['created', 'updated', 'deleted'].map((event) => ({ event, actor_id: admin.id })),
  );
});

test('what is wrong with a credential is named, and nothing is stored', async () => {
  const doctor = await insertDoctor(db);
  const wrong = [
    { state: 'Narnia' },
    { number: ' ' },
    { number: '1'.repeat(41) },
    { valid_from: '2040-04-01' },
  ];

  const results = await Promise.all([...wrong.map((form) => save(doctor, form)), save(admin)]);

  expect(results.map(outcomeOf)).toEqual([
    'unknown_state',
    'bad_number',
    'bad_number',
    'backwards',
    'not_a_doctor',
  ]);
  expect(await listCredentials(db, doctor.id)).toEqual([]);
});

test('a form that is sent twice at once adds one', async () => {
  const doctor = await insertDoctor(db);

  expect((await Promise.all([save(doctor), save(doctor)])).map(outcomeOf).sort()).toEqual([
    'done',
    'duplicate',
  ]);
});

test("a credential is not changed from an older version, nor through another doctor's page", async () => {
  const [doctor, other] = [await insertDoctor(db), await insertDoctor(db)];
  const added = accepted(await save(doctor));
  const seen = { id: added.id, stamp: credentialStamp(added) };

  expect(outcomeOf(await save(other, {}, seen))).toBe('gone');
  expect(outcomeOf(await save(doctor, { number: 'NC-2' }, seen))).toBe('done');
  expect(outcomeOf(await save(doctor, { number: 'NC-3' }, seen))).toBe('changed');
  expect(outcomeOf(await remove(seen))).toBe('changed');
  expect(await listCredentials(db, doctor.id)).toMatchObject([{ number: 'NC-2' }]);
});

test('booked shifts that a save or a removal leaves uncovered are listed, and stay booked', async () => {
  const doctor = await insertDoctor(db, { name: 'Ann Reyes' });
  const book = async (state: string, start: string, is_published = true) => {
    const { id: hospital_id } = await insertHospital(db, {
      name: start,
      state,
      time_zone: 'America/New_York',
    });

    return (
      await insertShift(db, { doctor_id: doctor.id, hospital_id, starts_at: new Date(start), is_published })
    ).id;
  };
  const uncovered = async () =>
    (await listUncoveredShifts(db, new Date(), doctor.id)).map(({ shift, sentence }) => [shift.id, sentence]);

  await book('NC', '2040-03-31T12:00Z');
  await book('VA', '2021-03-01T12:00Z');
  await book('VA', '2040-03-20T12:00Z', false);
  const [elsewhere, night] = [await book('VA', '2040-03-30T12:00Z'), await book('NC', '2040-04-01T00:00Z')];
  expect(await uncovered()).toEqual([]);

  await save(doctor);
  const gaps = [
    [elsewhere, 'Ann Reyes has no Virginia license on file.'],
    [night, "Ann Reyes's North Carolina license runs only through Mar 31, 2040."],
  ];
  expect(await uncovered()).toEqual(gaps);

  const renewal = accepted(await save(doctor, { valid_from: '2040-04-01', valid_through: '2041-03-31' }));
  expect(await uncovered()).toEqual([gaps[0]]);

  await remove(renewal);
  expect(await uncovered()).toEqual(gaps);
  expect(await getShift(db, night)).toMatchObject({ doctor_id: doctor.id });
});

test('requiring a license would bar the active doctors who have none, and flag their booked shifts', async () => {
  const before = await countUnlicensed(db, new Date());
  const [licensed, deaOnly] = [await insertDoctor(db), await insertDoctor(db)];
  await insertDoctor(db, { is_active: false });
  await save(licensed);
  await save(deaOnly, { kind: 'dea' });

  for (const { id } of [licensed, deaOnly]) await insertShift(db, { doctor_id: id });
  await insertShift(db, { doctor_id: deaOnly.id, is_published: false });
  await insertShift(db, { doctor_id: deaOnly.id, starts_at: new Date('2021-03-01T12:00Z') });

  expect(await countUnlicensed(db, new Date())).toEqual({
    doctors: before.doctors + 1,
    shifts: before.shifts + 1,
  });
});

test('a doctor who is kept away keeps their shifts there, which are listed until they are let back', async () => {
  const doctor = await insertDoctor(db);
  const hospital = await insertHospital(db, { name: 'Alder' });
  const there = await insertShift(db, { doctor_id: doctor.id, hospital_id: hospital.id });
  await insertShift(db, { doctor_id: doctor.id });

  const set = (isExcluded: boolean, id = hospital.id) =>
    act((tx) => setExclusion(tx, doctor.id, id, isExcluded));

  await set(true);
  const away = accepted(await set(true));
  expect(away.excluded_hospital_ids).toEqual([hospital.id]);
  expect(await listShiftsAtExcluded(db, away, new Date())).toMatchObject([{ id: there.id }]);

  expect(await listShiftsAtExcluded(db, accepted(await set(false)), new Date())).toEqual([]);
  expect(outcomeOf(await set(true, 999_999))).toBe('unknown_record');
});
