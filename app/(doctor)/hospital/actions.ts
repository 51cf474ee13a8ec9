'use server';

import { parseTarget } from '@/app/_server/actions/bulk';
import { REASON, readForm, replyTo } from '@/app/_server/actions/form';
import { writeOnceConfirmed } from '@/app/_server/actions/previewed-write';
import { saveProfileFrom } from '@/app/_server/forms/profile-form';
import { readPlans, saveEditFrom } from '@/app/_server/forms/shift-form';
import { locum } from '@/app/_server/locum';
import { requireManager, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { cancelOwnShift, editOwnShift, requestShifts } from '@/lib/shifts/hospital/manage';
import { previewNewShifts } from '@/lib/shifts/preview/new-shifts';

export async function request(form: FormData): Promise<Reply> {
  const manager = await requireManager();

  const plans = await readPlans(form);
  if ('problem' in plans) return plans;

  const acting = await locum().acting();

  const outcome = await writeOnceConfirmed(manager, form, {
    write: (tx) => requestShifts(tx, acting, manager, plans),
    preview: (tx, shifts) => previewNewShifts(tx, shifts, acting.now, 'Request'),
  });

  return 'written' in outcome ? replyTo(outcome.written) : outcome.reply;
}

export async function edit(form: FormData): Promise<Reply> {
  const manager = await requireManager();

  return saveEditFrom(manager, form, (tx, acting, target, change) =>
    editOwnShift(tx, acting, manager, target, change),
  );
}

export async function cancel(form: FormData): Promise<Reply> {
  const manager = await requireManager();

  const given = readForm(form, { reason: REASON });
  if ('problem' in given) return given;

  const target = parseTarget(form.get('shift')) ?? { id: 0 };
  const acting = await locum().acting();

  return replyTo(await writeAs(manager, (tx) => cancelOwnShift(tx, acting, manager, target, given.reason)));
}

export async function saveProfile(form: FormData): Promise<Reply> {
  return saveProfileFrom(await requireManager(), form);
}
