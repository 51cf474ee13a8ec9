import { randomUUID } from 'node:crypto';
import { type Origin, type Tx, transact } from '@/db/transact';
import { actorOf, type Person } from '@/lib/people/person';
import type { Locum } from '@/lib/wiring';

/** Runs a use case as if this person had asked for it on a screen. */
export function actAs<T>({ db }: Locum, person: Person, work: (tx: Tx) => Promise<T>): Promise<T> {
  return transact(db, createOrigin(person), work);
}

export function createOrigin(person: Person): Origin {
  return { actor: actorOf(person), source: 'app', request: { id: randomUUID() } };
}
