'use server';

import { refresh } from 'next/cache';
import { viewerHasClock } from '@/app/_server/features';
import { readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { requireViewer, writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { isRefusal } from '@/lib/refusal';
import { parseId } from '@/lib/requests/ids';
import { NOT_A_TIME, parseInstant } from '@/lib/time/zones';
import { findEntry, zoneOfEntry } from '@/lib/time-clock/entry';
import { finishForgotten } from '@/lib/time-clock/finish-forgotten';
import { refuse } from '@/lib/time-clock/refusals';

export async function finish(form: FormData): Promise<Reply> {
  const doctor = await requireViewer();
  if (!(await viewerHasClock())) return { problem: refuse('not_rolled_out').message };

  const { db } = locum();
  const entryId = parseId(form.get('entry')) ?? 0;

  const endsAt = parseInstant(
    readTextField(form, 'end'),
    await zoneOfEntry(db, await findEntry(db, entryId)),
  );
  if (!endsAt) return { problem: NOT_A_TIME };

  const acting = await locum().acting();
  const result = await writeAs(doctor, (tx) =>
    finishForgotten(tx, acting, { doctorId: doctor.id, entryId, endsAt }),
  );
  if (isRefusal(result)) return { problem: result.message };

  refresh();
  return undefined;
}
