'use server';

import { refresh } from 'next/cache';
import { parseTarget } from '@/app/_server/actions/bulk';
import { field, REASON, readForm, replyTo } from '@/app/_server/actions/form';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { StaffingReply } from '@/components/staffing/reply';
import { getPerson } from '@/lib/people/person';
import { isRefusal } from '@/lib/refusal';
import { assignKnowingly } from '@/lib/staffing/assign-knowingly';
import { type CoverResult, findCover } from '@/lib/staffing/find-cover';
import { describePhone } from '@/lib/text/phone';
import { countOf, listWords } from '@/lib/words';

const NO_SHIFT = { id: 0 };

export async function assign(form: FormData): Promise<StaffingReply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    doctor: field.id('a doctor'),
    warnings: field.text('The warnings', 100),
    needs_approval: field.checked,
  });
  if ('problem' in given) return given;

  const target = parseTarget(form.get('shift')) ?? NO_SHIFT;
  const choice = {
    doctorId: given.doctor,
    seenWarnings: given.warnings,
    needsApproval: given.needs_approval,
  };
  const acting = await locum().acting();

  const shift = await writeAs(admin, (tx) => assignKnowingly(tx, acting, target, choice));
  if (isRefusal(shift)) return replyTo(shift);

  const { name } = await getPerson(locum().db, given.doctor);
  const standing = shift.approved_at ? 'It is confirmed.' : 'It waits for approval.';

  return replyTo(
    shift,
    `${name} has the shift. ${shift.is_published ? standing : 'They hear when it is published.'}`,
  );
}

export async function cover(form: FormData): Promise<StaffingReply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    reason: REASON,
    doctor: field.ids,
    ask: field.oneOf('whom to ask', ['all', 'chosen']),
  });
  if ('problem' in given) return given;

  const target = parseTarget(form.get('shift')) ?? NO_SHIFT;
  const call = {
    reason: given.reason,
    ask: given.ask === 'all' ? given.ask : given.doctor,
    canSend: Boolean(locum().mailer),
  };
  const acting = await locum().acting();

  const result = await writeAs(admin, (tx) => findCover(tx, acting, target, call));
  if (isRefusal(result)) return replyTo(result);

  refresh();

  return {
    done: describeCall(result),
    toCall: result.unreached.map(({ id, name, phone }) => ({ id, name, phone: describePhone(phone) })),
  };
}

function describeCall({ asked, unfit }: CoverResult): string {
  const names = (doctors: { name: string }[]): string =>
    doctors.length > 5 ? countOf(doctors.length, 'doctor') : listWords(doctors.map(({ name }) => name));

  return [
    asked.length > 0 ? `The shift is open. Asked ${names(asked)}.` : 'The shift is open. Nobody was asked.',
    unfit.length > 0 && `${names(unfit)} can no longer take it.`,
    'The first to take it has it, and you will hear who.',
  ]
    .filter(Boolean)
    .join(' ');
}
