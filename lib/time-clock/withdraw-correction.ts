import type { Tx } from '@/db/transact';
import type { Refusal } from '@/lib/refusal';
import { type ClockCode, refuse } from './refusals';

/** A doctor takes back a request of their own that the office has not answered. */
export async function withdrawCorrection(
  tx: Tx,
  doctorId: number,
  correctionId: number,
): Promise<Refusal<ClockCode> | undefined> {
  const withdrawn = await tx
    .updateTable('corrections')
    .set({ resolved_at: new Date(), outcome: 'withdrawn' })
    .where('id', '=', correctionId)
    .where('doctor_id', '=', doctorId)
    .where('resolved_at', 'is', null)
    .returning('id')
    .executeTakeFirst();

  return withdrawn ? undefined : refuse('already_answered');
}
