import type { Tx } from '@/db/transact';
import { PlainError } from '@/lib/plain-error';
import { isRefusal } from '@/lib/refusal';
import { listActiveAdmins, listActiveWithEmail, type Person, sharedAddressWords } from './person';
import { adoptNewAddress } from './sign-in-address/change-address';

export const HOW_TO_MAKE_AN_ADMIN = 'locum admin add you@example.com';

/**
 * Makes an admin of whoever has this address, or of a new person. An admin who has it as their new address in When I
 * Work adopts it. Safe to repeat.
 */
export async function addAdmin(tx: Tx, email: string, name?: string): Promise<Person> {
  const holders = await withoutSuperseded(tx, await listActiveWithEmail(tx, email));
  const movers = (await listActiveAdmins(tx)).filter(({ new_email }) => new_email === email);

  const [known, another] = [...holders, ...movers];
  if (another)
    throw new PlainError(
      `${sharedAddressWords(email, [...holders, ...movers])} Or add an admin with another address.`,
    );

  if (!known) {
    return tx
      .insertInto('people')
      .values({ email, name: name ?? email, is_admin: true })
      .returningAll()
      .executeTakeFirstOrThrow();
  }

  if (known.email !== email) {
    const adopted = await adoptNewAddress(tx, known.id, email);
    if (isRefusal(adopted)) throw new PlainError(adopted.message);

    return adopted;
  }

  return tx
    .updateTable('people')
    .set({ is_admin: true })
    .where('id', '=', known.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** An admin whom only Locum knows gives way to the one imported person with their address, who is then the admin. */
async function withoutSuperseded(tx: Tx, holders: Person[]): Promise<Person[]> {
  const own = holders.find(({ wiw_id, is_admin, is_doctor }) => wiw_id === null && is_admin && !is_doctor);
  if (!own || holders.length !== 2) return holders;

  await tx
    .updateTable('people')
    .set({ is_active: false, is_admin: false })
    .where('id', '=', own.id)
    .execute();

  return holders.filter((holder) => holder !== own);
}
