'use server';

import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { readTextField } from '@/app/_server/input';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { LONGEST_CREDENTIAL_NUMBER } from '@/lib/credentials/credential';
import { type CredentialTarget, removeCredential, saveCredential } from '@/lib/credentials/save-credential';
import { parseId } from '@/lib/requests/ids';

const CREDENTIAL = {
  person: field.id('a doctor'),
  kind: field.oneOf('a license or a DEA registration', ['license', 'dea']),
  state: field.text('The state', 100),
  number: field.text('The number', LONGEST_CREDENTIAL_NUMBER),
  valid_from: field.day('Its first day'),
  valid_through: field.day('Its last day'),
};

export async function save(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, CREDENTIAL);
  if ('problem' in given) return given;

  const { person, ...credential } = given;

  return replyTo(await writeAs(admin, (tx) => saveCredential(tx, person, credential, readTarget(form))));
}

export async function remove(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const target = readTarget(form);
  if (!target) return { problem: 'Choose a credential.' };

  return replyTo(await writeAs(admin, (tx) => removeCredential(tx, target)));
}

function readTarget(form: FormData): CredentialTarget | undefined {
  const id = parseId(form.get('credential'));

  return id ? { id, stamp: readTextField(form, 'stamp') || undefined } : undefined;
}
