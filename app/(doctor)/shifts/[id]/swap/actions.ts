'use server';

import { refresh } from 'next/cache';
import { RedirectType, redirect } from 'next/navigation';
import { field, readForm } from '@/app/_server/actions/form';
import { viewerWith } from '@/app/_server/features';
import { NOT_ROLLED_OUT, NOTE, replyToConfirmation } from '@/app/_server/forms/request-replies';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { writeAs } from '@/app/_server/viewer';
import type { ConfirmReply } from '@/components/requests/confirmations';
import { proposeSwap } from '@/lib/doctor-requests/ask/propose-swap';
import { isRefusal } from '@/lib/refusal';

export async function propose(form: FormData): Promise<ConfirmReply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const given = readForm(form, {
    shift: field.id('your shift'),
    wanted: field.id("a colleague's shift"),
    note: NOTE,
  });
  if ('problem' in given) return given;

  const acting = await locum().acting();
  const swap = {
    shiftId: given.shift,
    wantedId: given.wanted,
    terms: readTextField(form, 'terms'),
    note: given.note,
  };

  const result = await writeAs(doctor, (tx) => proposeSwap(tx, acting, doctor, swap));
  if (isRefusal(result)) return replyToConfirmation(result);

  refresh();
  redirect(`/shifts/${given.shift}`, RedirectType.replace);
}
