import { sql } from 'kysely';
import type { Actor, Tx } from '@/db/transact';
import { retryMessages } from './resolve';

/** Sends a push that was parked over a conflict after all, as if its author had seen the other side's values. */
export async function overrulePush(tx: Tx, by: Actor, id: number): Promise<void> {
  await tx
    .updateTable('outbox')
    .set({ payload: sql`jsonb_set(payload, '{was}', (payload -> 'was') || conflict)`, conflict: null })
    .where('id', '=', id)
    .where('state', '=', 'parked')
    .where('conflict', 'is not', null)
    .execute();

  await retryMessages(tx, by, { id });
}
