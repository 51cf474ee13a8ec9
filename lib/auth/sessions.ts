import { type Selectable, sql } from 'kysely';
import { jsonArrayFrom } from 'kysely/helpers/postgres';
import type { Db } from '@/db/client';
import { type Placeholders, prepareRead } from '@/db/prepared-read';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import type { Sessions } from '@/db/types';
import { resetFeed } from '@/lib/calendar/feeds';
import { UNREAD_COUNT } from '@/lib/notices/in-app/list';
import type { Person } from '@/lib/people/person';
import { type Access, decideAccess, selectOwnRollouts } from '@/lib/rollout/access';
import type { Settings } from '@/lib/settings/settings';
import { before, MINUTE } from '@/lib/time/spans';
import { hashToken } from './hashes';

/** So that nearly every request only reads. */
const SEEN_EVERY = 15 * MINUTE;

const MOST_LISTED = 50;

/** A session, as its owner or an admin may see it. */
export type Device = Pick<Selectable<Sessions>, 'id' | 'device' | 'started_at' | 'last_seen_at'>;

export interface Session {
  id: number;
  person: Person;
  expires: Date;
  /** Every page needs this and the next, so they come with the one query that every page makes. */
  unreadNotices: number;
  access: Access;
}

/** The name that next-auth gives it. */
export function getSessionCookieName({ appUrl }: Pick<Settings, 'appUrl'>): string {
  return `${appUrl.startsWith('https:') ? '__Secure-' : ''}authjs.session-token`;
}

/** Looked up on every request, so that a session that is ended stops working at once. */
export async function findSession(db: Db, authSecret: string, token: string): Promise<Session | undefined> {
  const now = new Date();

  const [found] = await readSession(db, { tokenHash: hashToken(token, authSecret), now });
  if (!found) return undefined;

  const { session_id: id, expires_at, last_seen_at, unread, rollouts, ...person } = found;

  if (last_seen_at < before(now, SEEN_EVERY)) {
    await transact(db, HOUSEKEEPING, (tx) =>
      tx.updateTable('sessions').set({ last_seen_at: now }).where('id', '=', id).execute(),
    );
  }

  return { id, person, expires: expires_at, unreadNotices: unread, access: decideAccess(person, rollouts) };
}

const readSession = prepareRead((db, { tokenHash, now }: Placeholders<{ tokenHash: string; now: Date }>) =>
  db
    .selectFrom('sessions')
    .innerJoin('people', 'people.id', 'sessions.person_id')
    .selectAll('people')
    .select(['sessions.id as session_id', 'expires_at', 'last_seen_at', UNREAD_COUNT.as('unread')])
    .select((eb) => jsonArrayFrom(selectOwnRollouts(db, eb.ref('people.id'))).as('rollouts'))
    .where('token_hash', '=', tokenHash)
    .where('expires_at', '>', now)
    .where('is_active', '=', true),
);

/** Where a person is signed in, the latest used first. */
export function listDevices(db: Db, personId: number): Promise<Device[]> {
  return db
    .selectFrom('sessions')
    .select(['id', 'device', 'started_at', 'last_seen_at'])
    .where('person_id', '=', personId)
    .where('expires_at', '>', new Date())
    .orderBy('last_seen_at', 'desc')
    .limit(MOST_LISTED)
    .execute();
}

/** Does nothing to another person's session. */
export async function signOutDevice(tx: Tx, personId: number, sessionId: number): Promise<void> {
  await tx.deleteFrom('sessions').where('id', '=', sessionId).where('person_id', '=', personId).execute();
}

/** The trigger `end_access` then ends their sessions and their unused links. */
export async function signOutEverywhere(
  tx: Tx,
  personId: number,
  { resetsFeed }: { resetsFeed: boolean },
): Promise<void> {
  await tx
    .updateTable('people')
    .set({ signed_out_at: sql`clock_timestamp()` })
    .where('id', '=', personId)
    .execute();

  if (resetsFeed) await resetFeed(tx, personId);
}

/** @deprecated Use `getSessionCookieName`. */
export const sessionCookieOf = getSessionCookieName;
