import type { Db } from '@/db/client';
import { CHANNELS, type Channel, type Message, UNDELIVERED } from './message';

/** Parked messages first, then the oldest. */
export function listUndelivered(db: Db, limit: number): Promise<Message[]> {
  return db
    .selectFrom('outbox')
    .selectAll()
    .where('state', 'in', UNDELIVERED)
    .orderBy('state', 'desc')
    .orderBy('id')
    .limit(limit)
    .execute();
}

export function countUndelivered(db: Db, channel?: Channel): Promise<{ waiting: number; parked: number }> {
  return db
    .selectFrom('outbox')
    .select((eb) =>
      UNDELIVERED.map((state) => eb.fn.countAll<number>().filterWhere('state', '=', state).as(state)),
    )
    .where('state', 'in', UNDELIVERED)
    .where('channel', 'in', channel ? [channel] : CHANNELS)
    .executeTakeFirstOrThrow();
}
