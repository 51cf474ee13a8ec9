import { expect, test } from 'vitest';
import { findRegularPeriod, listPeriods, loadCalendar } from '@/lib/payroll/periods';
import { aDatabase } from '@/tests/support/fixtures';

test.each([
  ['weekly', 1, null, '2027-03-07', '2027-03-01', '2027-03-07'],
  ['weekly', 7, null, '2027-03-07', '2027-03-07', '2027-03-13'],
  ['fortnightly', 1, '2027-03-07', '2027-03-20', '2027-03-07', '2027-03-20'],
  ['fortnightly', 1, '2027-03-07', '2026-12-31', '2026-12-27', '2027-01-09'],
  ['semimonthly', 1, null, '2028-02-15', '2028-02-01', '2028-02-15'],
  ['semimonthly', 1, null, '2028-02-16', '2028-02-16', '2028-02-29'],
  ['monthly', 1, null, '2027-12-31', '2027-12-01', '2027-12-31'],
  ['monthly', 1, null, '2027-02-01', '2027-02-01', '2027-02-28'],
] as const)(
  '%s, with weeks from day %i and a start on %s, has %s in %s to %s',
  (pay_period, week_starts_on, fortnight_starts_on, day, first, last) => {
    expect(findRegularPeriod(day, { pay_period, week_starts_on, fortnight_starts_on })).toEqual({
      first,
      last,
    });
  },
);

test("closed periods and an outside system's keep their days, and the settings fill the rest with no day twice", async () => {
  const { db } = await aDatabase();
  await db.updateTable('company').set({ pay_period: 'monthly' }).execute();
  await db
    .insertInto('closings')
    .values({ first_day: '2027-03-01', last_day: '2027-03-07', rules: '{}' })
    .execute();
  await db
    .insertInto('pay_periods')
    .values([
      { wiw_id: 1, first_day: '2027-03-05', last_day: '2027-03-18', is_closed_there: false },
      { wiw_id: 2, first_day: '2027-03-17', last_day: '2027-03-25', is_closed_there: false },
    ])
    .execute();

  const periods = listPeriods(await loadCalendar(db), { first: '2027-02-28', last: '2027-04-01' });

  expect(periods.map(({ first, last }) => `${first.slice(5)} ${last.slice(5)}`)).toEqual([
    '02-01 02-28',
    '03-01 03-07',
    '03-08 03-18',
    '03-19 03-25',
    '03-26 03-31',
    '04-01 04-30',
  ]);
});
