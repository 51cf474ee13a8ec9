'use server';

import { refresh } from 'next/cache';
import { inBulk, parseTarget } from '@/app/_server/actions/bulk';
import { field, readForm } from '@/app/_server/actions/form';
import { locum } from '@/app/_server/locum';
import { getOrigin, requireAdmin } from '@/app/_server/viewer';
import type { DecisionReply } from '@/components/inbox/decisions';
import { findRequestDetails, listTransfers, type RequestDetails } from '@/lib/doctor-requests/details';
import { LONGEST_NOTE } from '@/lib/doctor-requests/refusals';
import { decideRequest, VERDICTS, type Verdict } from '@/lib/office/decide-request';
import { requestWords } from '@/lib/office/request-words';
import { isRefusal } from '@/lib/refusal';
import type { ShiftChoices } from '@/lib/time-off/grant';
import { countOf } from '@/lib/words';
import { readShiftChoices } from './shift-choices';

const DECISION = { verdict: field.oneOf('an answer', VERDICTS), note: field.text('The note', LONGEST_NOTE) };

const DONE: Record<Verdict, string> = { approve: 'Approved', decline: 'Declined', withdraw: 'Withdrew' };

/** One answer, to one request or to many. */
export async function decide(form: FormData): Promise<DecisionReply> {
  const admin = await requireAdmin();

  const given = readForm(form, DECISION);
  if ('problem' in given) return given;

  const { db, requestContext } = locum();
  const { verdict, note: answer } = given;
  const origin = await getOrigin(admin);

  const items = form.getAll('request');
  const only = items.length === 1 && parseTarget(items[0]);

  if (!only) {
    const reply = await inBulk({
      items,
      act: async (target) => decideRequest(await requestContext(origin), verdict, target, { answer }),
      describe: nameRequests,
    });

    return reply?.table ? { ...reply, outlivesForm: true } : reply;
  }

  const choices = readShiftChoices(form);
  const result = await decideRequest(await requestContext(origin), verdict, only, { answer, ...choices });
  const details = await findRequestDetails(db, only.id);

  // After a refusal too: it may be over a booking or a change that the page does not show yet.
  refresh();

  if (!details) return { problem: 'There is no such request.' };
  if (!isRefusal(result)) return { done: doneWords(verdict, details, choices), outlivesForm: true };

  return result.refused === 'closed'
    ? { problem: `${requestWords(details)}: nothing was done. ${result.message}`, outlivesForm: true }
    : { problem: result.message };
}

function doneWords(
  verdict: Verdict,
  details: RequestDetails,
  { reopen = [], keep = [] }: ShiftChoices,
): string {
  const [transfer] = details.request.kind === 'offer' ? listTransfers(details) : [];

  const effects = [
    transfer && `It is now ${transfer.to.name}'s.`,
    reopen.length > 0 && `${countOf(reopen.length, 'shift is', 'shifts are')} open again.`,
    keep.length > 0 && `They keep ${countOf(keep.length, 'shift')} in that time.`,
  ];

  return [`${DONE[verdict]} ${requestWords(details)}.`, ...(verdict === 'approve' ? effects : [])]
    .filter(Boolean)
    .join(' ');
}

async function nameRequests(ids: number[]): Promise<Map<number, string>> {
  const names = new Map<number, string>();

  for (const id of ids) {
    const details = await findRequestDetails(locum().db, id);
    if (details) names.set(id, requestWords(details));
  }

  return names;
}
