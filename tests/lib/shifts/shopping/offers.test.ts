import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { seededRandom } from '@/demo/company/random';
import type { Person } from '@/lib/people/person';
import { isEligible } from '@/lib/shifts/eligibility';
import { parseFilters } from '@/lib/shifts/shopping/filters';
import { listDays } from '@/lib/shifts/shopping/list-days';
import { cursorOf, listOffers, type Offer } from '@/lib/shifts/shopping/list-offers';
import { after, DAY, HOUR } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import {
  insertDoctor,
  insertHospital,
  insertNamed,
  insertShift,
  insertShifts,
} from '@/tests/support/records';

/** A Monday, at 7 am in New York. */
const now = new Date('2027-03-08T12:00Z');
const starts_at = after(now, DAY);

async function scroll(db: Db, doctor: Person, query = '') {
  const shopper = { doctor, now, filters: parseFilters(new URLSearchParams(query)) };
  const offers: Offer[] = [];

  for (let next: string | null = ''; next !== null; ) {
    const page = await listOffers(db, shopper, cursorOf(next));
    offers.push(...page.offers);
    next = page.next;
  }

  return offers;
}

const idsOf = (rows: { id: number }[]) => rows.map(({ id }) => id);

test('the list holds exactly the shifts for which a doctor is eligible', async () => {
  const { db } = await aDatabase();
  const random = seededRandom(1);
  const some = (ids: number[]) => ids.filter(() => random.chance(0.5));
  const regions = [await insertNamed(db, 'regions', 'A'), await insertNamed(db, 'regions', 'B')];
  const positions = [await insertNamed(db, 'positions', 'A'), await insertNamed(db, 'positions', 'B')];

  const doctors: Person[] = [];
  for (const standing of [
    { is_active: false },
    { is_doctor: false },
    { is_hidden: true },
    ...Array(15).fill({}),
  ]) {
    doctors.push(
      await insertDoctor(db, { ...standing, region_ids: some(regions), position_ids: some(positions) }),
    );
  }

  const facts = Array.from({ length: 100 }, () => ({
    starts_at,
    region_id: random.pick([null, ...regions]),
    position_id: random.pick([null, ...positions]),
    is_shared: random.chance(0.3),
    offered_to: random.pick([null, null, [], some(idsOf(doctors))]),
  }));
  await insertShifts(db, facts);
  const shifts = await db.selectFrom('shifts').selectAll().orderBy('id').execute();

  for (const doctor of doctors) {
    expect(idsOf(await scroll(db, doctor))).toEqual(
      idsOf(shifts.filter((shift) => isEligible(doctor, shift))),
    );
  }
});

test('scrolling reaches every open shift once and in order, and none that is over, hidden or held', async () => {
  const { db } = await aDatabase();
  const doctor = await insertDoctor(db);
  const open = Array.from({ length: 600 }, (_, index) => ({
    starts_at: after(starts_at, Math.floor(index / 7) * 5 * DAY),
  }));
  const ids = await insertShifts(db, open);
  await insertShifts(db, [
    { starts_at: now },
    { starts_at, is_published: false },
    { starts_at, cancelled_at: now },
    { starts_at, doctor_id: doctor.id },
  ]);

  const offers = await scroll(db, doctor);

  expect(idsOf(offers)).toEqual(ids);
  expect(offers.map(({ key }) => key)).toEqual(offers.map(({ key }) => key).sort());
});

test('a shift that an admin marked open is not listed while a take of it would be refused', async () => {
  const { db } = await aDatabase();
  const [doctor, holder] = [await insertDoctor(db), await insertDoctor(db)];
  const facts = [{ is_published: false }, { cancelled_at: now }, { doctor_id: holder.id }];
  await insertShifts(
    db,
    facts.map((fact) => ({ ...fact, starts_at, manual_status: 'open' })),
  );

  expect(idsOf(await scroll(db, doctor))).toEqual([]);
});

test("filters go by the hospital's own day, its name, its town and its distance", async () => {
  const { db } = await aDatabase();
  const [region_id, position_id] = [
    await insertNamed(db, 'regions', 'East'),
    await insertNamed(db, 'positions', 'ER'),
  ];
  const home = { home_latitude: 35.7796, home_longitude: -78.6382 };
  const doctor = await insertDoctor(db, { ...home, region_ids: [region_id], position_ids: [position_id] });

  const alder = await insertHospital(db, {
    name: 'Alder Vets',
    town: 'Cary, NC',
    latitude: 35.7915,
    longitude: -78.7811,
  });
  const birch = await insertHospital(db, {
    name: 'Birch 100% Vets',
    latitude: 34.15,
    longitude: -118.14,
    time_zone: 'America/Los_Angeles',
  });
  const lateOnTuesday = new Date('2027-03-10T06:00Z');
  const [west, east, nowhere] = await insertShifts(db, [
    { starts_at: lateOnTuesday, hospital_id: birch.id, position_id },
    { starts_at: lateOnTuesday, hospital_id: alder.id, region_id },
    { starts_at: after(now, 6 * DAY) },
  ]);

  const cases = {
    '': [west, east, nowhere],
    'to=2027-03-09': [west],
    'from=2027-03-14&to=2027-03-10': [east, nowhere],
    'days=tue,sun': [west, nowhere],
    [`region=${region_id}`]: [east],
    [`position=${position_id}`]: [west],
    'q=cary+ALDER': [east],
    'q=100%25': [west],
    'q=%25': [],
    'within=10': [east],
    'within=5': [],
    'within=10&near=34.15,-118.14': [west],
    [`new=${west},+${nowhere}-${nowhere}`]: [west, nowhere],
    'new=1-2-3&from=2027-02-31&region=x&within=-1&near=999,0&q=%00&days=8': [west, east, nowhere],
  };

  for (const [query, ids] of Object.entries(cases)) {
    const shopper = { doctor, now, filters: parseFilters(new URLSearchParams(query)) };

    expect(idsOf(await scroll(db, doctor, query)), query).toEqual(ids);
    expect((await listDays(db, shopper, '2027-03-08')).total, query).toBe(ids.length);
  }

  expect(await scroll(db, doctor)).toMatchObject([
    { heading: 'Tomorrow,\nTue, Mar 9', when: { hours: '10 pm to 6 am Wed', zone: 'PST' } },
    { heading: 'Wed, Mar 10', town: 'Cary, NC', miles: 8 },
    { hospital: 'Hospital to be confirmed', miles: null },
  ]);
});

test("a card names a clash with the doctor's own shift", async () => {
  const { db } = await aDatabase();
  const [doctor, hospital] = [await insertDoctor(db), await insertHospital(db, { name: 'Alder Vets' })];
  await insertShift(db, { starts_at, doctor_id: doctor.id, hospital_id: hospital.id });
  await insertShifts(
    db,
    [7, 8].map((hours) => ({ starts_at: after(starts_at, hours * HOUR) })),
  );

  expect((await scroll(db, doctor)).map(({ clash }) => clash)).toEqual([
    'Clashes with your shift at Alder Vets, Tue, Mar 9, 7 am to 3 pm EST.',
    undefined,
  ]);
});
