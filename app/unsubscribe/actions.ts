'use server';

import { refresh } from 'next/cache';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { readToken } from '@/lib/mail/unsubscribe/token';
import { BAD_TOKEN, unsubscribe } from '@/lib/mail/unsubscribe/unsubscribe';

/** It acts for the person whom the token names, whoever is signed in. */
export async function confirmUnsubscribe(form: FormData): Promise<Reply> {
  const { db, settings } = locum();

  const asked = await readToken(db, settings.authSecret, readTextField(form, 'token'));
  if (!asked) return { problem: BAD_TOKEN };

  await writeAs(asked.person, (tx) => unsubscribe(tx, asked));
  refresh();

  return undefined;
}
