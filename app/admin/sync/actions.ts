'use server';

import { refresh } from 'next/cache';
import { textOf } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import { overrulePush } from '@/lib/outbox/overrule';
import { retryMessages } from '@/lib/outbox/resolve';
import { actorOf } from '@/lib/people/person';
import { idOf } from '@/lib/requests/ids';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { confirmHeld } from '@/lib/wheniwork/scans/holds';
import { SCAN_KINDS } from '@/lib/wheniwork/scans/kinds';
import { startScan } from '@/lib/wheniwork/scans/start-scan';

export async function scanNow(form: FormData): Promise<Reply> {
  await requireAdmin();

  const kind = SCAN_KINDS.find((candidate) => candidate === textOf(form, 'kind'));
  const wiw = await locum().wiwInUse();
  if (!kind || !wiw) return { problem: 'There is no such scan to run.' };

  const hasStarted = await startScan(wiw.db, kind);
  refresh();

  return hasStarted
    ? undefined
    : { problem: 'It has not started. Another scan may be in its way, or jobs are not running.' };
}

export async function confirmHold(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const seen = { id: idOf(form.get('hold')) ?? 0, missing: idOf(form.get('missing')) ?? 0 };

  const isConfirmed = await writeAs(admin, (tx) => confirmHeld(tx, seen));
  refresh();

  return isConfirmed
    ? undefined
    : { problem: 'A newer scan has found something else. Look again before you confirm.' };
}

export async function retry(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();
  const only = form.get('message') === 'all' ? undefined : { id: idOf(form.get('message')) ?? 0 };

  await writeAs(admin, (tx) => retryMessages(tx, actorOf(admin), only));
  refresh();

  return undefined;
}

export async function discard(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const mode = await locum().mode();

  await writeAs(admin, (tx) => discardAndWithdraw(tx, mode, actorOf(admin), idOf(form.get('message')) ?? 0));
  refresh();

  return undefined;
}

export async function overrule(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  await writeAs(admin, (tx) => overrulePush(tx, actorOf(admin), idOf(form.get('message')) ?? 0));
  refresh();

  return undefined;
}
