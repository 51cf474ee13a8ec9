import { sql, type Updateable } from 'kysely';
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import type { Outbox } from '@/db/types';
import { type Message, type Postponed, Undeliverable } from './message';

/** A courier may call this itself, to make it one transaction with what it has learnt. */
export async function markDelivered(tx: Tx, { id }: Message): Promise<void> {
  await tx
    .updateTable('outbox')
    .set({ state: 'delivered', finished_at: new Date(), error: null, conflict: null })
    .where('id', '=', id)
    .where('state', '<>', 'delivered')
    .execute();
}

/** A courier calls this just before a write, so that after a crash the next attempt knows to look first. */
export async function markLeaving(db: Db, message: Message): Promise<void> {
  const isStillWanted = await mark(db, message, { sent_at: new Date() });
  if (!isStillWanted) throw new Undeliverable('It was discarded.');
}

/** False, with nothing changed, if the message is no longer waiting. */
export async function mark(db: Db, { id }: Message, change: Updateable<Outbox>): Promise<boolean> {
  const { numUpdatedRows } = await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('outbox')
      .set(change)
      .where('id', '=', id)
      .where('state', '=', 'waiting')
      .executeTakeFirstOrThrow(),
  );

  return numUpdatedRows > 0n;
}

/** Changes nothing if the message was given a fresh start during the attempt, as when its address was corrected. */
export async function markFailed(
  db: Db,
  { id, attempts }: Message,
  change: Updateable<Outbox>,
): Promise<void> {
  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('outbox')
      .set(change)
      .where('id', '=', id)
      .where('state', '=', 'waiting')
      .where('attempts', '=', attempts)
      .execute(),
  );
}

/** Like `markFailed`, it changes nothing if the message was given a fresh start during the attempt. */
export async function markHeld(
  db: Db,
  { id, attempts }: Message,
  { until, others }: Postponed,
): Promise<void> {
  await transact(db, HOUSEKEEPING, async (tx) => {
    const hold = tx
      .updateTable('outbox')
      .set({ held_until: until, due_at: until, attempts: 0, error: null })
      .where('state', '=', 'waiting');

    const held = await hold.where('id', '=', id).where('attempts', '=', attempts).executeTakeFirstOrThrow();
    if (held.numUpdatedRows > 0n)
      await hold.where('id', '=', anyOf(others.map((other) => other.id))).execute();
  });
}

export async function dropExpired(db: Db): Promise<void> {
  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('outbox')
      .set({ state: 'discarded', finished_at: new Date(), error: 'It was too late to be of use.' })
      .where(sql<boolean>`state in ('waiting', 'parked')`)
      .where('expires_at', '<', new Date())
      .execute(),
  );
}

export async function dropAbandoned(db: Db, { id }: Message, reason: string): Promise<void> {
  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('outbox')
      .set({ state: 'discarded', finished_at: new Date(), error: reason })
      .where('id', '=', id)
      .where('state', '=', 'waiting')
      .execute(),
  );
}

/** Their keys are freed, so that one which becomes true again can be queued again. */
export async function dropObsolete(db: Db, messages: Message[]): Promise<void> {
  if (messages.length === 0) return;

  await transact(db, HOUSEKEEPING, (tx) =>
    tx
      .updateTable('outbox')
      .set({ state: 'discarded', finished_at: new Date(), once_key: null, error: 'It was no longer true.' })
      .where('id', '=', anyOf(messages.map(({ id }) => id)))
      .where('state', '=', 'waiting')
      .execute(),
  );
}
