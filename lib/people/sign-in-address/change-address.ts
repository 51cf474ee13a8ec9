import { anyOf } from '@/db/bulk';
import { lock } from '@/db/locks';
import type { Tx } from '@/db/transact';
import { type DirectoryRefusal, decline } from '@/lib/company/refusals';
import { notifyPeople } from '@/lib/notices/notify';
import { findPerson, listActiveWithEmail, type Person } from '../person';

/** Makes an admin's new address in When I Work the one that they sign in with. `email` is the one that was checked. */
export async function adoptNewAddress(
  tx: Tx,
  personId: number,
  email: string,
): Promise<Person | DirectoryRefusal> {
  await lock(tx, 'people');

  if ((await findPerson(tx, personId))?.new_email !== email) return decline('changed');
  if ((await listActiveWithEmail(tx, email)).length > 0) return decline('email_taken');

  const adopted = await changingAddresses(tx, [personId], () =>
    tx
      .updateTable('people')
      .set({ email, new_email: null })
      .where('id', '=', personId)
      .where('new_email', '=', email)
      .returningAll()
      .executeTakeFirst(),
  );

  return adopted ?? decline('changed');
}

/** A new address ends a calendar feed, and a calendar does not say so. This tells those whose feed `change` ends. */
export async function changingAddresses<T>(
  tx: Tx,
  personIds: number[],
  change: () => Promise<T>,
): Promise<T> {
  const listSubscribers = async (): Promise<number[]> => {
    const feeds = await tx
      .selectFrom('calendar_feeds')
      .select('person_id')
      .where('person_id', '=', anyOf(personIds))
      .where('fetched_at', 'is not', null)
      .execute();

    return feeds.map(({ person_id }) => person_id);
  };

  const subscribers = await listSubscribers();
  const result = await change();
  const remaining = subscribers.length > 0 ? await listSubscribers() : [];

  // Someone who has been deactivated is in no audience.
  await notifyPeople(
    tx,
    subscribers
      .filter((id) => !remaining.includes(id))
      .map((doctor) => ({ kind: 'feed-ended', to: { doctor }, about: {} })),
  );

  return result;
}
