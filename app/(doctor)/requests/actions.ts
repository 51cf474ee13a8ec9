'use server';

import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { viewerWith } from '@/app/_server/features';
import { NOT_ROLLED_OUT, NOTE, replyToConfirmation } from '@/app/_server/forms/request-replies';
import { readHours, readTypedPeriod } from '@/app/_server/forms/time-off-form';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { getOrigin, writeAs } from '@/app/_server/viewer';
import type { ConfirmReply } from '@/components/requests/confirmations';
import type { Reply } from '@/components/ui/forms/action-form';
import { addAvailability, removeAvailability } from '@/lib/availability/save-availability';
import { acceptRequest } from '@/lib/doctor-requests/answer/accept';
import { turnDownRequest } from '@/lib/doctor-requests/answer/turn-down';
import { withdrawRequest } from '@/lib/doctor-requests/ask/withdraw';
import { parseId } from '@/lib/requests/ids';
import { askForTimeOff, reviseTimeOff } from '@/lib/time-off/ask';
import { cancelTimeOff } from '@/lib/time-off/cancel';

export async function accept(form: FormData): Promise<ConfirmReply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const context = await locum().requestContext(await getOrigin(doctor));
  const acceptance = { id: parseId(form.get('request')) ?? 0, terms: readTextField(form, 'terms') };

  return replyToConfirmation(await acceptRequest(context, doctor, acceptance));
}

export async function turnDown(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const acting = await locum().acting();
  const id = parseId(form.get('request')) ?? 0;

  return replyTo(await writeAs(doctor, (tx) => turnDownRequest(tx, acting, doctor, id)));
}

export async function withdraw(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const acting = await locum().acting();
  const id = parseId(form.get('request')) ?? 0;

  return replyTo(await writeAs(doctor, (tx) => withdrawRequest(tx, acting, doctor, id)));
}

/** A new request, or with `request` a change to a pending one. */
export async function saveTimeOff(form: FormData): Promise<ConfirmReply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const period = readTypedPeriod(form);
  if ('problem' in period) return period;

  const given = readForm(form, { request: field.idOrNone('a request'), note: NOTE });
  if ('problem' in given) return given;

  const acting = await locum().acting();
  const asked = { ...period, type: readTextField(form, 'type'), note: given.note };

  return replyToConfirmation(
    await writeAs(doctor, (tx) =>
      given.request
        ? reviseTimeOff(tx, acting, doctor, given.request, asked)
        : askForTimeOff(tx, acting, doctor, asked),
    ),
  );
}

export async function callOffTimeOff(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const acting = await locum().acting();
  const id = parseId(form.get('period')) ?? 0;

  return replyTo(await writeAs(doctor, (tx) => cancelTimeOff(tx, acting, id, doctor)));
}

export async function saveAvailability(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const given = readForm(form, {
    kind: field.oneOf('whether you want to work then', ['unavailable', 'preferred']),
    weekday: field.ids,
    first: field.dayOrNone('The date'),
    last: field.dayOrNone('The last day'),
  });
  if ('problem' in given) return given;

  const hours = readHours(form);
  if ('problem' in hours) return hours;

  const acting = await locum().acting();
  const entry = {
    isPreferred: given.kind === 'preferred',
    weekdays: given.weekday,
    firstDay: given.first ?? undefined,
    lastDay: given.last ?? undefined,
    ...hours,
    note: readTextField(form, 'note'),
  };

  return replyTo(await writeAs(doctor, (tx) => addAvailability(tx, acting, doctor, entry)));
}

export async function deleteAvailability(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const acting = await locum().acting();
  const id = parseId(form.get('entry')) ?? 0;

  return replyTo(await writeAs(doctor, (tx) => removeAvailability(tx, acting, doctor, id)));
}
