import type { Selectable } from 'kysely';
import type { Db } from '@/db/client';
import type { Actor } from '@/db/transact';
import type { People } from '@/db/types';

export type Person = Selectable<People>;

export function getPerson(db: Db, id: number): Promise<Person> {
  return db.selectFrom('people').selectAll().where('id', '=', id).executeTakeFirstOrThrow();
}

export function findPerson(db: Db, id: number): Promise<Person | undefined> {
  return db.selectFrom('people').selectAll().where('id', '=', id).executeTakeFirst();
}

export function findActivePersonByEmail(db: Db, email: string): Promise<Person | undefined> {
  return db
    .selectFrom('people')
    .selectAll()
    .where('email', '=', email)
    .where('is_active', '=', true)
    .orderBy('is_admin', 'desc')
    .orderBy('id')
    .executeTakeFirst();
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

export function actorOf(person: Pick<Person, 'id' | 'name'>): Actor {
  return { id: person.id, name: person.name };
}
