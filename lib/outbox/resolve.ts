import { sql } from 'kysely';
import type { Actor, Tx } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import { type Message, UNDELIVERED } from './message';

/** Gives a message, or every undelivered one, a fresh run of attempts, starting now. */
export async function retryMessages(tx: Tx, by: Actor, only?: { id: number }): Promise<void> {
  // Holding some rows while waiting for others could deadlock with a delivery that is settling several.
  const free = tx
    .selectFrom('outbox')
    .select('id')
    .where('state', 'in', UNDELIVERED)
    .forNoKeyUpdate()
    .skipLocked();

  await tx
    .updateTable('outbox')
    .set({ state: 'waiting', attempts: 0, due_at: sql`now()`, resolved_by: by.name })
    .where('state', 'in', UNDELIVERED)
    .where((eb) => (only ? eb('id', '=', only.id) : eb('id', 'in', free)))
    .execute();

  await requestJob(tx, 'deliver-outbox');
}

/** Gives up on a message, which lets the later ones about its record go. Undefined if it has gone meanwhile. */
export async function discardMessage(tx: Tx, by: Actor, id: number): Promise<Message | undefined> {
  await requestJob(tx, 'deliver-outbox');

  return tx
    .updateTable('outbox')
    .set({ state: 'discarded', finished_at: new Date(), resolved_by: by.name })
    .where('id', '=', id)
    .where('state', 'in', UNDELIVERED)
    .returningAll()
    .executeTakeFirst();
}
