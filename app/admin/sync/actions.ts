'use server';

import { refresh } from 'next/cache';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { overrulePush } from '@/lib/outbox/overrule';
import { retryMessages } from '@/lib/outbox/resolve';
import { actorOf } from '@/lib/people/person';
import { parseId } from '@/lib/requests/ids';

export async function retry(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const only = form.get('message') === 'all' ? undefined : { id: parseId(form.get('message')) ?? 0 };

  await writeAs(admin, (tx) => retryMessages(tx, actorOf(admin), only));
  refresh();

  return undefined;
}

export async function discard(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const id = parseId(form.get('message')) ?? 0;
  const mode = await locum().mode();

  await writeAs(admin, (tx) => locum().integration.discardMessage(tx, mode, actorOf(admin), id));
  refresh();

  return undefined;
}

export async function overrule(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  await writeAs(admin, (tx) => overrulePush(tx, actorOf(admin), parseId(form.get('message')) ?? 0));
  refresh();

  return undefined;
}
