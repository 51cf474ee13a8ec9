'use server';

import { notFound, redirect } from 'next/navigation';
import { textOf } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { signInWith } from '@/app/_server/session';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { tokenOfCode } from '@/lib/auth/hashes';
import { issueLink } from '@/lib/auth/links';
import { returnPathOf } from '@/lib/auth/return-path';
import { findDemoDesk } from '@/lib/demo/desk';

export async function signInAsSample(form: FormData): Promise<void> {
  const sample = findDemoDesk()?.people.find(({ email }) => email === textOf(form, 'email'));
  if (!sample) notFound();

  const { db, settings } = locum();
  const next = returnPathOf(form.get('next'));
  const { code } = await transact(db, HOUSEKEEPING, (tx) => issueLink(tx, settings, sample.email, next));

  redirect((await signInWith(tokenOfCode(sample.email, code))) ?? '/signin');
}
