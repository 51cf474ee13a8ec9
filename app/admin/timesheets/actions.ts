'use server';

import { refresh } from 'next/cache';
import { inBulk, parseTarget } from '@/app/_server/actions/bulk';
import { field, REASON, readForm, replyTo } from '@/app/_server/actions/form';
import { readTimes } from '@/app/_server/forms/typed-times';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { nameSubjects } from '@/lib/audit/subjects';
import { closePeriod } from '@/lib/payroll/close';
import { reopenPeriod } from '@/lib/payroll/reopen';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { type Entry, findEntry } from '@/lib/time-clock/entry';
import { acceptCorrection } from '@/lib/time-clock/office/accept-correction';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { planBulkApproval } from '@/lib/time-clock/office/approvable';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { declineCorrection } from '@/lib/time-clock/office/corrections';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import type { EntryResult } from '@/lib/time-clock/office/revise';
import { isTooLong, listSheet, PERIOD_TOO_LONG, readSheetFilters } from '@/lib/time-clock/office/sheet';
import { refuse } from '@/lib/time-clock/refusals';
import { countOf } from '@/lib/words';
import { describeClosedDay } from './closed-day';

const NOT_APPROVED =
  'Accepted, but not approved, since the times look like a slip. Check them under Flagged.';

export async function approve(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const acting = await locum().acting();

  return inBulk({
    items: form.getAll('entry'),
    act: (target) => writeAs(admin, (tx) => approveEntry(tx, acting, target)),
    describe: (ids) => nameSubjects(locum().db, 'time_entries', ids),
  });
}

/** Approves a whole list, whichever page of it was open, if it is still what the admin was told. */
export async function approveAll(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { from: field.day('The first day'), to: field.day('The last day') });
  if ('problem' in given) return given;

  const query = new URLSearchParams({
    ...given,
    doctor: readTextField(form, 'doctor'),
    show: readTextField(form, 'show'),
  });
  const filters = readSheetFilters(query, given.to);
  if (isTooLong(filters)) return { problem: PERIOD_TOO_LONG };

  const acting = await locum().acting();
  const { items, stamp } = planBulkApproval(await listSheet(locum().db, filters, acting.now));
  if (stamp !== readTextField(form, 'stamp')) return replyAfresh(refuse('list_changed'));

  const results: EntryResult[] = [];
  for (const target of items.flatMap((item) => parseTarget(item) ?? []))
    results.push(await writeAs(admin, (tx) => approveEntry(tx, acting, target)));

  const refusals = results.filter((result) => isRefusal(result));
  const summary = `Approved ${(results.length - refusals.length).toLocaleString('en-US')} of ${countOf(results.length, 'entry', 'entries')}.`;
  refresh();

  return refusals[0] ? { problem: `${summary} ${refusals[0].message}` } : { done: summary };
}

export async function adjust(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const target = parseTarget(form.get('entry')) ?? { id: 0 };

  const given = readForm(form, { reason: REASON });
  if ('problem' in given) return given;

  const before = await findEntry(locum().db, target.id);

  const times = await readTimes(form, before);
  if ('problem' in times) return times;

  const acting = await locum().acting();
  const result = await writeAs(admin, (tx) => adjustEntry(tx, acting, target, times, given.reason));

  return replyTo(result, await describeChange(result, before));
}

export async function add(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const shiftId = parseId(form.get('shift')) ?? 0;

  const given = readForm(form, { doctor: field.idOrNone('a doctor'), reason: REASON });
  if ('problem' in given) return given;

  const times = await readTimes(form, { shift_id: shiftId });
  if ('problem' in times) return times;

  const acting = await locum().acting();
  const result = await writeAs(admin, (tx) =>
    addEntry(tx, acting, shiftId, times, given.reason, given.doctor ?? undefined),
  );

  return replyAfresh(result, await describeChange(result));
}

export async function remove(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { reason: REASON });
  if ('problem' in given) return given;

  const target = parseTarget(form.get('entry')) ?? { id: 0 };
  const acting = await locum().acting();
  const result = await writeAs(admin, (tx) => deleteEntry(tx, acting, target, given.reason));

  return replyAfresh(result, await describeChange(result));
}

export async function accept(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { correction: field.id('a request') });
  if ('problem' in given) return given;

  const acceptance = { correctionId: given.correction, seen: readTextField(form, 'seen') };
  const before = await findEntry(locum().db, parseTarget(acceptance.seen)?.id ?? 0);

  const acting = await locum().acting();
  const result = await writeAs(admin, (tx) => acceptCorrection(tx, acting, acceptance));

  const isHeldBack = !isRefusal(result) && !result.approved_at;
  const notes = [isHeldBack && NOT_APPROVED, await describeChange(result, before)];

  return replyAfresh(result, notes.filter(Boolean).join(' ') || undefined);
}

export async function answer(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { correction: field.id('a request'), reason: REASON });
  if ('problem' in given) return given;

  return replyAfresh(await writeAs(admin, (tx) => declineCorrection(tx, given.correction, given.reason)));
}

export async function close(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    first: field.day('The first day'),
    last: field.day('The last day'),
    accepts_gaps: field.checked,
  });
  if ('problem' in given) return given;

  const input = {
    first: given.first,
    last: given.last,
    acceptsGaps: given.accepts_gaps,
    stamp: readTextField(form, 'stamp') || undefined,
  };
  const acting = await locum().acting();

  return replyAfresh(await writeAs(admin, (tx) => closePeriod(tx, acting, input)));
}

export async function reopen(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    first: field.day('The first day'),
    closing: field.id('a closed period'),
    reason: REASON,
  });
  if ('problem' in given) return given;

  const input = { first: given.first, closingId: given.closing, reason: given.reason };
  const acting = await locum().acting();

  return replyAfresh(await writeAs(admin, (tx) => reopenPeriod(tx, acting, input)));
}

async function describeChange(result: EntryResult, before?: Entry): Promise<string | undefined> {
  if (isRefusal(result)) return undefined;

  return describeClosedDay(locum().db, before ? [before, result] : [result], new Date());
}

/** For an action whose refusals mostly mean that the page is out of date. */
function replyAfresh(result: unknown, done?: string): Reply {
  refresh();

  return replyTo(result, done);
}
