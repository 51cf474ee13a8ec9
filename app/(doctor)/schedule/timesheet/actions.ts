'use server';

import { refresh } from 'next/cache';
import { replyTo } from '@/app/_server/actions/form';
import { viewerWith } from '@/app/_server/features';
import { readTimes } from '@/app/_server/forms/typed-times';
import { LONGEST_REASON, readTextField } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { writeAs } from '@/app/_server/viewer';
import type { Reply } from '@/components/ui/forms/action-form';
import { parseId } from '@/lib/requests/ids';
import { countBreakMinutes } from '@/lib/time-clock/entries/breaks';
import { findEntry } from '@/lib/time-clock/entry';
import { refuse } from '@/lib/time-clock/refusals';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { withdrawCorrection } from '@/lib/time-clock/withdraw-correction';

export async function askForCorrection(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('time-clock');
  if (!doctor) return { problem: refuse('not_rolled_out').message };

  const reason = readTextField(form, 'reason');
  if (reason.length > LONGEST_REASON) return { problem: `Keep it to ${LONGEST_REASON} characters.` };

  const [entryId, shiftId] = [parseId(form.get('entry')), parseId(form.get('shift'))];
  const entry = entryId ? await findEntry(locum().db, entryId) : undefined;
  const subject = entryId ? entry : { shift_id: shiftId ?? null };

  // Some things cannot be said in times, such as that an entry should not be there at all.
  const hasTimes = ['start', 'end'].some((name) => readTextField(form, name));
  const times = hasTimes ? await readTimes(form, subject) : undefined;
  if (times && 'problem' in times) return times;

  // The form comes filled in with the recorded break. Any other would be lost without its times.
  const recordedBreak = entry?.doctor_id === doctor.id ? String(countBreakMinutes(entry)) : '';
  if (!times && !['', recordedBreak].includes(readTextField(form, 'break')))
    return { problem: 'To ask for a break, give the start and the end too.' };

  const request = { doctorId: doctor.id, entryId, shiftId, reason, times };

  return replyTo(await writeAs(doctor, (tx) => requestCorrection(tx, request)));
}

export async function withdraw(form: FormData): Promise<Reply> {
  const doctor = await viewerWith('time-clock');
  if (!doctor) return { problem: refuse('not_rolled_out').message };

  const correctionId = parseId(form.get('correction')) ?? 0;
  const refusal = await writeAs(doctor, (tx) => withdrawCorrection(tx, doctor.id, correctionId));

  // If the office got in first, the page now has its answer.
  refresh();

  return refusal && { problem: refusal.message };
}
