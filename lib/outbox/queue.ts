import type { Tx } from '@/db/transact';
import { requestJob } from '@/lib/jobs/request';
import type { Channel } from './message';

export interface Draft {
  channel: Channel;
  kind: string;
  /** Messages with the same record are delivered in the order in which they were queued. */
  record: string;
  /** Another record, whose earlier messages go first too. */
  waitsFor?: string;
  /** For a notice: whom it is for. */
  personId?: number;
  /** What an admin reads in the outbox. */
  summary: string;
  payload: object;
  /** No second message is queued under the same key. */
  onceKey?: string;
  /** By default, at once. */
  dueAt?: Date;
  /** After this it is dropped, since late would be worse than never. */
  expiresAt?: Date;
}

const BATCH = 1000;

/** Queues messages with the change that they tell of, so that both happen or neither does. */
export async function queueMessages(tx: Tx, drafts: Draft[]): Promise<void> {
  if (drafts.length === 0) return;

  const rows = drafts.map(({ payload, waitsFor, personId, onceKey, dueAt, expiresAt, ...draft }) => ({
    ...draft,
    payload: JSON.stringify(payload),
    waits_for: waitsFor,
    person_id: personId,
    once_key: onceKey,
    due_at: dueAt,
    expires_at: expiresAt,
  }));

  for (let start = 0; start < rows.length; start += BATCH) {
    await tx
      .insertInto('outbox')
      .values(rows.slice(start, start + BATCH))
      .onConflict((conflict) => conflict.column('once_key').doNothing())
      .execute();
  }

  await requestJob(tx, 'deliver-outbox');
}
