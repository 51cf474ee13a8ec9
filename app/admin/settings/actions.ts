'use server';

import { field, readForm, replyTo } from '@/app/_server/form';
import { textOf } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import type { Company } from '@/lib/company/company';
import { getCompany } from '@/lib/company/company';
import { saveNamed } from '@/lib/company/save-named';
import { savePaySettings } from '@/lib/company/save-pay-settings';
import { saveRequestSettings } from '@/lib/company/save-request-settings';
import { saveSettings } from '@/lib/company/save-settings';
import { instantOf, localTextOf, NOT_A_TIME } from '@/lib/time/zones';

const POLICY = {
  clock_in_early_minutes: field.whole('The early clock-in', 0, 240),
  radius_metres: field.whole('The radius', 10, 50_000),
  release_notice_hours: field.whole('The notice', 0, 2160),
  reminder_hours: field.whole('The reminder', 1, 168),
  approves_takes: field.checked,
};

const PAY = {
  week_starts_on: field.whole('The first day of the week', 1, 7),
  deducts_breaks: field.checked,
  weekly: field.hoursOrNone('Weekly overtime', 168),
  daily: field.hoursOrNone('Daily overtime', 24),
  double: field.hoursOrNone('Daily double time', 24),
};

const PERIOD = {
  pay_period: field.oneOf('a pay period', ['weekly', 'fortnightly', 'semimonthly', 'monthly']),
  fortnight_starts_on: field.dayOrNone('The start of a period'),
};

export async function save(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const company = await getCompany(locum().db);

  const policy = readForm(form, POLICY);
  if ('problem' in policy) return policy;

  // A browser does not send the fields that are read-only.
  const identity = form.has('name')
    ? readForm(form, { name: field.name('A name'), zone: field.zone })
    : { ...company, zone: null };
  if ('problem' in identity) return identity;

  const status_cutover_at = cutoverOf(textOf(form, 'cutover'), company);
  if (status_cutover_at === undefined) return { problem: NOT_A_TIME };

  const settings = {
    ...policy,
    status_cutover_at,
    name: identity.name,
    time_zone: identity.zone ?? company.time_zone,
  };
  const acting = await locum().acting();

  return replyTo(await writeAs(admin, (tx) => saveSettings(tx, acting, settings)), 'Saved.');
}

export async function saveRequests(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const settings = {
    approves_handovers: form.has('approves_handovers'),
    // A browser does not send the fields that are read-only.
    time_off_types: form.has('time_off_types') ? textOf(form, 'time_off_types').split('\n') : undefined,
  };
  const mode = await locum().mode();

  return replyTo(await writeAs(admin, (tx) => saveRequestSettings(tx, mode, settings)), 'Saved.');
}

export async function savePay(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, PAY);
  if ('problem' in given) return given;

  // A browser does not send the fields that are read-only.
  const period = form.has('pay_period') ? readForm(form, PERIOD) : undefined;
  if (period && 'problem' in period) return period;

  const settings = {
    period,
    week_starts_on: given.week_starts_on,
    deducts_breaks: given.deducts_breaks,
    weekly_overtime_minutes: given.weekly,
    daily_overtime_minutes: given.daily,
    daily_double_minutes: given.double,
    adp_company_code: textOf(form, 'adp_company_code'),
    adp_double_time_code: textOf(form, 'adp_double_time_code'),
  };
  const mode = await locum().mode();

  return replyTo(await writeAs(admin, (tx) => savePaySettings(tx, mode, settings)), 'Saved.');
}

export async function saveName(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    table: field.oneOf('a list', ['regions', 'positions']),
    id: field.idOrNone('a record'),
    name: field.name('A name'),
    is_active: field.checked,
  });
  if ('problem' in given) return given;

  const { table, ...record } = given;
  const mode = await locum().mode();

  return replyTo(await writeAs(admin, (tx) => saveNamed(tx, mode, table, record)));
}

/** A field has no seconds, so one that was left alone keeps the exact time. */
function cutoverOf(typed: string, { status_cutover_at: saved, time_zone }: Company): Date | null | undefined {
  return !typed || (saved && typed === localTextOf(saved, time_zone)) ? saved : instantOf(typed, time_zone);
}
