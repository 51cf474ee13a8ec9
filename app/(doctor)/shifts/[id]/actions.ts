'use server';

import { refresh } from 'next/cache';
import { RedirectType, redirect } from 'next/navigation';
import { viewerWith } from '@/app/_server/features';
import { textOf } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { originOf, requireViewer, writeAs } from '@/app/_server/viewer';
import type { TakeReply } from '@/components/take/take-panel';
import type { Reply } from '@/components/ui/action-form';
import { isRefusal } from '@/lib/refusal';
import { idOf } from '@/lib/requests/ids';
import { releaseShift } from '@/lib/shifts/release';
import { takeShift } from '@/lib/shifts/take';
import { findLatestTake, refused, resultOf, type TakeResult } from '@/lib/shifts/takes/result';
import { settleTakes } from '@/lib/shifts/takes/settle';

export async function take(form: FormData): Promise<TakeReply> {
  const doctor = await viewerWith('shift-shopping');
  if (!doctor) return replyTo(refused('read_only'));

  const shiftId = idOf(form.get('shift'));
  if (!shiftId) return replyTo(refused('gone'));

  const { request } = await originOf(doctor);
  const input = { doctor, shiftId, terms: textOf(form, 'terms'), request };

  return replyTo(await takeShift(await locum().takeContext(), input));
}

/** What has become of this doctor's own take, for a page that says "confirming". */
export async function checkTake(shift: string): Promise<TakeReply> {
  const doctor = await requireViewer();
  const context = await locum().takeContext();

  const shiftId = idOf(shift);
  const pending = shiftId && (await findLatestTake(context.db, doctor.id, shiftId));
  if (!pending) return replyTo(refused('gone'));

  await settleTakes(context, { shiftId });
  const result = await resultOf(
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
    releaseShift(tx, acting, doctor, idOf(form.get('shift')) ?? 0),
  );
  if (isRefusal(result)) return { problem: result.message };

  refresh();
  return undefined;
}

function replyTo(result: TakeResult): TakeReply {
  refresh();
  if (result.outcome === 'taken') redirect(`/shifts/${result.shift.id}`, RedirectType.replace);

  return result.outcome === 'refused' ? { refusal: result.code } : {};
}
