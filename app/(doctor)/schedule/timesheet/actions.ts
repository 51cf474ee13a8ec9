'use server';

import { refresh } from 'next/cache';
import { viewerWith } from '@/app/_server/features';
import { LONGEST_REASON, textOf } from '@/app/_server/input';
import { writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/action-form';
import { idOf } from '@/lib/requests/ids';
import { refuse } from '@/lib/time-clock/refusals';
import { requestCorrection } from '@/lib/time-clock/request-correction';

export async function askForCorrection(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('time-clock');
  if (!doctor) return { problem: refuse('not_rolled_out').message };

  const reason = textOf(form, 'reason');
  if (reason.length > LONGEST_REASON) return { problem: `Keep it to ${LONGEST_REASON} characters.` };

  const request = {
    doctorId: doctor.id,
    entryId: idOf(form.get('entry')),
    shiftId: idOf(form.get('shift')),
    reason,
  };
  const refusal = await writeAs(doctor, (tx) => requestCorrection(tx, request));
  if (refusal) return { problem: refusal.message };

  refresh();
  return undefined;
}
