'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { inBulk, targetOf } from '@/app/_server/bulk';
import { field, REASON, readForm, replyTo } from '@/app/_server/form';
import { locum } from '@/app/_server/locum';
import { editFrom, plansIn } from '@/app/_server/shift-form';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import { nameSubjects } from '@/lib/audit/subjects';
import { isRefusal } from '@/lib/refusal';
import { withQuery } from '@/lib/requests/with-query';
import { createDrafts } from '@/lib/shifts/create';
import { COMMAND_NAMES, COMMANDS, UNSETTLING_COMMANDS } from '@/lib/shifts/desk/commands';
import { editShift } from '@/lib/shifts/edit';
import { publishShift } from '@/lib/shifts/publish';
import { STATUSES } from '@/lib/shifts/status-words';

export async function create(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const plans = await plansIn(form);
  if ('problem' in plans) return plans;

  const acting = await locum().acting();

  const created = await writeAs(admin, async (tx) => {
    const drafts = await createDrafts(tx, acting, plans);
    if (isRefusal(drafts) || !form.has('publish')) return drafts;

    for (const { id } of drafts) await publishShift(tx, acting, { id });

    return drafts;
  });
  if (isRefusal(created)) return replyTo(created);

  const [first, second] = created;
  if (!second) redirect(`/admin/shifts/${first?.id}`);

  refresh();
  redirect(withQuery('/admin/shifts', { from: first?.starts_on, hospital: first?.hospital_id }));
}

export async function edit(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const acting = await locum().acting();

  return editFrom(form, (target, change) => writeAs(admin, (tx) => editShift(tx, acting, target, change)));
}

/** One command, on one shift or on many. */
export async function command(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, {
    command: field.oneOf('what to do', COMMAND_NAMES),
    doctor: field.idOrNone('a doctor'),
    reason: REASON,
  });
  if ('problem' in given) return given;

  const status = STATUSES.find((name) => name === form.get('status'));
  if (given.command === 'set_status' && !status) return { problem: 'Choose a status.' };

  const warning = UNSETTLING_COMMANDS.includes(given.command) && (await warnOfSideEffects(form));
  if (warning) return warning;

  const particulars = { doctorId: given.doctor ?? 0, status: status ?? 'new', reason: given.reason };
  const acting = await locum().acting();

  return inBulk({
    items: form.getAll('shift'),
    act: (target) => writeAs(admin, (tx) => COMMANDS[given.command](tx, acting, target, particulars)),
    describe: (ids) => nameSubjects(locum().db, 'shifts', ids),
  });
}

/** Nothing is done until the admin has seen what the command may undo in the system of record. */
async function warnOfSideEffects(form: FormData): Promise<Reply> {
  if (form.getAll('warned').includes('yes')) return undefined;

  const { db, integration } = locum();
  const warnings = await integration.listEditWarnings(
    form.getAll('shift').flatMap((item) => targetOf(item)?.id ?? []),
  );
  if (warnings.size === 0) return undefined;

  const names = await nameSubjects(db, 'shifts', [...warnings.keys()]);

  return {
    problem: 'Nothing has been changed yet.',
    table: {
      columns: ['Shift', 'Warning'],
      rows: [...warnings].map(([id, warning]) => [names.get(id) ?? '', warning]),
    },
    insist: { label: 'Go ahead', name: 'warned', value: 'yes' },
  };
}
