import { expect, onTestFinished, test } from 'vitest';
import { getToday } from '@/lib/company/company';
import { getOfficeDay, readDayVersion } from '@/lib/office/day';
import type { OpenedList } from '@/lib/office/day-lists';
import { reportLateDoctors } from '@/lib/staffing/report-late';
import { addDays } from '@/lib/time/days';
import { before, MINUTE } from '@/lib/time/spans';
import { insertCredential } from '@/tests/support/licenses';
import { sharedCompany } from '@/tests/support/shared-company';
import { aHospital, readMail } from '@/tests/support/staff';
import { changeShift, inHours, phoneOf } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

const minutesAgo = (minutes: number) => before(new Date(), minutes * MINUTE);

function report(mode: 'standalone' | 'coexist' | 'mirror' = 'standalone', knownUntil = new Date()) {
  return reportLateDoctors(company.db, { mode, now: new Date() }, knownUntil);
}

/** The earlier tests' shifts are called off, so that their doctors are not still late. */
async function aQuietHospital(fields = {}) {
  await company.db.updateTable('shifts').set({ status: 'cancelled' }).execute();

  return aHospital(company, fields);
}

async function readDay(search?: string) {
  const day = await getOfficeDay(company.db, new Date(), search);

  return Object.fromEntries(Object.entries(day).map(([name, { rows }]) => [name, rows]));
}

test('Today names who is missing, on the clock and coming, and what is unfilled within 48 hours', async () => {
  const site = await aQuietHospital();
  const late = await site.doctor("Erin O'Neil", { phone: '+19195550142' });
  const [working, coming] = [await site.doctor('Ben Okafor'), await site.doctor('Cy Lund')];

  await site.shift(late, { starts_at: minutesAgo(20) });
  await site.shift(late, { starts_at: inHours(-30) });
  await site.shift(coming, { starts_at: inHours(47) });
  await site.shift(coming, { starts_at: inHours(60) });
  const open = await site.shift(undefined, { starts_at: inHours(20) });
  const draft = await site.shift(coming, { starts_at: inHours(3), is_published: false });
  await site.shift(undefined, { starts_at: inHours(49) });
  await site.shift(undefined, { starts_at: inHours(2), cancelled_at: new Date() });
  const worked = await site.shift(working, { starts_at: minutesAgo(30) });

  const version = await readDayVersion(company.db, new Date());
  expect(await readDayVersion(company.db, new Date())).toBe(version);
  await phoneOf(company, working).clockIn(worked, minutesAgo(1));
  expect(await readDayVersion(company.db, new Date())).not.toBe(version);

  expect(await readDay()).toMatchObject({
    missing: [{ doctor: "Erin O'Neil", doctorPhone: { href: 'tel:+19195550142' } }],
    onTheClock: [{ doctor: 'Ben Okafor', hospital: 'Alder Animal Hospital' }],
    coming: [{ doctor: 'Cy Lund' }],
    unfilled: [{ id: draft.id }, { id: open.id }],
  });

  for (const search of ['oneil', '919 555 0142'])
    expect(await readDay(search)).toMatchObject({
      missing: [{ doctor_id: late.id }],
      onTheClock: [],
      coming: [],
      unfilled: [],
    });
});

test('the office is told once, after the set minutes, with the numbers to call', async () => {
  const site = await aQuietHospital({ phone: '+19195550100' });
  await site.shift(await site.doctor('Ann Reyes', { phone: '+19195550142' }), { starts_at: minutesAgo(20) });
  await site.shift(await site.doctor('Ben Okafor'), { starts_at: minutesAgo(10) });

  await report();
  const [letter, ...more] = (await readMail(company))(site.admin);

  expect(letter).toMatch(/^Ann Reyes has not clocked in at Alder.*\(919\) 555-0142.*\(919\) 555-0100/s);
  expect([letter, ...more].join()).not.toContain('Ben');

  await report();
  expect((await readMail(company))(site.admin)).toEqual([]);
});

test('a report is dropped if the doctor clocks in, or the shift moves or changes hands, before it goes', async () => {
  const site = await aQuietHospital();
  const doctors = [await site.doctor('Ann'), await site.doctor('Ben'), await site.doctor('Cy')];
  const [arrived, moved, reopened] = await Promise.all(
    doctors.map((doctor) => site.shift(doctor, { starts_at: minutesAgo(20) })),
  );

  await report();
  await phoneOf(company, doctors[0]!).clockIn(arrived!, new Date());
  await changeShift(company, moved!, { starts_at: inHours(2) });
  await changeShift(company, reopened!, { doctor_id: null });

  expect((await readMail(company))(site.admin)).toEqual([]);
});

test('a doctor who is still on the clock at that hospital is there, and one who is at another is late', async () => {
  const site = await aQuietHospital();
  const elsewhere = await aHospital(company, { name: 'Birch Clinic' });
  const [here, away] = [await site.doctor('Ann'), await site.doctor('Ben')];

  for (const [doctor, { hospital }] of [
    [here, site],
    [away, elsewhere],
  ] as const) {
    const earlier = await site.shift(doctor, { hospital_id: hospital.id, starts_at: minutesAgo(500) });
    await phoneOf(company, doctor).clockIn(earlier, minutesAgo(500));
    await site.shift(doctor, { starts_at: earlier.ends_at });
  }

  expect((await readDay()).missing).toMatchObject([{ doctor: 'Ben' }]);
});

test('a doctor who has just agreed to cover is given an hour to get there', async () => {
  const site = await aQuietHospital();
  const covering = (assigned_at: Date) => ({
    starts_at: minutesAgo(120),
    cover_asked_at: minutesAgo(100),
    assigned_at,
  });

  await site.shift(await site.doctor('Ann Reyes'), covering(minutesAgo(70)));
  await site.shift(await site.doctor('Ben Okafor'), covering(minutesAgo(80)));
  await readMail(company);
  await report();

  expect((await readMail(company))(site.admin)).toEqual([
    expect.stringMatching(/^Ben Okafor has not clocked in/),
  ]);
});

test('so is one whom the office assigns to a shift that stood open, and not one who was entered with the shift', async () => {
  const site = await aQuietHospital();
  const booking = { starts_at: minutesAgo(120), assigned_at: new Date() };

  await site.shift(await site.doctor('Ann Reyes'), { ...booking, created_at: minutesAgo(3000) });
  await site.shift(await site.doctor('Ben Okafor'), { ...booking, created_at: new Date() });
  await report();

  expect((await readMail(company))(site.admin)).toEqual([
    expect.stringMatching(/^Ben Okafor has not clocked in/),
  ]);
});

test('Today flags the shifts of a doctor who has left, and its search finds a license by phone or town', async () => {
  const site = await aQuietHospital({ town: 'Cary' });
  const leaver = await site.doctor('Ann Reyes', { is_active: false });
  const lapsing = await site.doctor('Ben Okafor', { phone: '+19195550177' });
  const valid_through = addDays(await getToday(company.db, new Date()), 3);

  await insertCredential(company.db, lapsing, { valid_through });
  await site.shift(leaver);
  await site.shift(lapsing, { starts_at: inHours(240) });
  const find = (search: string) => readDay(search);

  expect((await find('cary')).uncovered).toMatchObject([
    { sentence: 'Ann Reyes is not an active doctor.' },
    { code: 'unlicensed' },
  ]);
  expect(await find('(919) 555-0177')).toMatchObject({
    uncovered: [{ code: 'unlicensed' }],
    expiring: [{ doctor: 'Ben Okafor' }],
  });
});

test("nobody is reported in mirror, with the setting off, or before the other app's clock-ins have been read", async () => {
  const site = await aQuietHospital();
  await site.shift(await site.doctor('Ann Reyes'), { starts_at: minutesAgo(20) });
  const setMinutes = (late_after_minutes: number | null) =>
    company.db.updateTable('company').set({ late_after_minutes }).execute();
  onTestFinished(async () => void (await setMinutes(15)));

  await report('mirror');
  await report('coexist', minutesAgo(10));
  await setMinutes(null);
  await report();
  expect((await readMail(company))(site.admin)).toEqual([]);

  await setMinutes(5);
  await report('coexist', minutesAgo(10));
  expect((await readMail(company))(site.admin)).toHaveLength(1);
});

test("Today's search finds a ZIP code, and a doctor's shifts of the next two weeks", async () => {
  const site = await aQuietHospital({ address: '12 Alder St, Apex, NC 27502' });
  const erin = await site.doctor("Erin O'Neil");
  const [open, sunday] = [
    await site.shift(undefined, { starts_at: inHours(5) }),
    await site.shift(erin, { starts_at: inHours(90) }),
  ];
  await site.shift(erin, { starts_at: inHours(400) });

  const search = (typed: string) => readDay(typed);

  expect((await search('27502')).unfilled).toMatchObject([{ id: open.id }]);
  expect((await search('oneil')).coming).toMatchObject([{ id: sunday.id }]);
  expect((await search('')).coming).toEqual([]);
});

test("each of Today's lists has its first rows, and the opened one is paged", async () => {
  const site = await aQuietHospital();
  const ids = [];
  for (let hours = 1; hours <= 22; hours += 1)
    ids.push((await site.shift(undefined, { starts_at: inHours(hours) })).id);

  async function readUnfilled(opened: OpenedList) {
    const { rows, page } = (await getOfficeDay(company.db, new Date(), '', opened)).unfilled;

    return [page.total, rows.map(({ id }) => id)];
  }

  expect(await readUnfilled({ list: 'coming', page: 2 })).toEqual([22, ids.slice(0, 5)]);
  expect(await readUnfilled({ list: 'unfilled' })).toEqual([22, ids.slice(0, 20)]);
  expect(await readUnfilled({ list: 'unfilled', page: 9 })).toEqual([22, ids.slice(20)]);
});
