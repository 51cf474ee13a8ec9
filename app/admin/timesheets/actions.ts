'use server';

import { inBulk, targetOf } from '@/app/_server/bulk';
import { field, REASON, readForm, replyTo } from '@/app/_server/form';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import { nameSubjects } from '@/lib/audit/subjects';
import { idOf } from '@/lib/requests/ids';
import type { Span } from '@/lib/time/spans';
import { instantOf, NOT_A_TIME } from '@/lib/time/zones';
import type { Entry } from '@/lib/time-clock/entry';
import { findEntry, zoneOfEntry } from '@/lib/time-clock/entry';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { declineCorrection } from '@/lib/time-clock/office/corrections';
import { deleteEntry } from '@/lib/time-clock/office/delete';

const TIMES = { start: field.text('The start', 30), end: field.text('The end', 30), reason: REASON };

export async function approve(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const acting = await locum().acting();

  return inBulk({
    items: form.getAll('entry'),
    act: (target) => writeAs(admin, (tx) => approveEntry(tx, acting, target)),
    describe: (ids) => nameSubjects(locum().db, 'time_entries', ids),
  });
}

export async function adjust(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const target = targetOf(form.get('entry')) ?? { id: 0 };

  const given = await timesIn(form, await findEntry(locum().db, target.id));
  if ('problem' in given) return given;

  const acting = await locum().acting();

  return replyTo(await writeAs(admin, (tx) => adjustEntry(tx, acting, target, given.span, given.reason)));
}

export async function add(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const shiftId = idOf(form.get('shift')) ?? 0;

  const given = await timesIn(form, { shift_id: shiftId });
  if ('problem' in given) return given;

  const acting = await locum().acting();

  return replyTo(await writeAs(admin, (tx) => addEntry(tx, acting, shiftId, given.span, given.reason)));
}

export async function remove(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { reason: REASON });
  if ('problem' in given) return given;

  const target = targetOf(form.get('entry')) ?? { id: 0 };
  const acting = await locum().acting();

  return replyTo(await writeAs(admin, (tx) => deleteEntry(tx, acting, target, given.reason)));
}

export async function answer(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { correction: field.id('a request'), reason: REASON });
  if ('problem' in given) return given;

  return replyTo(await writeAs(admin, (tx) => declineCorrection(tx, given.correction, given.reason)));
}

async function timesIn(
  form: FormData,
  entry?: Pick<Entry, 'shift_id'>,
): Promise<{ span: Span; reason: string } | { problem: string }> {
  const given = readForm(form, TIMES);
  if ('problem' in given) return given;

  const zone = await zoneOfEntry(locum().db, entry);
  const [starts_at, ends_at] = [instantOf(given.start, zone), instantOf(given.end, zone)];

  return starts_at && ends_at
    ? { span: { starts_at, ends_at }, reason: given.reason }
    : { problem: NOT_A_TIME };
}
