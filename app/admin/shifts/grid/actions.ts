'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { parseTarget } from '@/app/_server/actions/bulk';
import { readConfirmation } from '@/app/_server/actions/confirmations';
import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { askAbout, isAgreedTo } from '@/app/_server/actions/previewed-write';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { getOrigin, requireAdmin, writeAs } from '@/app/_server/viewer';
import type { DropReply } from '@/components/grid/move/use-move';
import type { Reply } from '@/components/ui/forms/action-form';
import { getCompany } from '@/lib/company/company';
import { canWriteShifts } from '@/lib/company/mode';
import { isRefusal } from '@/lib/refusal';
import { withQuery } from '@/lib/requests/with-query';
import { shiftWords } from '@/lib/shifts/details';
import { toDestination } from '@/lib/shifts/grid/drop/destination';
import { dropShift } from '@/lib/shifts/grid/drop/drop-shift';
import { GRID_VIEWS } from '@/lib/shifts/grid/grid';
import { copyWeek } from '@/lib/shifts/grid/week/copy-week';
import { listWeekDrafts, previewPublishing, publishWeek } from '@/lib/shifts/grid/week/publish-week';
import { refuse } from '@/lib/shifts/moves/refusals';
import { startOfWeek } from '@/lib/time/days';
import { countOf } from '@/lib/words';
import { loadWarnings } from '../warnings';
import { ROW, readFilters } from './input';

const VIEW = field.oneOf('a view', GRID_VIEWS);
const WEEK = { view: VIEW, from: field.day('The week') };

export async function drop(form: FormData): Promise<DropReply> {
  const admin = await requireAdmin();

  const given = readForm(form, { view: VIEW, row: ROW, day: field.day('The day') });
  if ('problem' in given) return given;

  const target = parseTarget(form.get('shift'));
  if (!target) return { problem: 'Choose a shift.' };

  const acting = await locum().acting();
  const findWarning = await loadWarnings([target.id]);

  const result = await writeAs(admin, (tx) =>
    dropShift(tx, acting, target, toDestination(given.view, given), {
      agreed: readTextField(form, 'agreed'),
      warnOfChange: (change) => findWarning(target.id, change),
    }),
  );
  if ('warnings' in result) return result;

  // After a refusal too, which may be of something that the grid does not show yet.
  refresh();

  return isRefusal(result) ? { problem: result.message } : { movedId: result.id };
}

export async function copy(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { ...WEEK, to: field.day('The week to copy to'), doctors: field.checked });
  if ('problem' in given) return given;

  const { week_starts_on: weekStartsOn } = await getCompany(locum().db);
  const filters = readFilters(form, { view: given.view, day: given.from, weekStartsOn });
  const order = { filters, to: startOfWeek(given.to, weekStartsOn), keepsDoctors: given.doctors };
  const acting = await locum().acting();

  const result = await writeAs(admin, (tx) => copyWeek(tx, acting, order, readConfirmation(form, 'preview')));
  if (isRefusal(result)) return replyTo(result);
  if ('question' in result) return askAbout(form, result);

  refresh();
  redirect(withQuery('/admin/shifts', { ...filters, from: order.to }));
}

export async function publish(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, WEEK);
  if ('problem' in given) return given;

  const { db } = locum();
  const acting = await locum().acting();
  if (!canWriteShifts(acting.mode)) return replyTo(refuse('read_only'));

  const { week_starts_on: weekStartsOn } = await getCompany(db);
  const filters = readFilters(form, { view: given.view, day: given.from, weekStartsOn });

  const drafts = await listWeekDrafts(db, filters);
  if (isRefusal(drafts)) return replyTo(drafts);
  if (drafts.length === 0) return replyTo(drafts, 'There are no drafts to publish.');

  const preview = await previewPublishing(db, filters, drafts, acting.now);
  if (preview.count === 0)
    return { problem: 'A rule bars every draft, so none can be published.', table: preview.table };
  if (!isAgreedTo(form, preview)) return askAbout(form, preview);

  const refused = await publishWeek(db, await getOrigin(admin), acting, drafts);
  refresh();

  if (refused.length === 0) return { done: `Published ${countOf(drafts.length, 'shift')}.` };

  return {
    problem: `Published ${drafts.length - refused.length} of ${countOf(drafts.length, 'shift')}.`,
    table: {
      columns: ['Shift', 'Why not'],
      rows: refused.map(({ draft, refusal }) => [shiftWords(draft), refusal.message]),
    },
  };
}
