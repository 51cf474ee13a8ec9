import { type Selectable, sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Actor } from '@/db/transact';
import type { People } from '@/db/types';
import { listWords } from '@/lib/words';

export type Person = Selectable<People>;

export function getPerson(db: Db, id: number): Promise<Person> {
  return db.selectFrom('people').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

export function findPerson(db: Db, id: number): Promise<Person | undefined> {
  return db.selectFrom('people').selectAll().where('id', '=', id).executeTakeFirst();
}

/** The person whom an address signs in. Nobody, if several share it. */
export async function findActivePersonByEmail(db: Db, email: string): Promise<Person | undefined> {
  const [person, another] = await listActiveWithEmail(db, email);

  return another ? undefined : person;
}

export function listActiveWithEmail(db: Db, email: string): Promise<Person[]> {
  return db
    .selectFrom('people')
    .selectAll()
    .where('email', '=', email)
    .where('is_active', '=', true)
    .orderBy('id')
    .limit(100)
    .execute();
}

export function sharedAddressWords(email: string, people: Person[]): string {
  const names = listWords(people.map(({ name }) => name));

  return `${names} share the address ${email}, so nobody can sign in with it. Give each their own.`;
}

export function listActiveAdmins(db: Db): Promise<Person[]> {
  return db
    .selectFrom('people')
    .selectAll()
    .where('is_admin', '=', true)
    .where('is_active', '=', true)
    .orderBy('id')
    .limit(1000)
    .execute();
}

export function listAdminsWhoCanSignIn(db: Db): Promise<Person[]> {
  return db
    .selectFrom('people')
    .selectAll()
    .where('is_admin', '=', true)
    .where('is_active', '=', true)
    .where(
      sql<boolean>`(select count(*) from people other where other.is_active and other.email = people.email) = 1`,
    )
    .orderBy('id')
    .limit(1000)
    .execute();
}

export function actorOf(person: Pick<Person, 'id' | 'name'>): Actor {
  return { id: person.id, name: person.name };
}
