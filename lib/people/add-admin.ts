import type { Tx } from '@/db/transact';
import { findActivePersonByEmail, type Person } from './person';

/** Makes an admin of whoever has this address, or of a new person. Safe to repeat. */
export async function addAdmin(tx: Tx, email: string, name?: string): Promise<Person> {
  const known = await findActivePersonByEmail(tx, email);

  if (known) {
    return tx
      .updateTable('people')
      .set({ is_admin: true })
      .where('id', '=', known.id)
      .returningAll()
      .executeTakeFirstOrThrow();
  }

  return tx
    .insertInto('people')
    .values({ email, name: name ?? email, is_admin: true })
    .returningAll()
    .executeTakeFirstOrThrow();
}
