import { sql } from 'kysely';
import { notify } from '@/db/notifications';
import type { Tx } from '@/db/transact';

export type JobName =
  | 'scan-shifts'
  | 'scan-open'
  | 'scan-entities'
  | 'follow-hints'
  | 'compare-with-wiw'
  | 'cut-over'
  | 'sweep-statuses'
  | 'sweep-requests'
  | 'settle-takes'
  | 'match-searches'
  | 'deliver-outbox'
  | 'remind'
  | 'tidy';

/**
 * Asks whichever engine is running to start a job once this transaction commits. It is only a nudge: the work itself
 * is in a table, where the job's own schedule finds it if no server is listening.
 */
export async function requestJob(tx: Tx, name: JobName): Promise<void> {
  // The id lets several servers that hear one request recognise it as the same.
  const { id } = await tx.selectNoFrom(sql<number>`txid_current()`.as('id')).executeTakeFirstOrThrow();

  await notify(tx, 'jobs', `${name} ${id}`);
}
