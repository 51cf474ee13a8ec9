import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import { pick } from '@/lib/records';
import { type Refusal, refuser } from '@/lib/refusal';
import type { Company } from './company';
import { findLatestImportedPeriod } from './imported-periods';
import { isSystemOfRecord, type Mode } from './mode';

const SENTENCES = {
  no_fortnight_start: 'For pay every two weeks, give the date on which one of the periods starts.',
  double_not_above_daily: 'Daily double time must start after more hours than daily overtime.',
  bad_company_code: 'The ADP company code can be up to 3 letters or digits.',
  bad_double_time_code: 'The ADP hours code for double time must be 1 to 10 letters or digits.',
};

const decline = refuser(SENTENCES);

type PaySettingsRefusal = Refusal<keyof typeof SENTENCES>;

type PeriodSettings = Pick<Company, 'pay_period' | 'fortnight_starts_on'>;

export interface PaySettings
  extends Pick<
    Company,
    | 'week_starts_on'
    | 'deducts_breaks'
    | 'weekly_overtime_minutes'
    | 'daily_overtime_minutes'
    | 'daily_double_minutes'
    | 'adp_company_code'
    | 'adp_double_time_code'
  > {
  /** Left as it is when missing. */
  period?: PeriodSettings;
}

/** While When I Work sets the pay periods, the period and its start are left as they are. */
export async function savePaySettings(
  tx: Tx,
  mode: Mode,
  { period, ...settings }: PaySettings,
): Promise<PaySettingsRefusal | undefined> {
  const before = await tx.selectFrom('company').selectAll().forUpdate().executeTakeFirstOrThrow();
  const ownPeriod = (await findLatestImportedPeriod(tx, mode)) ? undefined : period;

  const refusal = checkPaySettings({ ...settings, period: ownPeriod });
  if (refusal) return refusal;

  const after = await tx
    .updateTable('company')
    .set({
      ...settings,
      pay_period: ownPeriod?.pay_period,
      ...(ownPeriod?.pay_period === 'fortnightly' && { fortnight_starts_on: ownPeriod.fortnight_starts_on }),
      adp_company_code: settings.adp_company_code.toUpperCase(),
      adp_double_time_code: settings.adp_double_time_code.toUpperCase(),
    })
    .returningAll()
    .executeTakeFirstOrThrow();

  // ADP reads nothing without a code, so a period that was closed with none takes the first that is set.
  if (after.adp_company_code) {
    const codes = pick(after, ['adp_company_code', 'adp_double_time_code']);

    await tx
      .updateTable('closings')
      .set({ rules: sql`rules || ${JSON.stringify(codes)}::jsonb` })
      .where(sql<boolean>`rules ->> 'adp_company_code' = ''`)
      .execute();
  }

  // The periods left over from When I Work would otherwise go on overruling the new setting.
  if (isSystemOfRecord(mode) && movesPeriods(before, after)) await tx.deleteFrom('pay_periods').execute();

  return undefined;
}

function checkPaySettings(settings: PaySettings): PaySettingsRefusal | undefined {
  const { period, daily_overtime_minutes: daily, daily_double_minutes: double } = settings;

  if (period?.pay_period === 'fortnightly' && !period.fortnight_starts_on)
    return decline('no_fortnight_start');
  if (daily !== null && double !== null && double <= daily) return decline('double_not_above_daily');
  if (!/^[a-z\d]{0,3}$/i.test(settings.adp_company_code)) return decline('bad_company_code');
  if (!/^[a-z\d]{1,10}$/i.test(settings.adp_double_time_code)) return decline('bad_double_time_code');

  return undefined;
}

function movesPeriods(before: Company, after: Company): boolean {
  return (
    before.pay_period !== after.pay_period ||
    before.fortnight_starts_on !== after.fortnight_starts_on ||
    (after.pay_period === 'weekly' && before.week_starts_on !== after.week_starts_on)
  );
}
