import { randomBytes } from 'node:crypto';
import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { CalendarFeeds } from '@/db/types';

export type Feed = Selectable<CalendarFeeds>;

export function findPersonFeed(db: Db, personId: number): Promise<Feed | undefined> {
  return db.selectFrom('calendar_feeds').selectAll().where('person_id', '=', personId).executeTakeFirst();
}

/** Gives a person their address, or returns the one that they have. */
export function issueFeed(tx: Tx, personId: number): Promise<Feed> {
  return tx
    .insertInto('calendar_feeds')
    .values({ person_id: personId, token: newToken() })
    .onConflict((conflict) => conflict.column('person_id').doUpdateSet({ person_id: personId }))
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** The old address stops working at once. */
export async function resetFeed(tx: Tx, personId: number): Promise<void> {
  await tx
    .updateTable('calendar_feeds')
    .set({ token: newToken(), issued_at: new Date(), fetched_at: null, fetched_by: null, fetched_etag: null })
    .where('person_id', '=', personId)
    .execute();
}

export function buildFeedUrl(feed: Feed, appUrl: string): string {
  return `${appUrl}/calendar/${feed.token}.ics`;
}

/** The token in the last part of an address, if it could be one. */
export function tokenIn(file: string): string | undefined {
  return /^([\w-]{32})\.ics$/.exec(file)?.[1];
}

function newToken(): string {
  return randomBytes(24).toString('base64url');
}

/** @deprecated Use `findPersonFeed`. */
export const findFeedOf = findPersonFeed;

/** @deprecated Use `buildFeedUrl`. */
export const addressOf = buildFeedUrl;
