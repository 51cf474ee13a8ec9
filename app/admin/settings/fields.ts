import { field, readForm, single } from '@/app/_server/actions/form';
import { readTextField } from '@/app/_server/input';
import type { Company } from '@/lib/company/company';
import { parseEmailAddress } from '@/lib/people/email-address';
import { localTextOf, NOT_A_TIME, parseInstant } from '@/lib/time/zones';

export const POLICY = {
  clock_in_early_minutes: field.whole('The early clock-in', 0, 240),
  release_notice_hours: field.whole('The notice', 0, 2160),
  reminder_hours: field.whole('The reminder', 1, 168),
  late_after_minutes: single(
    'Late after must be a whole number of minutes from 1 to 240, or empty.',
    (text) => (text ? field.whole('Late after', 1, 240).safeParse([text]).data : null),
  ),
  approves_takes: field.checked,
};

export const CONTACT = {
  phone: field.phone,
  email: single(
    'That does not look like an e-mail address.',
    (text) => text && (parseEmailAddress(text) ?? undefined),
  ),
};

export const PAY = {
  week_starts_on: field.whole('The first day of the week', 1, 7),
  deducts_breaks: field.checked,
  weekly: field.hoursOrNone('Weekly overtime', 168),
  daily: field.hoursOrNone('Daily overtime', 24),
  double: field.hoursOrNone('Daily double time', 24),
};

export const PERIOD = {
  pay_period: field.oneOf('a pay period', ['weekly', 'fortnightly', 'semimonthly', 'monthly']),
  fortnight_starts_on: field.dayOrNone('The start of a period'),
};

export function readRadius(form: FormData): Pick<Company, 'radius_metres'> | { problem: string } {
  // A form that was opened before the radius was typed in feet sends metres.
  if (form.has('radius_metres'))
    return readForm(form, { radius_metres: field.whole('The radius', 10, 50_000) });

  const read = readForm(form, { radius_feet: field.radiusOrNone });
  if ('problem' in read) return read;

  return read.radius_feet ? { radius_metres: read.radius_feet } : { problem: 'A radius is needed, in feet.' };
}

/** A field has no seconds, so one that was left alone is not written, and the exact time stays. */
export function readCutover(
  form: FormData,
  company: Company,
): { status_cutover_at?: Date } | { problem: string } {
  const { status_cutover_at: saved, time_zone } = company;

  const typed = readTextField(form, 'cutover');
  const shown = form.has('cutover_shown')
    ? readTextField(form, 'cutover_shown')
    : saved && localTextOf(saved, time_zone);
  if (!typed || typed === shown) return {};

  const status_cutover_at = parseInstant(typed, time_zone);

  return status_cutover_at ? { status_cutover_at } : { problem: NOT_A_TIME };
}
