'use server';

import { refresh } from 'next/cache';
import { viewerAccess, viewerWith } from '@/app/_server/features';
import { cleanText } from '@/app/_server/input';
import { locum } from '@/app/_server/locum';
import { getOrigin, requireViewer } from '@/app/_server/viewer';
import type { SeveralReply } from '@/components/take-several/several-actions';
import { isRefusal } from '@/lib/refusal';
import { checkOutcomes, describeOutcome } from '@/lib/shifts/take-several/outcome';
import { readWanted } from '@/lib/shifts/take-several/read-wanted';
import { takeSeveral } from '@/lib/shifts/take-several/take-several';
import { TAKE_REFUSALS } from '@/lib/shifts/takes/refusals';

export async function takeTicked(shifts: string): Promise<SeveralReply> {
  const doctor = await viewerWith('shift-shopping');
  if (!doctor) return { problem: TAKE_REFUSALS.read_only };

  const wanted = readWanted(cleanText(shifts));
  if (isRefusal(wanted)) return { problem: wanted.message };

  const { request } = await getOrigin(doctor);
  const canBid = (await viewerAccess()).has('requests');
  const results = await takeSeveral(await locum().takeContext(), { doctor, wanted, canBid, request });

  refresh();
  return { outcomes: Object.fromEntries([...results].map(([id, result]) => [id, describeOutcome(result)])) };
}

/** What has become of this doctor's own takes, for a sheet that says "confirming". */
export async function checkTicked(shifts: string): Promise<SeveralReply> {
  const doctor = await requireViewer();

  const wanted = readWanted(cleanText(shifts));
  if (isRefusal(wanted)) return { problem: wanted.message };

  const ids = wanted.map(({ id }) => id);
  const outcomes = await checkOutcomes(await locum().takeContext(), doctor.id, ids);

  if (Object.values(outcomes).some(({ is }) => is !== 'confirming')) refresh();
  return { outcomes };
}
