import { expect, test } from 'vitest';
import { getCompany } from '@/lib/company/company';
import type { Mode } from '@/lib/company/mode';
import { type PaySettings, savePaySettings } from '@/lib/company/save-pay-settings';
import { aDatabase } from '@/tests/support/fixtures';
import { actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import { auditsOf } from '@/tests/support/records';

const WEEKLY = { pay_period: 'weekly', fortnight_starts_on: null } as const;
const MONTHLY = { pay_period: 'monthly', fortnight_starts_on: null } as const;
const FORTNIGHTLY = { pay_period: 'fortnightly', fortnight_starts_on: '2027-03-07' } as const;

const UNTOUCHED: PaySettings = {
  period: WEEKLY,
  week_starts_on: 1,
  deducts_breaks: false,
  weekly_overtime_minutes: null,
  daily_overtime_minutes: null,
  daily_double_minutes: null,
  adp_company_code: '',
  adp_double_time_code: 'DT',
};

async function anOffice() {
  const { db } = await aDatabase();
  const admin = await insertAdmin(db);

  return {
    db,
    save: async (change: Partial<PaySettings>, mode: Mode = 'standalone') =>
      outcomeOf(await actingAs(db, admin)((tx) => savePaySettings(tx, mode, { ...UNTOUCHED, ...change }))),
    importPeriod: () =>
      db
        .insertInto('pay_periods')
        .values({ wiw_id: 901, first_day: '2027-03-01', last_day: '2027-03-14', is_closed_there: false })
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    hasPeriods: async () => (await db.selectFrom('pay_periods').select('id').execute()).length > 0,
  };
}

test('the settings are saved with the codes in upper case, and the audit trail says by whom', async () => {
  const { db, save } = await anOffice();
  const rules = {
    week_starts_on: 7,
    deducts_breaks: true,
    weekly_overtime_minutes: 2400,
    daily_overtime_minutes: 480,
    daily_double_minutes: 720,
  };
  const saved = { ...rules, ...FORTNIGHTLY, adp_company_code: 'J7V', adp_double_time_code: 'DBL' };

  await save({ ...rules, period: FORTNIGHTLY, adp_company_code: 'j7v', adp_double_time_code: 'dbl' });

  expect(await getCompany(db)).toMatchObject(saved);
  expect((await auditsOf(db, 'company')).at(-1)).toMatchObject({
    actor_name: 'Olive Marsh',
    new_values: saved,
  });
});

test('a refusal names its cause, and neither it nor an untouched form leaves an audit row', async () => {
  const { db, save } = await anOffice();
  const audits = await auditsOf(db, 'company');

  const cases: [Partial<PaySettings>, string][] = [
    [{ period: { ...FORTNIGHTLY, fortnight_starts_on: null } }, 'no_fortnight_start'],
    [{ daily_overtime_minutes: 480, daily_double_minutes: 480 }, 'double_not_above_daily'],
    [{ adp_company_code: 'ABCD' }, 'bad_company_code'],
    [{ adp_company_code: 'A/B' }, 'bad_company_code'],
    [{ adp_double_time_code: '' }, 'bad_double_time_code'],
    [{}, 'done'],
  ];

  for (const [change, outcome] of cases) expect.soft(await save(change)).toBe(outcome);
  expect(await auditsOf(db, 'company')).toEqual(audits);
});

test("the period is When I Work's once it has given some, and the rest stays Locum's", async () => {
  const { db, save, importPeriod, hasPeriods } = await anOffice();

  await save({ period: MONTHLY }, 'coexist');
  expect(await getCompany(db)).toMatchObject(MONTHLY);

  await importPeriod();

  for (const mode of ['mirror', 'coexist'] as const) {
    await save({ period: FORTNIGHTLY, week_starts_on: 7 }, mode);

    expect(await getCompany(db)).toMatchObject({ ...MONTHLY, week_starts_on: 7 });
    expect(await hasPeriods()).toBe(true);
  }
});

test("after the cutover, When I Work's periods go only when a change moves the periods", async () => {
  const { db, save, importPeriod, hasPeriods } = await anOffice();

  const steps: [Partial<PaySettings>, keepsPeriods: boolean][] = [
    [{ deducts_breaks: true }, true],
    [{ period: { ...WEEKLY, fortnight_starts_on: '2027-03-07' } }, true],
    [{ week_starts_on: 7 }, false],
    [{ period: FORTNIGHTLY, week_starts_on: 7 }, false],
    [{ period: FORTNIGHTLY, week_starts_on: 3 }, true],
    [{ period: undefined }, true],
    [{ period: { ...FORTNIGHTLY, fortnight_starts_on: '2027-03-14' } }, false],
  ];

  for (const [change, keepsPeriods] of steps) {
    await importPeriod();
    await save(change);

    expect.soft(await hasPeriods(), JSON.stringify(change)).toBe(keepsPeriods);
  }

  expect((await auditsOf(db, 'pay_periods')).at(-1)).toMatchObject({
    actor_name: 'Olive Marsh',
    old_values: { wiw_id: 901 },
  });
});
