import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { getCompany } from '@/lib/company/company';
import type { Mode } from '@/lib/company/mode';
import { saveNamed } from '@/lib/company/save-named';
import { type CompanySettings, saveSettings } from '@/lib/company/save-settings';
import { type HospitalForm, saveHospital } from '@/lib/hospitals/save-hospital';
import type { Person } from '@/lib/people/person';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { ownRoster } from '@/lib/shifts/takes/own-roster';
import { addTimeOff, removeTimeOff } from '@/lib/time-off/save-time-off';
import { createDatabase } from '@/tests/support/database';
import { accepted, actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';

/** The 10th in New York, and still the 9th further west. */
const PAST_MIDNIGHT = new Date('2027-03-10T05:30:00Z');

const SITE = {
  name: 'Alder',
  address: '12 Alder St, Denver, CO 80202',
  description: '',
  latitude: 39.74,
  longitude: -104.99,
  is_active: true,
};

let db: Db;
let drop: () => Promise<void>;
let admin: Person;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
});
afterAll(() => drop());

const inMode = (mode: Mode = 'standalone') => actingAs(db, admin, mode);
const settle = (settings: Partial<CompanySettings>, mode?: Mode) =>
  inMode(mode)((tx, acting) => saveSettings(tx, acting, settings));
const saveSite = (id: number | null, form: Partial<HospitalForm>, mode?: Mode) =>
  inMode(mode)((tx, acting) =>
    saveHospital(tx, acting, id, { site: SITE, chosenZone: null, radius_metres: null, ...form }),
  );

test("a hospital's zone follows its position until an admin corrects it, and its shifts' days follow that", async () => {
  const hospital = accepted(await saveSite(null, {}));
  const shift = await insertShift(db, { hospital_id: hospital.id, starts_at: PAST_MIDNIGHT });
  expect([hospital.time_zone, hospital.town, shift.starts_on]).toEqual([
    'America/Denver',
    'Denver, CO',
    '2027-03-09',
  ]);

  await saveSite(hospital.id, { chosenZone: 'America/New_York' });
  expect(await getShift(db, shift.id)).toMatchObject({ starts_on: '2027-03-10' });

  expect(await saveSite(hospital.id, {})).toMatchObject({
    time_zone: 'America/Denver',
    is_zone_chosen: false,
  });
  expect(outcomeOf(await saveSite(999, {}))).toBe('gone');
});

test("a hospital's site is When I Work's until the mode is standalone, and its radius is always Locum's", async () => {
  const { id } = await insertHospital(db, { name: 'Birch', wiw_id: 701 });

  expect(outcomeOf(await saveSite(null, {}, 'coexist'))).toBe('owned_by_wiw');
  expect(await saveSite(id, { radius_metres: 300 }, 'coexist')).toMatchObject({
    name: 'Birch',
    radius_metres: 300,
  });
  expect(await saveSite(id, {})).toMatchObject({ name: 'Alder' });
});

test('regions and positions are named once, and only when Locum is alone', async () => {
  const name = async (text: string, mode: Mode = 'standalone', id: number | null = null) =>
    outcomeOf(
      await inMode(mode)((tx) => saveNamed(tx, mode, 'regions', { id, name: text, is_active: true })),
    );

  expect(await name('Durham', 'coexist')).toBe('owned_by_wiw');
  expect((await Promise.all([name('Durham'), name('DURHAM')])).sort()).toEqual(['done', 'name_taken']);
  expect(await name('durham', 'standalone', 1)).toBe('done');
  expect(await name('Cary', 'standalone', 999)).toBe('gone');
});

test("time off is whole days on the company's clock, and When I Work's until the mode is standalone", async () => {
  const { id } = await insertDoctor(db);
  const grant = async (last: string, mode: Mode = 'standalone') =>
    outcomeOf(await inMode(mode)((tx) => addTimeOff(tx, mode, id, '2027-03-13', last)));

  expect([await grant('2027-03-14', 'coexist'), await grant('2027-03-12')]).toEqual([
    'owned_by_wiw',
    'backwards',
  ]);
  await grant('2027-03-14');

  const period = await db
    .updateTable('time_off')
    .set({ wiw_id: 801 })
    .returningAll()
    .executeTakeFirstOrThrow();
  expect(period).toMatchObject({
    starts_at: new Date('2027-03-13T05:00:00Z'),
    ends_at: new Date('2027-03-15T04:00:00Z'),
  });

  expect(outcomeOf(await inMode()((tx) => removeTimeOff(tx, 'coexist', period.id)))).toBe('owned_by_wiw');
  await inMode()((tx) => removeTimeOff(tx, 'standalone', period.id));
  expect(await db.selectFrom('time_off').selectAll().execute()).toEqual([]);
});

test('a take waits for the office, unless automatic approval is on, when the system approves it', async () => {
  await db.updateTable('rollouts').set({ stage: 'everyone' }).execute();

  async function take() {
    const [doctor, shift] = [await insertDoctor(db), await insertShift(db)];
    await takeShift(
      { db, mode: 'standalone', roster: ownRoster },
      { doctor, shiftId: shift.id, terms: termsOf(shift) },
    );
    const activity = db.selectFrom('shift_activity').where('shift_id', '=', shift.id).orderBy('id');

    return [
      (await getShift(db, shift.id)).status,
      ...(await activity.select(['verb', 'actor_name']).execute()),
    ];
  }

  const taken = { verb: 'take', actor_name: 'Robin Vale' };

  expect(await take()).toEqual(['assigned', taken]);
  await settle({ approves_takes: true });
  expect(await take()).toEqual(['filled', taken, { verb: 'approve', actor_name: 'system' }]);
});

test("the company's name and zone are When I Work's until the mode is standalone, and shifts follow them", async () => {
  const shift = await insertShift(db, { starts_at: PAST_MIDNIGHT });
  const settings = { name: 'Relief Vets', time_zone: 'America/Chicago', radius_metres: 250 };

  await settle(settings, 'coexist');
  expect(await getCompany(db)).toMatchObject({
    name: 'Locum',
    time_zone: 'America/New_York',
    radius_metres: 250,
  });

  await settle({ ...settings, status_cutover_at: new Date('2027-04-01T00:00:00Z') });
  expect(await getCompany(db)).toMatchObject(settings);
  expect(await getShift(db, shift.id)).toMatchObject({ starts_on: '2027-03-09', shift_version: 1 });
});
