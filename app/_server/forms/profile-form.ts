import type { Reply } from '@/components/ui/forms/action-form';
import { checkProfileEditor, saveProfile } from '@/lib/hospitals/profile/save-profile';
import type { Person } from '@/lib/people/person';
import { readForm, replyTo } from '../actions/form';
import { isStale, replyToStale, unlessStale } from '../actions/stale-form';
import { writeAs } from '../viewer';
import { PROFILE_FORM } from './profile-fields';

/** The office and a hospital's manager send the same form. */
export async function saveProfileFrom(editor: Person, form: FormData): Promise<Reply> {
  const given = readForm(form, PROFILE_FORM);
  if ('problem' in given) return given;

  const { hospital: id, ...typed } = given;

  // First, because the reply to a stale form shows the profile as it now is.
  const refusal = checkProfileEditor(editor, id);
  if (refusal) return replyTo(refusal);

  const saved = await writeAs(editor, (tx) =>
    unlessStale(tx, form, { table: 'hospitals', id, typed }, (profile) =>
      saveProfile(tx, editor, id, profile),
    ),
  );

  return isStale(saved) ? replyToStale(saved) : replyTo(saved);
}
