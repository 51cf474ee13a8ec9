import type { Tx } from '@/db/transact';
import type { Person } from '@/lib/people/person';
import { pick } from '@/lib/records';
import { type Refusal, refuser } from '@/lib/refusal';
import { manages } from '@/lib/shifts/hospital/manages';
import { PROFILE_FIELDS, type Profile } from './profile';

const SENTENCES = {
  gone: 'There is no such hospital.',
  not_theirs: 'You can change the profile only of a hospital that you manage.',
};

export type ProfileRefusal = Refusal<keyof typeof SENTENCES>;

const refuse: (code: keyof typeof SENTENCES) => ProfileRefusal = refuser(SENTENCES);

/** Allowed in every mode. Nothing goes to When I Work, and nobody is told. */
export async function saveProfile(
  tx: Tx,
  editor: Person,
  hospitalId: number,
  profile: Profile,
): Promise<Profile | ProfileRefusal> {
  return checkProfileEditor(editor, hospitalId) ?? writeProfile(tx, hospitalId, profile);
}

/** For a caller that has checked who is asking. */
export async function writeProfile(
  tx: Tx,
  hospitalId: number,
  profile: Profile,
): Promise<Profile | ProfileRefusal> {
  const saved = await tx
    .updateTable('hospitals')
    .set(pick(profile, PROFILE_FIELDS))
    .where('id', '=', hospitalId)
    .returning(PROFILE_FIELDS)
    .executeTakeFirst();

  return saved ?? refuse('gone');
}

export function checkProfileEditor(editor: Person, hospitalId: number): ProfileRefusal | undefined {
  return editor.is_admin || manages(editor, { hospital_id: hospitalId }) ? undefined : refuse('not_theirs');
}
