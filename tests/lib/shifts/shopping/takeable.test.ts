import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { seededRandom } from '@/demo/company/random';
import type { Person } from '@/lib/people/person';
import { groupBy } from '@/lib/records';
import { checkShiftsForDoctor, firstBar } from '@/lib/shifts/booking/check';
import { recordCallOff } from '@/lib/shifts/cover/call-offs';
import { countOffersByDay } from '@/lib/shifts/shopping/count-offers';
import { dropPastDates, parseFilters, writeFilters } from '@/lib/shifts/shopping/filters';
import { loadPage } from '@/lib/shifts/shopping/find-page';
import { readFirstScreen } from '@/lib/shifts/shopping/first-screen';
import { judgeOffers } from '@/lib/shifts/shopping/judge-offers';
import { listDays } from '@/lib/shifts/shopping/list-days';
import { listOffers, type OfferPage } from '@/lib/shifts/shopping/list-offers';
import { parseKey } from '@/lib/shifts/shopping/order';
import { readOverview } from '@/lib/shifts/shopping/overview';
import { after, before, DAY, HOUR } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import { asSystem, insertDoctor, insertHospital, insertShift, insertShifts } from '@/tests/support/records';

/** A Monday, at 7 am in New York. */
const now = new Date('2027-03-08T12:00Z');
const today = '2027-03-08';

const inDays = (days: number) => after(now, days * DAY);
const parse = (query: string) => parseFilters(new URLSearchParams(query));
const shopperFor = (doctor: Person, query = '') => ({
  doctor,
  now,
  filters: parse(query),
  hidesBarred: true,
});
const idsOf = (rows: { id: number }[]) => rows.map(({ id }) => id);

async function scroll(db: Db, doctor: Person, query = '') {
  const pages: OfferPage[] = [];

  for (let next: string | null = ''; next !== null; next = pages.at(-1)!.next)
    pages.push(await listOffers(db, shopperFor(doctor, query), parseKey(next)));

  return { pages, offers: pages.flatMap((page) => page.offers) };
}

test('the pages and every count agree with the booking rules, through long runs of barred shifts', async () => {
  const { db } = await aDatabase();
  const random = seededRandom(15);
  const doctor = await insertDoctor(db, { home_latitude: 35, home_longitude: -78 });
  const hospitals = [
    await insertHospital(db, { name: 'Alder', state: 'NC', latitude: 35.1, longitude: -78 }),
    await insertHospital(db, { name: 'Birch', state: 'VA', latitude: 37, longitude: -78 }),
    await insertHospital(db, { name: 'Cedar', state: 'NC', needs_dea: true }),
    await insertHospital(db, { name: 'Dogwood', state: 'NC' }),
  ];

  const license = { kind: 'license', state: 'NC', number: '1', valid_from: today } as const;
  await db
    .insertInto('credentials')
    .values({ ...license, doctor_id: doctor.id, valid_through: '2027-05-15' })
    .execute();
  await db
    .insertInto('time_off')
    .values({ doctor_id: doctor.id, starts_at: now, ends_at: inDays(20) })
    .execute();

  const someHour = () =>
    after(now, random.pick(Array.from({ length: 80 * 24 }, (_, hour) => hour + 1)) * HOUR);
  await insertShifts(
    db,
    Array.from({ length: 15 }, () => ({ starts_at: someHour(), doctor_id: doctor.id })),
  );
  await insertShifts(
    db,
    Array.from({ length: 500 }, () => ({
      starts_at: someHour(),
      hospital_id: random.pick(hospitals).id,
      needs_dea: random.chance(0.1),
    })),
  );

  const open = await db
    .selectFrom('shifts')
    .selectAll()
    .where('doctor_id', 'is', null)
    .orderBy('starts_at')
    .orderBy('id')
    .execute();
  const findings = await checkShiftsForDoctor(db, doctor, open, { by: 'doctor' });
  const takeable = open.filter(({ id }) => !firstBar(findings.get(id)!));
  const barred = open.filter((shift) => !takeable.includes(shift));
  expect(takeable.length).toBeGreaterThan(72);

  const { pages, offers } = await scroll(db, doctor);
  expect(idsOf(offers)).toEqual(idsOf(takeable));
  expect(pages.slice(0, 3).map((page) => page.offers.length)).toEqual([12, 30, 30]);
  expect(new Set(pages.flatMap((page) => page.barredIds))).toEqual(new Set(idsOf(barred)));
  expect(idsOf((await scroll(db, doctor, 'show=all')).offers)).toEqual(idsOf(open));

  const nearest = (await scroll(db, doctor, 'sort=distance')).offers;
  const at = (index: number) => takeable.filter(({ hospital_id }) => hospital_id === hospitals[index]!.id);
  expect(idsOf(nearest)).toEqual(idsOf([...at(0), ...at(3)]));
  expect([nearest[0], nearest.at(-1)]).toMatchObject([
    { distanceHeading: '7 miles away' },
    { distanceHeading: 'Distance not known' },
  ]);

  const byDay = new Map(
    [...groupBy(takeable, (shift) => shift.starts_on)].map(([day, on]) => [day, on.length]),
  );
  expect(await countOffersByDay(db, shopperFor(doctor, 'show=all'))).toEqual(byDay);

  const counts = { takeable: takeable.length, barred: barred.length };
  const strip = await listDays(db, shopperFor(doctor), today);
  expect(strip).toMatchObject({ ...counts, total: takeable.length });
  expect(new Map(strip.days.flatMap(({ day, count }) => (count ? [[day, count]] : [])))).toEqual(byDay);
  expect(await listDays(db, shopperFor(doctor, 'show=all'), today)).toMatchObject({ ...counts, total: 500 });

  const locum = { db, freshness: async () => [] };

  for (const query of ['', 'show=all', 'sort=distance', 'from=2027-04-02&to=2027-04-03', 'from=2028-01-01']) {
    const shopper = shopperFor(doctor, query);

    expect(await readFirstScreen(locum, shopper, today)).toEqual({
      firstPage: await listOffers(db, shopper),
      overview: await readOverview(locum, shopper, today),
    });
  }
});

test('a shift that is taken, withdrawn or given to others after it was judged is left off the page', async () => {
  const { db } = await aDatabase();
  const [doctor, rival] = [await insertDoctor(db), await insertDoctor(db)];
  const changes = [
    { doctor_id: rival.id },
    { is_published: false },
    { offered_to: [rival.id] },
    { notes: 'New' },
  ];
  const shifts = await Promise.all(
    changes.map((_, index) => insertShift(db, { starts_at: inDays(index + 1) })),
  );

  const judgment = await judgeOffers(db, shopperFor(doctor));
  for (const [index, change] of changes.entries())
    await db.updateTable('shifts').set(change).where('id', '=', shifts[index]!.id).execute();

  expect(judgment.verdicts).toHaveLength(4);
  expect((await loadPage(db, shopperFor(doctor), judgment, 12)).shifts).toMatchObject([{ notes: 'New' }]);
});

test('stars, hidden hospitals and call-offs shape the list, and cover stays on it until it ends', async () => {
  const { db } = await aDatabase();
  const [liked, disliked] = [
    await insertHospital(db, { name: 'Alder' }),
    await insertHospital(db, { name: 'Birch' }),
  ];
  const doctor = await insertDoctor(db, {
    starred_hospital_ids: [liked.id],
    hidden_hospital_ids: [disliked.id],
  });

  const begun = { starts_at: before(now, 3 * DAY), ends_at: after(now, HOUR) };
  const [cover, starred, plain] = await insertShifts(
    db,
    [
      { ...begun, cover_asked_at: now },
      { starts_at: inDays(1), hospital_id: liked.id },
      { starts_at: inDays(200) },
      { starts_at: inDays(2), hospital_id: disliked.id },
      { starts_at: after(inDays(3), HOUR) },
      begun,
    ],
    now,
  );
  const calledOff = await insertShift(db, { starts_at: inDays(3) });
  await asSystem(db, (tx) => recordCallOff(tx, doctor.id, calledOff, 'Sick'));

  expect((await scroll(db, doctor)).offers.map(({ id, isStarred }) => [id, isStarred])).toEqual([
    [cover, undefined],
    [starred, true],
    [plain, undefined],
  ]);
  expect(await listDays(db, shopperFor(doctor), today)).toMatchObject({ takeable: 3, barred: 0 });
  expect(idsOf((await scroll(db, doctor, 'starred=yes')).offers)).toEqual([starred]);

  // With no home, there is no distance to sort by.
  expect(idsOf((await scroll(db, doctor, 'sort=distance')).offers)).toEqual([cover, starred, plain]);

  const editionFor = async (person: Person, at = now) =>
    (await listOffers(db, { ...shopperFor(person), now: at })).edition;
  expect(await editionFor(doctor, after(now, HOUR))).toBe(await editionFor(doctor));
  expect(await editionFor(doctor, inDays(1))).not.toBe(await editionFor(doctor));
  expect(await editionFor({ ...doctor, hidden_hospital_ids: [] })).not.toBe(await editionFor(doctor));

  const { days } = await listDays(db, shopperFor(doctor, 'from=2027-09-20&to=2027-12-31'), today);
  expect([days[0]?.day, days.at(-1)?.day]).toEqual(['2027-09-01', '2027-12-31']);
  expect(days.filter(({ count }) => count > 0)).toMatchObject([{ day: '2027-09-24' }]);
});

test.each([
  ['starred=+YES&sort=Distance&show=all', 'starred=yes&sort=distance&show=all'],
  ['starred=no&sort=pay&show=1', ''],
  ['from=2027-03-01&to=2027-03-07&days=mon', 'days=mon'],
  ['from=2027-03-01&to=2027-03-08', 'to=2027-03-08'],
  ['from=2027-03-08', 'from=2027-03-08'],
])('remembered, "%s" is "%s"', (remembered, query) => {
  expect(writeFilters(dropPastDates(parse(remembered), today))).toBe(query);
});
