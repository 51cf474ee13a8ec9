'use server';

import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { setExclusion } from '@/lib/people/set-exclusion';

export async function keepAway(form: FormData): Promise<Reply> {
  return set(form, true);
}

export async function letBack(form: FormData): Promise<Reply> {
  return set(form, false);
}

async function set(form: FormData, isExcluded: boolean): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { person: field.id('a doctor'), hospital: field.id('a hospital') });
  if ('problem' in given) return given;

  return replyTo(await writeAs(admin, (tx) => setExclusion(tx, given.person, given.hospital, isExcluded)));
}
