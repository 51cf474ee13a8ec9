import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { CHANNELS, type Channel, type Message, UNDELIVERED } from './message';

/** A notice on its way to the list in the app repeats its mail's row, and needs nobody unless it is parked. */
const CONCERNS_OFFICE = sql<boolean>`(channel <> 'in_app' or state = 'parked')`;

/** Parked messages first, then the oldest. */
export function listUndelivered(db: Db, limit: number): Promise<Message[]> {
  return db
    .selectFrom('outbox')
    .selectAll()
    .where('state', 'in', UNDELIVERED)
    .where(CONCERNS_OFFICE)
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
    .where(CONCERNS_OFFICE)
    .where('channel', 'in', channel ? [channel] : CHANNELS)
    .executeTakeFirstOrThrow();
}
