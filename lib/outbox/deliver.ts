import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { secondsFromNow } from '@/db/clock';
import { unlessHeld } from '@/db/locks';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { log } from '@/lib/log';
import { reasonOf } from '@/lib/plain-error';
import { SECOND } from '@/lib/time/spans';
import { dropAbandoned, dropExpired, dropObsolete, mark, markDelivered, markFailed, markHeld } from './marks';
import {
  Abandoned,
  CHANNELS,
  type Channel,
  type Courier,
  IS_FIRST_IN_LINE,
  type Message,
  Obsolete,
  Postponed,
  Undeliverable,
} from './message';

/** With pauses that double from 2 s up to 5 min, about five hours of trying. */
export const MOST_ATTEMPTS = 66;
const LONGEST_PAUSE_SECONDS = 300;

/**
 * Nobody waits for a shift that is still a draft, and an import can queue thousands, which would hold up a punch for an
 * hour. Once it is published, its creation is waited for too.
 */
const IS_ABOUT_DRAFT = sql<boolean>`
  kind = 'shift' and not exists (
    select from outbox other
    where other.record = outbox.record and other.state = 'waiting' and other.kind = 'shift'
      and (other.payload @> '{"now": {"is_published": true}}' or other.payload @> '{"was": {"is_published": true}}')
  )
`;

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
  let delivered = 0;

  // One deliverer to a channel. It looks again after letting go, for a message whose own job found the lock held.
  while (await findNext(db, channel, until)) {
    const hadTurn = await unlessHeld(db, `outbox ${channel}`, async () => {
      for (let next = await findNext(db, channel, until); next; next = await findNext(db, channel, until)) {
        if (!next.is_due) await sleep(SECOND / 4);
        else if (await attempt(db, courier, next)) delivered += 1;
      }
      return true;
    });

    if (!hadTurn) break;
  }

  return delivered;
}

/** The oldest message that is first in its record's line and due, or else one that will be due by `until`. Drafts go last. */
function findNext(
  db: Db,
  channel: Channel,
  until: number,
): Promise<(Message & { is_due: boolean }) | undefined> {
  return db
    .selectFrom('outbox')
    .selectAll()
    .select(sql<boolean>`due_at <= clock_timestamp()`.as('is_due'))
    .where('channel', '=', channel)
    .where('state', '=', 'waiting')
    .where('due_at', '<=', secondsFromNow(Math.max(0, until - Date.now()) / SECOND))
    .where(IS_FIRST_IN_LINE)
    .orderBy('is_due', 'desc')
    .orderBy(IS_ABOUT_DRAFT)
    .orderBy('id')
    .limit(1)
    .executeTakeFirst();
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
