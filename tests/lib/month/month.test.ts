import { expect, test } from 'vitest';
import { listDayWords, markDay } from '@/lib/month/day-marks';
import { addMonths, listWeeks, spanMonth } from '@/lib/month/months';
import { viewMonth } from '@/lib/month/view-month';
import type { Person } from '@/lib/people/person';
import type { Feature } from '@/lib/rollout/features';
import type { ShiftFacts } from '@/lib/shifts/save';
import { byWeek, listBetween } from '@/lib/shifts/schedule';
import { narrowToCalendar, openCalendar } from '@/lib/shifts/shopping/calendar';
import { parseFilters, writeFilters } from '@/lib/shifts/shopping/filters';
import { readPeriod, type TypedPeriod } from '@/lib/time-off/period';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

const ALL: Feature[] = ['schedule', 'shift-shopping', 'requests'];

function view(doctor: Person, month: string, { features = ALL, query = '' } = {}) {
  const access = new Map(features.map((feature) => [feature, null]));

  return viewMonth(
    company.db,
    { doctor, access, filters: parseFilters(new URLSearchParams(query)), now: new Date() },
    month,
  );
}

function aShift(start: string, fields: Partial<ShiftFacts> = {}) {
  return insertShift(company.db, { starts_at: new Date(start), ...fields });
}

async function addTimeOff(
  doctor: Person,
  typed: TypedPeriod,
  { zone = 'America/New_York', isPending = false } = {},
) {
  const { starts_at, ends_at } = readPeriod(typed, zone);
  const row = { doctor_id: doctor.id, starts_at, ends_at, time_zone: zone };

  if (isPending)
    await company.db
      .insertInto('requests')
      .values({ ...row, kind: 'time_off' })
      .execute();
  else await company.db.insertInto('time_off').values(row).execute();
}

test.each([
  ['2027-02', 1, '2027-02-01', '2027-02-28', 4],
  ['2027-02', 7, '2027-01-31', '2027-03-06', 5],
  ['2027-05', 7, '2027-04-25', '2027-06-05', 6],
])('%s, with weeks from day %i, is drawn from %s to %s', (month, weekStartsOn, first, last, rows) => {
  const weeks = listWeeks(month, weekStartsOn);

  expect([weeks[0]?.[0], weeks.at(-1)?.at(-1), weeks.length]).toEqual([first, last, rows]);
});

test('months step over a year, and know a leap day', () => {
  expect([addMonths('2027-12', 1), addMonths('2027-01', -1), spanMonth('2028-02').to]).toEqual([
    '2028-01',
    '2026-12',
    '2028-02-29',
  ]);
});

test.each([
  ['view=+Month+&q=alder', 'from=2027-03-01&to=2027-03-31&q=alder'],
  ['view=month&month=2027-04&from=2027-06-01', 'from=2027-04-01&to=2027-04-30'],
  ['view=month&day=2027-04-09', 'from=2027-04-09&to=2027-04-09'],
  ['view=month&day=2027-02-09', 'from=2027-03-01&to=2027-03-31'],
  ['view=month&month=2027-13&day=2027-02-30', 'from=2027-03-01&to=2027-03-31'],
  ['month=2027-04', ''],
])('on Mar 9, the list at ?%s is narrowed to "%s"', (address, narrowed) => {
  expect(writeFilters(narrowToCalendar(parseFilters(new URLSearchParams(address)), '2027-03-09'))).toBe(
    narrowed,
  );
});

test('the calendar opens at the day that was chosen in the list', () => {
  expect(writeFilters(openCalendar({ weekdays: [], from: '2027-04-09', to: '2027-04-09' }))).toBe(
    'view=month&day=2027-04-09',
  );
});

test("a shift belongs to the day on which it starts at its hospital, and the hours are the schedule's", async () => {
  const { db } = company;
  const [doctor, other] = [await insertDoctor(db), await insertDoctor(db)];
  const coast = await insertHospital(db, { name: 'Coast', time_zone: 'America/Los_Angeles' });
  const own = { doctor_id: doctor.id, hospital_id: coast.id };

  await aShift('2098-12-31T22:00-08:00', own);
  await aShift('2099-01-05T16:00-08:00', { ...own, break_minutes: 30 });
  await aShift('2099-01-31T22:00-08:00', own);
  await aShift('2099-01-10T08:00-08:00', { ...own, is_published: false });
  await changeShift(company, await aShift('2099-01-11T08:00-08:00', own), { cancelled_at: new Date() });
  await changeShift(company, await aShift('2099-01-12T08:00-08:00', own), { doctor_id: other.id });

  const { total, days } = await view(doctor, '2099-01');
  const told = Object.entries(days).flatMap(([day, holds]) =>
    listDayWords(holds).map((words) => [day.slice(8), words, ...markDay(holds).marks]),
  );

  expect(told).toEqual([
    ['01', 'Your earlier shift at Coast runs into this day'],
    ['05', 'Your shift, 4 pm to midnight at Coast', 'shift'],
    ['11', 'Cancelled, 8 am to 4 pm at Coast'],
    ['12', 'Cancelled, 8 am to 4 pm at Coast'],
    ['31', 'Your shift, 10 pm to 6 am Sun at Coast', 'overnight'],
  ]);
  expect(total).toBe('16 h scheduled');

  const weeks = byWeek(
    await listBetween(db, doctor.id, '2099-01-01', '2099-01-31', new Date()),
    '2099-01-01',
  );
  expect(weeks.map((week) => week.total).filter(Boolean)).toEqual(['8 h scheduled', '8 h scheduled']);
  expect((await view(doctor, '2099-02')).total).toBe('Nothing scheduled');
});

test('time off keeps the days of its own zone, and only approved whole days are not free', async () => {
  const doctor = await insertDoctor(company.db);

  await addTimeOff(
    doctor,
    { firstDay: '2099-02-27', lastDay: '2099-03-02', until: '12:00' },
    { zone: 'Pacific/Honolulu' },
  );
  await addTimeOff(doctor, { firstDay: '2099-03-04', lastDay: '2099-03-04' }, { isPending: true });
  for (const start of ['03-01T12', '03-02T18', '03-03T08', '03-04T08'])
    await aShift(`2099-${start}:00-05:00`);

  const days = Object.values((await view(doctor, '2099-03')).days).slice(0, 4);

  expect(days.map(markDay)).toEqual([
    { marks: ['time_off'], open: 0 },
    { marks: ['time_off'], open: 1 },
    { marks: [], open: 1 },
    { marks: ['asked_off'], open: 1 },
  ]);
  expect(days.map(listDayWords)).toEqual([
    ['Time off'],
    ['Time off for part of the day', '1 open shift'],
    ['1 open shift'],
    ['Time off, not yet approved', '1 open shift'],
  ]);
});

test('the counts follow the filters and leave out clashes, and each part needs its feature', async () => {
  const doctor = await insertDoctor(company.db);
  const dogwood = await insertHospital(company.db, { name: 'Dogwood' });

  await aShift('2099-05-04T12:00Z', { hospital_id: dogwood.id });
  await aShift('2099-05-04T12:00Z');
  await aShift('2099-05-05T12:00Z');
  await aShift('2099-05-05T13:00Z', { doctor_id: doctor.id });
  await addTimeOff(doctor, { firstDay: '2099-05-20', lastDay: '2099-05-20' });

  async function summarize(options: Parameters<typeof view>[2]) {
    const { total, days } = await view(doctor, '2099-05', options);
    const marks = Object.values(days).flatMap((day) => markDay(day).marks);

    return [total, days['2099-05-04']?.open, days['2099-05-05']?.open, ...marks];
  }

  expect(await summarize({})).toEqual(['8 h scheduled', 2, 0, 'shift', 'time_off']);
  expect(await summarize({ query: 'q=dogwood&from=2099-06-01' })).toEqual([
    '8 h scheduled',
    1,
    0,
    'shift',
    'time_off',
  ]);
  expect(await summarize({ features: ['schedule'] })).toEqual(['8 h scheduled', 0, 0, 'shift']);
  expect(await summarize({ features: ['shift-shopping'] })).toEqual([undefined, 2, 0]);
});
