'use server';

import { redirect } from 'next/navigation';
import { readConfirmation } from '@/app/_server/actions/confirmations';
import { field, readForm, replyTo, single } from '@/app/_server/actions/form';
import { isStale, replyToStale, unlessStale } from '@/app/_server/actions/stale-form';
import { locum } from '@/app/_server/locum';
import { getOrigin, requireAdmin, writeAs } from '@/app/_server/viewer';
import type { TimeOffReply } from '@/components/people/time-off-form';
import type { Reply } from '@/components/ui/forms/action-form';
import { signOutEverywhere } from '@/lib/auth/sessions';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';
import { findDoctorZone } from '@/lib/people/doctor-zone';
import { parseEmailAddress } from '@/lib/people/email-address';
import { showPhone } from '@/lib/people/form-fields';
import { LONGEST_EMPLOYEE_CODE } from '@/lib/people/payroll-identity';
import { getPerson } from '@/lib/people/person';
import { savePayrollDetails } from '@/lib/people/save-payroll-details';
import { savePerson } from '@/lib/people/save-person';
import { adoptNewAddress } from '@/lib/people/sign-in-address/change-address';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { shiftWords } from '@/lib/shifts/details';
import { listBookedDuring } from '@/lib/time-off/booked-shifts';
import { cancelTimeOff } from '@/lib/time-off/cancel';
import { enterTimeOff, refreshShiftsDuring } from '@/lib/time-off/enter';
import { readPeriod } from '@/lib/time-off/period';
import { readShiftChoices } from '../requests/shift-choices';
import { askAboutDeparture } from './departure-reply';

const PROFILE = {
  name: field.name('A name'),
  email: single('That does not look like an e-mail address.', (text) =>
    text ? (parseEmailAddress(text) ?? undefined) : null,
  ),
  phone: field.text('The phone number', 100),
  is_active: field.checked,
  is_doctor: field.checked,
  is_hidden: field.checked,
  region_ids: field.ids,
  position_ids: field.ids,
};

const STANDING = {
  is_admin: field.checked,
  circle: single('Choose alpha, beta or neither.', (text) =>
    text ? (['alpha', 'beta'] as const).find((name) => name === text) : null,
  ),
  managed_hospital_ids: field.ids,
};

const PAYROLL_IDENTITY = {
  employee_code: field.text('The employee code', LONGEST_EMPLOYEE_CODE),
  last_name: field.text('The last name', 100),
};

const timeOrNone = (label: string) =>
  single(`${label} must be a time of day, like 08:30, or empty.`, (text) =>
    text ? field.time(label).safeParse([text]).data : '',
  );

const TIME_OFF = {
  person: field.id('a doctor'),
  first: field.day('The first day'),
  last: field.dayOrNone('The last day'),
  from: timeOrNone('The start'),
  until: timeOrNone('The end'),
  type: field.text('The type', 1000),
  note: field.text('The note', LONGEST_NOTE),
};

export async function save(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  // A browser does not send the fields that are read-only.
  const profile = form.has('name') ? readForm(form, PROFILE) : undefined;
  if (profile && 'problem' in profile) return profile;

  const standing = readForm(form, STANDING);
  if ('problem' in standing) return standing;

  const id = parseId(form.get('person')) ?? null;
  const mode = await locum().mode();
  const agreedTo = readConfirmation(form, 'departure') ?? null;

  // A form from before there were phone numbers leaves them alone.
  const typed = { ...standing, ...profile, phone: form.has('phone') ? profile?.phone : undefined };

  const saved = await writeAs(admin, (tx) =>
    unlessStale(tx, form, { table: 'people', id, typed, derive: showPhone }, (values) => {
      const { is_admin, circle, managed_hospital_ids, ...rest } = values;

      return savePerson(tx, mode, id, {
        standing: { is_admin, circle, managed_hospital_ids },
        profile: profile && { ...profile, ...rest },
        agreedTo,
      });
    }),
  );

  if (isStale(saved)) return replyToStale(saved);
  if ('departure' in saved) return askAboutDeparture(form, saved.departure, agreedTo !== null);
  if (!isRefusal(saved) && id === null) redirect(`/admin/people/${saved.id}`);

  // For an admin who has just stepped down, or been signed out by a new address, this page no longer exists.
  if (!isRefusal(saved) && saved.id === admin.id && (!saved.is_admin || saved.email !== admin.email))
    redirect('/');

  return replyTo(saved);
}

export async function signOut(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { person: field.id('a person'), feed: field.checked });
  if ('problem' in given) return given;

  await writeAs(admin, (tx) => signOutEverywhere(tx, given.person, { resetsFeed: given.feed }));
  if (given.person === admin.id) redirect('/signin');

  return replyTo(undefined);
}

/** One admin vouches for another, which is no more than making a new admin. Their own address takes a code. */
export async function adoptAddress(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { person: field.id('a person'), email: field.text('The address', 254) });
  if ('problem' in given) return given;
  if (given.person === admin.id) return { problem: 'Confirm your own address under Me.' };

  return replyTo(await writeAs(admin, (tx) => adoptNewAddress(tx, given.person, given.email)));
}

export async function savePayroll(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { person: field.id('a doctor'), is_overtime_exempt: field.checked });
  if ('problem' in given) return given;

  const identity = form.has('employee_code') ? readForm(form, PAYROLL_IDENTITY) : undefined;
  if (identity && 'problem' in identity) return identity;

  const { person: id, is_overtime_exempt } = given;
  const typed = { is_overtime_exempt, ...identity };
  const mode = await locum().mode();

  const saved = await writeAs(admin, (tx) =>
    unlessStale(tx, form, { table: 'people', id, typed }, ({ is_overtime_exempt, ...rest }) =>
      savePayrollDetails(tx, mode, id, {
        is_overtime_exempt,
        identity: identity && { ...identity, ...rest },
      }),
    ),
  );

  return isStale(saved) ? replyToStale(saved) : replyTo(saved, 'Saved.');
}

/** If the doctor is booked in that time, nothing is saved until a choice has come for each of those shifts. */
export async function grantTimeOff(form: FormData): Promise<TimeOffReply> {
  const admin = await requireAdmin();

  const given = readForm(form, TIME_OFF);
  if ('problem' in given) return given;

  const { person, first, last, ...rest } = given;
  const typed = { ...rest, firstDay: first, lastDay: last ?? first, ...readShiftChoices(form) };

  const { db } = locum();
  const acting = await locum().acting();

  await refreshShiftsDuring(await locum().requestContext(await getOrigin(admin)), person, typed);

  const result = await writeAs(admin, (tx) => enterTimeOff(tx, acting, person, typed));
  if (!isRefusal(result) || result.refused !== 'shifts_undecided') return replyTo(result);

  const zone = await findDoctorZone(db, await getPerson(db, person), acting.now);
  const booked = await listBookedDuring(db, person, readPeriod(typed, zone), acting.now);

  return {
    problem: `Not saved yet. ${result.message}`,
    booked: booked.map((shift) => ({ id: shift.id, words: shiftWords(shift) })),
  };
}

export async function withdrawTimeOff(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const acting = await locum().acting();

  return replyTo(await writeAs(admin, (tx) => cancelTimeOff(tx, acting, parseId(form.get('period')) ?? 0)));
}
