'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { readTargets, replyToEach } from '@/app/_server/actions/bulk';
import { field, REASON, readForm, replyTo } from '@/app/_server/actions/form';
import { writeOnceConfirmed } from '@/app/_server/actions/previewed-write';
import { readPlans, saveEditFrom } from '@/app/_server/forms/shift-form';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { withQuery } from '@/lib/requests/with-query';
import { runCommand } from '@/lib/shifts/desk/batch';
import { COMMAND_NAMES, type CommandName, type Particulars } from '@/lib/shifts/desk/commands';
import { editShift } from '@/lib/shifts/edit';
import { refuse } from '@/lib/shifts/moves/refusals';
import { previewCommand } from '@/lib/shifts/preview/command';
import { previewNewShifts } from '@/lib/shifts/preview/new-shifts';
import { stepWords } from '@/lib/shifts/preview/steps';
import { scheduleShifts } from '@/lib/shifts/schedule-shifts';
import { STATUSES } from '@/lib/shifts/status-words';
import { cancelSeriesFrom, editSeriesFrom, isForFollowing } from './series';
import { loadWarnings } from './warnings';

export async function create(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const plans = await readPlans(form);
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
  if (readTextField(form, 'stay') === 'yes') return replyTo(first);
  if (!second) redirect(`/admin/shifts/${first?.id}`);

  refresh();
  redirect(withQuery('/admin/shifts', { from: first?.starts_on, hospital: first?.hospital_id }));
}

export async function edit(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  return isForFollowing(form) ? editSeriesFrom(admin, form) : saveEditFrom(admin, form, editShift);
}

/** One command, on one shift or on many. */
export async function command(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readCommand(form);
  if ('problem' in given) return given;

  const targets = readTargets(form.getAll('shift'));
  if ('problem' in targets) return targets;

  const { name, particulars } = given;
  const only = targets.length === 1 ? targets[0] : undefined;
  if (only && name === 'cancel' && isForFollowing(form))
    return cancelSeriesFrom(admin, form, only, particulars);

  const acting = await locum().acting();
  const findWarning = await loadWarnings(targets.map(({ id }) => id));

  // One shift's sheet shows its warnings before it is sent.
  const isWarned = only && form.getAll('warned').includes('yes');

  const outcome = await writeOnceConfirmed(admin, form, {
    write: (tx) => runCommand(tx, acting, name, targets, particulars),
    preview: async (tx, steps) =>
      isWarned ? undefined : previewCommand(tx, name, particulars, steps, (id) => findWarning(id, name)),
  });
  if ('reply' in outcome) return outcome.reply;

  return replyToEach(
    targets.map(({ id }) => {
      const step = outcome.written.find(({ before }) => before.id === id);

      return step ? [stepWords(step.before), step.result] : ['Unknown', refuse('gone')];
    }),
  );
}

function readCommand(form: FormData): { name: CommandName; particulars: Particulars } | { problem: string } {
  const given = readForm(form, {
    command: field.oneOf('what to do', COMMAND_NAMES),
    doctor: field.idOrNone('a doctor'),
    second_approval: field.checked,
    reason: REASON,
  });
  if ('problem' in given) return given;

  const { command: name, doctor, second_approval: needsApproval, reason } = given;
  if (name === 'assign' && !doctor) return { problem: 'Choose a doctor.' };

  const status = STATUSES.find((candidate) => candidate === form.get('status'));
  if (name === 'set_status' && !status) return { problem: 'Choose a status.' };

  return { name, particulars: { doctorId: doctor ?? 0, status: status ?? 'new', reason, needsApproval } };
}
