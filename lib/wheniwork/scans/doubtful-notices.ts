import { z } from 'zod';
import type { Tx } from '@/db/transact';
import { lockShift, saveShifts } from '@/lib/shifts/save';
import { unless } from '../api/errors';
import { date } from '../api/fields';
import { lockMirror } from '../mirror/ingest';
import type { Scan } from './scan';

const REASSIGNMENTS = ['created', 'reassigned', 'taken', 'accepted'];

const history = z.object({
  history: z.array(
    z
      .object({ type: z.string(), attributes: z.object({ at: date }) })
      .nullable()
      .catch(null),
  ),
});

/** Approves the shifts whose history shows that the notice went out after their doctor got them. Each costs a request. */
export async function settleDoubtfulNotices(scan: Scan, most: number): Promise<void> {
  const doubts = await scan.db
    .selectFrom('wiw_doubtful_notices')
    .innerJoin('wiw_shifts', 'wiw_shifts.id', 'wiw_doubtful_notices.id')
    .select(['wiw_shifts.id', 'user_id'])
    .limit(most)
    .execute();

  for (const doubt of doubts) {
    const answer = await scan.api
      .read(`/2/shifts/${doubt.id}/history`)
      .catch(unless('not_found', 'forbidden', 'rejected'));

    const reassignments = (history.safeParse(answer?.body).data?.history ?? []).flatMap((entry) =>
      entry && REASSIGNMENTS.includes(entry.type) ? entry.attributes.at : [],
    );

    await scan.write((tx) => settle(tx, doubt, reassignments));
  }
}

async function settle(tx: Tx, doubt: { id: number; user_id: number }, reassignments: Date[]): Promise<void> {
  await lockMirror(tx);

  const found = await tx
    .selectFrom('wiw_shifts')
    .innerJoin('shifts', 'shifts.wiw_id', 'wiw_shifts.id')
    .select(['shifts.id', 'notified_at', 'user_id'])
    .where('wiw_shifts.id', '=', doubt.id)
    .executeTakeFirst();

  // It was reassigned again while its history was being read, so that history is out of date.
  if (found && found.user_id !== 0 && found.user_id !== doubt.user_id) return;
  await tx.deleteFrom('wiw_doubtful_notices').where('id', '=', doubt.id).execute();

  const notice = found?.notified_at;
  const reachedDoctor = notice && reassignments.length > 0 && reassignments.every((at) => at <= notice);
  const shift = reachedDoctor ? await lockShift(tx, found.id) : undefined;

  if (notice && shift?.doctor_id && !shift.approved_at) {
    await saveShifts(tx, [{ before: shift, change: { approved_at: notice } }], { now: new Date() });
  }
}
