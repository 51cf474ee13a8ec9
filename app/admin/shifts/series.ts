// "This and the following", on a shift of a series.
import { reportOnEach } from '@/app/_server/actions/bulk';
import { writeOnceConfirmed } from '@/app/_server/actions/previewed-write';
import { readEdit, replyToUnsaved } from '@/app/_server/forms/shift-form';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import type { Reply } from '@/components/ui/forms/action-form';
import type { Person } from '@/lib/people/person';
import { listRevisions, type Step } from '@/lib/shifts/desk/batch';
import type { Particulars } from '@/lib/shifts/desk/commands';
import type { Target } from '@/lib/shifts/moves/move';
import { previewCommand } from '@/lib/shifts/preview/command';
import { previewSeriesEdit } from '@/lib/shifts/preview/edits';
import { stepWords } from '@/lib/shifts/preview/steps';
import { cancelFollowing } from '@/lib/shifts/series/cancel-following';
import { editFollowing } from '@/lib/shifts/series/edit-following';
import { listFollowingIds } from '@/lib/shifts/series/following';
import { loadWarnings } from './warnings';

export function isForFollowing(form: FormData): boolean {
  return readTextField(form, 'scope').toLowerCase() === 'following';
}

export async function editSeriesFrom(admin: Person, form: FormData): Promise<Reply> {
  const edit = await readEdit(form);
  if ('problem' in edit) return edit;
  if (Object.keys(edit.change).length === 0) return { problem: 'Nothing in the form has been changed.' };

  const acting = await locum().acting();
  const findWarning = await loadWarnings(await listFollowingIds(locum().db, edit.target.id));

  const outcome = await writeOnceConfirmed(admin, form, {
    write: (tx) => editFollowing(tx, acting, edit.target, edit),
    preview: (tx, steps) => previewSeriesEdit(tx, steps, (id) => findWarning(id, 'edit'), acting.now),
  });

  return 'written' in outcome ? reportOn(outcome.written) : replyToUnsaved(form, edit, outcome);
}

export async function cancelSeriesFrom(
  admin: Person,
  form: FormData,
  first: Target,
  particulars: Particulars,
): Promise<Reply> {
  const acting = await locum().acting();
  const findWarning = await loadWarnings(await listFollowingIds(locum().db, first.id));

  const outcome = await writeOnceConfirmed(admin, form, {
    write: (tx) => cancelFollowing(tx, acting, first, particulars.reason),
    preview: (tx, steps) =>
      previewCommand(tx, 'cancel', particulars, steps, (id) => findWarning(id, 'cancel')),
  });

  return 'written' in outcome ? reportOn(outcome.written) : outcome.reply;
}

/** The page is not refreshed here, since a cancelled shift's page has no form to show this in. `SeriesSheetForm` does it. */
function reportOn(steps: Step[]): Reply {
  const { summary, table } = reportOnEach(steps.map(({ before, result }) => [stepWords(before), result]));

  return listRevisions(steps).length > 0 ? { done: summary, table } : { problem: summary, table };
}
