import { expect, test } from 'vitest';
import { getToday } from '@/lib/company/company';
import { releaseShift } from '@/lib/shifts/release';
import type { ShiftFacts } from '@/lib/shifts/save';
import { byWeek, listComing, listPast } from '@/lib/shifts/schedule';
import { insertDoctor, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { actAs, changeShift, inHours } from '@/tests/support/working-day';
import { aDoctor, on } from '../time-clock/doctor';

const MONDAY = 1;
const SUNDAY = 7;

const company = sharedCompany({ mode: 'standalone' });

test('a changed or lost shift says so, and a draft or a released one is not there', async () => {
  const { db } = company;
  const [doctor, other] = [await insertDoctor(db), await insertDoctor(db)];
  const inDays = (days: number, fields: Partial<ShiftFacts> = {}) =>
    insertShift(db, { doctor_id: doctor.id, starts_at: inHours(days * 24), ...fields });

  await inDays(3);
  await changeShift(company, await inDays(4), { ends_at: inHours(4 * 24 + 9) });
  await changeShift(company, await inDays(5), { cancelled_at: new Date() });
  await changeShift(company, await inDays(6), { doctor_id: other.id });
  await inDays(7, { is_published: false });
  const released = await inDays(8);
  await actAs(company, doctor, (tx, acting) => releaseShift(tx, acting, doctor, released.id));

  expect(await listComing(db, doctor.id, await getToday(db, new Date()), new Date())).toMatchObject([
    { isLost: false, isChanged: false },
    { isLost: false, isChanged: true },
    { isLost: true },
    { isLost: true },
  ]);
});

test('a past week has its hours scheduled and its hours worked', async () => {
  const { clockIn, clockOut, doctor, monday } = await aDoctor(company);
  await clockIn(monday, on('Mon', '09:00'));
  await clockOut(monday, on('Mon', '17:30'));

  const past = await listPast(company.db, doctor.id, '2027-03-08', new Date('2027-03-10'));

  expect(byWeek(past, '2027-03-10')).toMatchObject([
    { title: 'Last week', total: '16 h scheduled, 8 h 30 min worked' },
  ]);
});

test('five 10-hour shifts from Sunday to Thursday are one week of 50 when the week starts on Sunday', async () => {
  const { db } = company;
  const doctor = await insertDoctor(db);

  for (const date of ['04', '05', '06', '07', '08']) {
    await insertShift(db, {
      doctor_id: doctor.id,
      starts_at: new Date(`2027-04-${date}T12:00:00Z`),
      ends_at: new Date(`2027-04-${date}T22:00:00Z`),
    });
  }

  const weeksOn = async (today: string, weekStartsOn: number) => {
    const items = await listComing(db, doctor.id, today, new Date(`${today}T16:00:00Z`), weekStartsOn);

    return byWeek(items, today, weekStartsOn).map(({ title, total }) => `${title}: ${total}`);
  };

  expect(await weeksOn('2027-04-10', SUNDAY)).toEqual(['This week: 50 h scheduled']);
  expect(await weeksOn('2027-04-03', SUNDAY)).toEqual(['Next week: 50 h scheduled']);
  expect(await weeksOn('2027-04-03', MONDAY)).toEqual([
    'This week: 10 h scheduled',
    'Next week: 40 h scheduled',
  ]);

  const past = await listPast(db, doctor.id, '2027-04-11', new Date('2027-04-11T16:00:00Z'));

  expect(byWeek(past, '2027-04-11', SUNDAY)).toMatchObject([{ title: 'Last week', total: '50 h scheduled' }]);
});
