import type { Db } from '@/db/client';
import { secondsFromNow } from '@/db/clock';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';

/** Starts the deliverer if a message falls due within this many seconds, so that none waits for the next sweep. */
export async function requestDueDeliveries(db: Db, seconds: number): Promise<void> {
  const due = await db
    .selectFrom('outbox')
    .select('id')
    .where('state', '=', 'waiting')
    .where('due_at', '>', secondsFromNow(-seconds))
    .where('due_at', '<=', secondsFromNow(seconds))
    .limit(1)
    .executeTakeFirst();

  if (due) await transact(db, HOUSEKEEPING, (tx) => requestJob(tx, 'deliver-outbox'));
}
