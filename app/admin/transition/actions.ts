'use server';

import { refresh } from 'next/cache';
import { field, readForm, replyTo } from '@/app/_server/actions/form';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { getOrigin, requireAdmin, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { MODE_NAMES, setMode } from '@/lib/company/mode';
import { requestJob } from '@/lib/jobs/request';
import { parseId } from '@/lib/requests/ids';
import { WiwError } from '@/lib/wheniwork/api/errors';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { repairDifference } from '@/lib/wheniwork/parity/repair';
import { listDifferences } from '@/lib/wheniwork/parity/report';
import { requestCutover } from '@/lib/wheniwork/transition/cutovers';
import { catchUpDirectory, goBack } from '@/lib/wheniwork/transition/go-back';
import { listConditions, unmetWords } from '@/lib/wheniwork/transition/readiness';

const NOT_IN_USE = { problem: 'When I Work is not in use.' };

/** Each costs a request, and the admin is waiting. */
const REPAIRS_AT_ONCE = 25;

export async function changeMode(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const given = readForm(form, { mode: field.oneOf('a mode', MODE_NAMES), force: field.checked });
  if ('problem' in given) return given;

  const { db, wiw, freshness } = locum();
  const [from, to] = [await locum().mode(), given.mode];
  if (from === to) return replyTo(undefined);
  if (!wiw && to !== 'standalone')
    return { problem: 'That mode needs When I Work, and the WIW_* settings are not set.' };

  const unmet = !given.force && unmetWords(await listConditions(db, await freshness(), from, to));
  if (unmet) return { problem: unmet };

  if (wiw && to === 'standalone') {
    await writeAs(admin, (tx) => requestCutover(tx, admin.id, given.force));
  } else if (wiw && to !== 'standalone' && from === 'standalone') {
    await goBack(db, await getOrigin(admin), to);
    await catchUpDirectory(wiw);
  } else {
    await writeAs(admin, (tx) => setMode(tx, to));
  }

  return replyTo(undefined);
}

export async function runCheck(): Promise<Reply> {
  await requireAdmin();

  const wiw = await locum().wiwInUse();

  return wiw ? replyTo(await checkAccount(wiw)) : NOT_IN_USE;
}

export async function compareNow(): Promise<Reply> {
  const admin = await requireAdmin();
  if (!(await locum().wiwInUse())) return NOT_IN_USE;

  await writeAs(admin, (tx) => requestJob(tx, 'compare-with-wiw'));

  return { done: 'It has been asked for. The result will show here, after some minutes in a large account.' };
}

export async function repair(form: FormData): Promise<Reply> {
  const admin = await requireAdmin();

  const wiw = await locum().wiwInUse();
  if (!wiw) return NOT_IN_USE;

  const chosen = readTextField(form, 'differences').split(',').map(parseId);
  const differences = (await listDifferences(wiw.db, 1000)).filter(({ id }) => chosen.includes(id));

  const outcomes: boolean[] = [];

  try {
    for (const difference of differences.slice(0, REPAIRS_AT_ONCE))
      outcomes.push(await repairDifference(wiw, await getOrigin(admin), difference));
  } catch (error) {
    if (!(error instanceof WiwError)) throw error;
    refresh();

    return { problem: error.message };
  }

  if (outcomes.every(Boolean)) return replyTo(undefined);
  refresh();

  return { problem: 'What only Locum has must be sent to When I Work, which needs the mode coexist.' };
}
