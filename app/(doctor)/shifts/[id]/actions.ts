'use server';

import { refresh } from 'next/cache';
import { RedirectType, redirect } from 'next/navigation';
import { field, readForm } from '@/app/_server/actions/form';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { NOT_ROLLED_OUT, NOTE, replyToConfirmation } from '@/app/_server/forms/request-replies';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { getOrigin, requireViewer, writeAs } from '@/app/_server/viewer';
import type { ConfirmReply } from '@/components/requests/confirmations';
import type { TakeReply } from '@/components/take/take-panel';
import type { Reply } from '@/components/ui/forms/action-form';
import { offerShift } from '@/lib/doctor-requests/ask/offer-shift';
import { placeBid } from '@/lib/doctor-requests/ask/place-bid';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { releaseShift } from '@/lib/shifts/release';
import { takeShift } from '@/lib/shifts/take';
import { findLatestTake, loadTakeResult, refused, type TakeResult } from '@/lib/shifts/takes/result';
import { settleTakes } from '@/lib/shifts/takes/settle';

export async function take(form: FormData): Promise<TakeReply> {
  const doctor = await viewerWith('shift-shopping');
  if (!doctor) return replyTo(refused('read_only'));

  const shiftId = parseId(form.get('shift'));
  if (!shiftId) return replyTo(refused('gone'));

  const { request } = await getOrigin(doctor);
  const canBid = (await viewerAccess()).has('requests');
  const input = { doctor, shiftId, terms: readTextField(form, 'terms'), canBid, request };

  return replyTo(await takeShift(await locum().takeContext(), input));
}

/** What has become of this doctor's own take, for a page that says "confirming". */
export async function checkTake(shift: string): Promise<TakeReply> {
  const doctor = await requireViewer();
  const context = await locum().takeContext();

  const shiftId = parseId(shift);
  const pending = shiftId && (await findLatestTake(context.db, doctor.id, shiftId));
  if (!pending) return replyTo(refused('gone'));

  await settleTakes(context, { shiftId });
  const result = await loadTakeResult(
    context.db,
    (await findLatestTake(context.db, doctor.id, shiftId)) ?? pending,
  );

  return result.outcome === 'confirming' ? {} : replyTo(result);
}

export async function giveBack(form: FormData): Promise<Reply> {
  const doctor = (await viewerWith('schedule')) ?? (await viewerWith('shift-shopping'));
  if (!doctor) return { problem: 'Give this shift back in When I Work.' };

  const acting = await locum().acting();
  const result = await writeAs(doctor, (tx) =>
    releaseShift(tx, acting, doctor, parseId(form.get('shift')) ?? 0),
  );
  if (isRefusal(result)) return { problem: result.message };

  refresh();
  return undefined;
}

export async function bid(form: FormData): Promise<ConfirmReply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const given = readForm(form, { shift: field.id('a shift'), note: NOTE });
  if ('problem' in given) return given;

  const acting = await locum().acting();
  const asked = { shiftId: given.shift, terms: readTextField(form, 'terms'), note: given.note };

  return replyToConfirmation(await writeAs(doctor, (tx) => placeBid(tx, acting, doctor, asked)));
}

export async function offer(form: FormData): Promise<ConfirmReply> {
  const doctor = await viewerWith('requests');
  if (!doctor) return NOT_ROLLED_OUT;

  const given = readForm(form, { shift: field.id('a shift'), to: field.ids, note: NOTE });
  if ('problem' in given) return given;

  const acting = await locum().acting();
  const to = readTextField(form, 'audience') === 'chosen' ? given.to : undefined;
  const offered = { shiftId: given.shift, terms: readTextField(form, 'terms'), to, note: given.note };

  return replyToConfirmation(await writeAs(doctor, (tx) => offerShift(tx, acting, doctor, offered)));
}

function replyTo(result: TakeResult): TakeReply {
  refresh();
  if (result.outcome === 'taken') redirect(`/shifts/${result.shift.id}`, RedirectType.replace);

  return result.outcome === 'refused' ? { refusal: result.code } : {};
}
