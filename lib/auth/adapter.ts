import type { Adapter, AdapterUser } from 'next-auth/adapters';
import type { Db } from '@/db/client';
import { HOUSEKEEPING, type Tx, transact } from '@/db/transact';
import { findActivePersonByEmail, getPerson, type Person } from '@/lib/people/person';
import { isSameValue, pick } from '@/lib/records';
import { hashToken } from './hashes';
import { findSession } from './sessions';

/** next-auth's storage for one request, over Locum's own tables. It finds people and never makes one. */
export function createAdapter(db: Db, authSecret: string, device?: string): Adapter {
  const write = <T>(work: (tx: Tx) => Promise<T>): Promise<T> => transact(db, HOUSEKEEPING, work);
  let signingIn: Person | undefined;

  return {
    getUser: async (id) => toUser(await getPerson(db, Number(id))),

    updateUser: async ({ id }) => toUser(await getPerson(db, Number(id))),

    async getUserByEmail(email) {
      const person = await findActivePersonByEmail(db, email);
      signingIn ??= person;

      return person ? toUser(person) : null;
    },

    async useVerificationToken({ token }) {
      const link = await write((tx) =>
        tx
          .deleteFrom('sign_in_links')
          .where((eb) => eb('token_hash', '=', token).or('code_hash', '=', token))
          .returningAll()
          .executeTakeFirst(),
      );

      return link ? { token, identifier: link.email, expires: link.expires_at } : null;
    },

    async createSession(session) {
      const token_hash = hashToken(session.sessionToken, authSecret);
      const row = { token_hash, person_id: Number(session.userId), expires_at: session.expires, device };

      await write(async (tx) => {
        await holdAccess(tx, row.person_id, signingIn);
        await tx.insertInto('sessions').values(row).execute();
      });

      return session;
    },

    async getSessionAndUser(sessionToken) {
      const found = await findSession(db, authSecret, sessionToken);
      if (!found) return null;

      return {
        user: toUser(found.person),
        session: { sessionToken, userId: String(found.person.id), expires: found.expires },
      };
    },

    // A page cannot renew the cookie, so a session keeps the end that it began with.
    updateSession: async () => null,

    async deleteSession(sessionToken) {
      await write((tx) =>
        tx.deleteFrom('sessions').where('token_hash', '=', hashToken(sessionToken, authSecret)).execute(),
      );
    },

    // next-auth insists on these, but only flows that Locum does not offer would call them.
    createVerificationToken: notOffered,
    createUser: notOffered,
    getUserByAccount: notOffered,
    linkAccount: notOffered,
  };
}

/** A change that ends a person's sessions must not miss one that was just being made. */
async function holdAccess(tx: Tx, personId: number, asChecked?: Person): Promise<void> {
  const fields = ['id', 'is_active', 'email', 'signed_out_at'] as const;
  const person = await tx
    .selectFrom('people')
    .select(fields)
    .where('id', '=', personId)
    .forShare()
    .executeTakeFirstOrThrow();

  if (asChecked && !isSameValue(pick(person, fields), pick(asChecked, fields)))
    throw new Error('The person was changed while signing in');
}

function toUser(person: Person): AdapterUser {
  return { id: String(person.id), email: person.email ?? '', emailVerified: null };
}

function notOffered(): never {
  throw new Error('Locum signs in only known people, with links that it has issued');
}
