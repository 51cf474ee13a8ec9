import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { CHANNELS, type Channel, type Message, UNDELIVERED } from './message';

/**
 * Unless it is parked, a notice needs nobody while it waits for quiet hours to end, or is on its way to the list in the
 * app, where it repeats its mail's row.
 */
const CONCERNS_OFFICE = sql<boolean>`(
  state = 'parked' or (channel <> 'in_app' and (held_until is null or held_until <= now()))
)`;

/** Parked messages first, then the oldest. */
export function listUndelivered(db: Db, limit: number, offset = 0): Promise<Message[]> {
  return db
    .selectFrom('outbox')
    .selectAll()
    .where('state', 'in', UNDELIVERED)
    .where(CONCERNS_OFFICE)
    .orderBy('state', 'desc')
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .execute();
}

export function countUndelivered(db: Db, channel?: Channel): Promise<{ waiting: number; parked: number }> {
  return db
    .selectFrom('outbox')
    .select((eb) =>
      UNDELIVERED.map((state) => eb.fn.countAll<number>().filterWhere('state', '=', state).as(state)),
    )
    .where('state', 'in', UNDELIVERED)
    .where(CONCERNS_OFFICE)
    .where('channel', 'in', channel ? [channel] : CHANNELS)
    .executeTakeFirstOrThrow();
}
