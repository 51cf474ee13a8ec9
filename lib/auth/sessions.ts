import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import type { Settings } from '@/lib/settings/settings';
import { hashOf } from './hashes';

/** The name that next-auth gives it. */
export function sessionCookieOf({ appUrl }: Pick<Settings, 'appUrl'>): string {
  return `${appUrl.startsWith('https:') ? '__Secure-' : ''}authjs.session-token`;
}

/** Looked up on every request, so that deactivating someone ends their access at once. */
export async function findSession(
  db: Db,
  authSecret: string,
  token: string,
): Promise<{ person: Person; expires: Date } | undefined> {
  const found = await db
    .selectFrom('sessions')
    .innerJoin('people', 'people.id', 'sessions.person_id')
    .selectAll('people')
    .select('expires_at')
    .where('token_hash', '=', hashOf(token, authSecret))
    .where('expires_at', '>', new Date())
    .where('is_active', '=', true)
    .executeTakeFirst();
  if (!found) return undefined;

  const { expires_at, ...person } = found;

  return { person, expires: expires_at };
}
