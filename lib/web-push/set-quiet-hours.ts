import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import type { QuietHours } from './quiet-hours';

/** Null turns them off. What the old hours were holding is judged again at once. */
export async function setQuietHours(tx: Tx, personId: number, hours: QuietHours | null): Promise<void> {
  await tx
    .updateTable('people')
    .set({
      quiet_from: hours?.from ?? null,
      quiet_until: hours?.until ?? null,
      quiet_zone: hours?.zone ?? null,
    })
    .where('id', '=', personId)
    .execute();

  // One that is being tried at this moment may be about to be held. A fresh start prevents that.
  await tx
    .updateTable('outbox')
    .set({ held_until: null, attempts: 0, due_at: sql`now()` })
    .where('person_id', '=', personId)
    .where('channel', '=', 'web_push')
    .where('state', '=', 'waiting')
    .where((eb) => eb('held_until', 'is not', null).or('attempts', '>', 0))
    .execute();

  await requestJob(tx, 'deliver-outbox');
}
