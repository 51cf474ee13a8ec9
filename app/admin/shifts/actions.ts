'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { inBulk, targetOf } from '@/app/_server/bulk';
import { field, REASON, readForm, replyTo } from '@/app/_server/form';
import { textOf } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { writeOnceConfirmed } from '@/app/_server/previewed-write';
import { editFrom, plansIn } from '@/app/_server/shift-form';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import { nameSubjects } from '@/lib/audit/subjects';
import { isRefusal } from '@/lib/refusal';
import { withQuery } from '@/lib/requests/with-query';
import { checkAssignedDoctor } from '@/lib/shifts/booking/assigned';
import { COMMAND_NAMES, COMMANDS, type CommandName } from '@/lib/shifts/desk/commands';
import { listWarnings } from '@/lib/shifts/desk/doctor-warnings';
import { editShift } from '@/lib/shifts/edit';
import { previewNewShifts } from '@/lib/shifts/preview/new-shifts';
import { scheduleShifts } from '@/lib/shifts/schedule-shifts';
import { STATUSES } from '@/lib/shifts/status-words';
import { loadWarnings } from './warnings';

export async function create(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const plans = await plansIn(form);
  if ('problem' in plans) return plans;

  const given = readForm(form, {
    doctor_id: field.idOrNone('a doctor'),
    needs_dea: field.checked,
    needs_approval: field.checked,
    publish: field.checked,
  });
  if ('problem' in given) return given;

  const { doctor_id: doctorId, publish: isPublished, ...extras } = given;
  const acting = await locum().acting();

  const outcome = await writeOnceConfirmed(admin, form, {
    write: (tx) =>
      scheduleShifts(
        tx,
        acting,
        plans.map((plan) => ({ ...plan, ...extras })),
        { doctorId, isPublished },
      ),
    preview: (tx, shifts) =>
      previewNewShifts(tx, shifts, acting.now, isPublished ? 'Create and publish' : 'Create'),
  });
  if ('reply' in outcome) return outcome.reply;

  const [first, second] = outcome.written;
  if (textOf(form, 'stay') === 'yes') return replyTo(first);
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

  const warning = await warnOfSideEffects(form, given.command);
  if (warning) return warning;

  const particulars = { doctorId: given.doctor ?? 0, status: status ?? 'new', reason: given.reason };
  const acting = await locum().acting();

  const cautions = new Set<string>();

  const reply = await inBulk({
    items: form.getAll('shift'),

    async act(target) {
      const result = await writeAs(admin, (tx) => COMMANDS[given.command](tx, acting, target, particulars));

      if (given.command === 'assign' && !isRefusal(result))
        for (const sentence of listWarnings(await checkAssignedDoctor(locum().db, result)))
          cautions.add(sentence);

      return result;
    },

    describe: (ids) => nameSubjects(locum().db, 'shifts', ids),
  });

  return withCautions(reply, [...cautions]);
}

/** Nothing is done until the admin has seen what the command would end here, or may undo in the system of record. */
async function warnOfSideEffects(form: FormData, name: CommandName): Promise<Reply> {
  if (form.getAll('warned').includes('yes')) return undefined;

  const ids = form.getAll('shift').flatMap((item) => targetOf(item)?.id ?? []);
  const warnOf = await loadWarnings(ids);

  const unsettled = ids.filter((id) => warnOf(id, name));
  if (unsettled.length === 0) return undefined;

  const names = await nameSubjects(locum().db, 'shifts', unsettled);

  return {
    problem: 'Nothing has been changed yet.',
    table: {
      columns: ['Shift', 'Warning'],
      rows: unsettled.map((id) => [names.get(id) ?? '', warnOf(id, name) ?? '']),
    },
    insist: { label: 'Go ahead', name: 'warned', value: 'yes' },
  };
}

/** A booking rule's warning stops no assignment, so it comes with the result. */
function withCautions(reply: Reply, cautions: string[]): Reply {
  if (!reply || 'question' in reply || cautions.length === 0) return reply;

  const words = `Take note: ${cautions.join(' ')}`;

  return 'problem' in reply
    ? { ...reply, problem: `${reply.problem} ${words}` }
    : { ...reply, done: `${reply.done} ${words}` };
}
