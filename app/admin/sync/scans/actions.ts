'use server';

import { refresh } from 'next/cache';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { parseId } from '@/lib/requests/ids';
import { confirmHeld } from '@/lib/wheniwork/scans/holds';
import { SCAN_KINDS } from '@/lib/wheniwork/scans/kinds';
import { startScan } from '@/lib/wheniwork/scans/start-scan';

export async function scanNow(form: FormData): Promise<Reply> {
  await requireAdmin();

  const kind = SCAN_KINDS.find((candidate) => candidate === readTextField(form, 'kind'));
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
  const seen = { id: parseId(form.get('hold')) ?? 0, missing: parseId(form.get('missing')) ?? 0 };

  const isConfirmed = await writeAs(admin, (tx) => confirmHeld(tx, seen));
  refresh();

  return isConfirmed
    ? undefined
    : { problem: 'A newer scan has found something else. Look again before you confirm.' };
}
