import { setTimeout as sleep } from 'node:timers/promises';
import type { Db } from '@/db/client';
import { unlessHeld } from '@/db/locks';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { log } from '@/lib/log';
import { reasonOf } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { findNextMessage } from './find-next';
import { dropAbandoned, dropExpired, dropObsolete, mark, markDelivered, markFailed, markHeld } from './marks';
import {
  Abandoned,
  CHANNELS,
  type Channel,
  type Courier,
  type Message,
  Obsolete,
  Postponed,
  Undeliverable,
} from './message';

/** With pauses that double from 2 s up to 5 min, about five hours of trying. */
export const MOST_ATTEMPTS = 66;
const LONGEST_PAUSE_SECONDS = 300;

export type Couriers = Partial<Record<Channel, Courier>>;

/**
 * Delivers what is due, each channel by itself so that trouble in one does not hold up another. A channel with no
 * courier waits. With `lingerSeconds`, it stays for the retries that fall due in that time. Returns how many went.
 */
export async function deliverOutbox(db: Db, couriers: Couriers, lingerSeconds = 0): Promise<number> {
  await dropExpired(db);
  const until = Date.now() + lingerSeconds * SECOND;

  const counts = await Promise.all(
    CHANNELS.map((channel) => {
      const courier = couriers[channel];
      return courier ? deliverChannel(db, channel, courier, until) : 0;
    }),
  );

  return counts.reduce((sum, count) => sum + count, 0);
}

async function deliverChannel(db: Db, channel: Channel, courier: Courier, until: number): Promise<number> {
  const hasWork = async (): Promise<boolean> =>
    (await findNextMessage(db, channel, Math.max(0, until - Date.now()) / SECOND)) !== undefined;
  let delivered = 0;

  async function takeTurn(): Promise<true> {
    for (;;) {
      const next = await findNextMessage(db, channel);

      if (next) delivered += Number(await attempt(db, courier, next));
      else if (await hasWork()) await sleep(SECOND / 4);
      else return true;
    }
  }

  // One deliverer to a channel. It looks again after letting go, for a message whose own job found the lock held.
  while (await hasWork()) {
    const hadTurn = await unlessHeld(db, `outbox ${channel}`, takeTurn);
    if (!hadTurn) break;
  }

  return delivered;
}

async function attempt(db: Db, courier: Courier, message: Message): Promise<boolean> {
  // It may have run out while those before it were going.
  if (message.expires_at && message.expires_at < new Date()) return dropExpired(db).then(() => false);

  const attempts = message.attempts + 1;

  const isStillWanted = await mark(db, message, { attempts });
  if (!isStillWanted) return false;

  try {
    await courier(message);
  } catch (error) {
    if (error instanceof Obsolete) return dropObsolete(db, [message]).then(() => false);
    if (error instanceof Abandoned) return dropAbandoned(db, message, error.message).then(() => false);
    if (error instanceof Postponed) return markHeld(db, { ...message, attempts }, error).then(() => false);

    log.warn({ error, messageId: message.id, kind: message.kind }, 'A message could not be delivered');

    const shouldPark = error instanceof Undeliverable || attempts >= MOST_ATTEMPTS;
    const pause = Math.min(2 ** attempts, LONGEST_PAUSE_SECONDS) * (0.8 + Math.random() * 0.4);
    const due_at = new Date(Date.now() + pause * SECOND);

    const conflict = error instanceof Undeliverable && error.conflict ? JSON.stringify(error.conflict) : null;

    await markFailed(
      db,
      { ...message, attempts },
      {
        state: shouldPark ? 'parked' : 'waiting',
        due_at,
        conflict,
        error: reasonOf(error),
      },
    );
    return false;
  }

  await transact(db, HOUSEKEEPING, (tx) => markDelivered(tx, message));
  return true;
}
