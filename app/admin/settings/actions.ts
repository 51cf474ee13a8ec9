'use server';

import { confirmButton, readConfirmation } from '@/app/_server/actions/confirmations';
import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { isStale, replyToStale, unlessStale } from '@/app/_server/actions/stale-form';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { getCompany } from '@/lib/company/company';
import { saveNamed } from '@/lib/company/save-named';
import { savePaySettings } from '@/lib/company/save-pay-settings';
import { saveRequestSettings, tidyTypes } from '@/lib/company/save-request-settings';
import { saveSettings } from '@/lib/company/save-settings';
import { countUnlicensed, type Unlicensed } from '@/lib/people/count-unlicensed';
import { countOf } from '@/lib/words';
import { CONTACT, PAY, PERIOD, POLICY, readCutover, readRadius } from './fields';

export async function save(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const company = await getCompany(locum().db);

  const policy = readForm(form, POLICY);
  if ('problem' in policy) return policy;

  const radius = readRadius(form);
  if ('problem' in radius) return radius;

  const contact = form.has('phone') ? readForm(form, CONTACT) : undefined;
  if (contact && 'problem' in contact) return contact;

  // A browser does not send the fields that are read-only.
  const identity = form.has('name')
    ? readForm(form, { name: field.name('A name'), zone: field.zone })
    : undefined;
  if (identity && 'problem' in identity) return identity;

  const cutover = readCutover(form, company);
  if ('problem' in cutover) return cutover;

  const typed = {
    ...policy,
    ...radius,
    ...contact,
    ...cutover,
    // A form from before this setting leaves it alone.
    late_after_minutes: form.has('late_after_minutes') ? policy.late_after_minutes : undefined,
    name: identity?.name,
    time_zone: identity?.zone ?? undefined,
  };
  const acting = await locum().acting();

  return replyToSave(
    await writeAs(admin, (tx) =>
      unlessStale(tx, form, { table: 'company', typed }, (values) => saveSettings(tx, acting, values)),
    ),
  );
}

/** Turning the requirement on takes a second press, once the admin has heard whom it bars. */
export async function saveLicenses(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const { db } = locum();
  const acting = await locum().acting();
  const typed = { requires_license: form.has('requires_license') };

  const isTurnedOn = typed.requires_license && !(await getCompany(db)).requires_license;
  const question = isTurnedOn && askAboutUnlicensed(form, await countUnlicensed(db, acting.now));
  if (question) return question;

  return replyToSave(
    await writeAs(admin, (tx) =>
      unlessStale(tx, form, { table: 'company', typed }, (values) => saveSettings(tx, acting, values)),
    ),
  );
}

export async function saveRequests(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const typed = {
    approves_handovers: form.has('approves_handovers'),
    // A browser does not send the fields that are read-only.
    time_off_types: form.has('time_off_types')
      ? tidyTypes(readTextField(form, 'time_off_types').split('\n'))
      : undefined,
  };
  const mode = await locum().mode();

  return replyToSave(
    await writeAs(admin, (tx) =>
      unlessStale(tx, form, { table: 'company', typed }, (values) => saveRequestSettings(tx, mode, values)),
    ),
  );
}

export async function savePay(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, PAY);
  if ('problem' in given) return given;

  // A browser does not send the fields that are read-only.
  const period = form.has('pay_period') ? readForm(form, PERIOD) : undefined;
  if (period && 'problem' in period) return period;

  const typed = {
    ...period,
    week_starts_on: given.week_starts_on,
    deducts_breaks: given.deducts_breaks,
    weekly_overtime_minutes: given.weekly,
    daily_overtime_minutes: given.daily,
    daily_double_minutes: given.double,
    adp_company_code: readTextField(form, 'adp_company_code'),
    adp_double_time_code: readTextField(form, 'adp_double_time_code'),
  };
  const mode = await locum().mode();

  return replyToSave(
    await writeAs(admin, (tx) =>
      unlessStale(
        tx,
        form,
        { table: 'company', typed },
        ({ pay_period, fortnight_starts_on = null, ...rest }) =>
          savePaySettings(tx, mode, { ...rest, period: pay_period && { pay_period, fortnight_starts_on } }),
      ),
    ),
  );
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

  const { table, id, ...typed } = given;
  const mode = await locum().mode();

  return replyToSave(
    await writeAs(admin, (tx) =>
      unlessStale(tx, form, { table, id, typed }, (values) => saveNamed(tx, mode, table, { id, ...values })),
    ),
  );
}

function replyToSave(result: unknown): Reply {
  return isStale(result) ? replyToStale(result) : replyTo(result, 'Saved.');
}

/** Nothing, if it bars nobody or the admin has agreed to these very numbers. */
function askAboutUnlicensed(form: FormData, { doctors, shifts }: Unlicensed): Reply {
  const counts = `${doctors} ${shifts}`;
  if (doctors + shifts === 0 || readConfirmation(form, 'unlicensed') === counts) return undefined;

  return {
    question: 'Require a license of every doctor?',
    notes: [
      `${countOf(doctors, 'active doctor')} with no license on file could no longer be booked.`,
      `${countOf(shifts, 'booked shift')} would be flagged on Today. None is dropped.`,
    ],
    confirm: confirmButton(form, 'Require a license', 'unlicensed', counts),
  };
}
