import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { groupBy } from '@/lib/records';
import { type Person, sharedAddressWords } from '../person';

/** Something about sign-in addresses that only the office can put right. */
export interface AddressTrouble {
  /** The same for as long as the trouble is. */
  key: string;
  people: Person[];
  sentence: string;
}

export async function listAddressTroubles(db: Db): Promise<AddressTrouble[]> {
  const people = await db
    .selectFrom('people')
    .selectAll()
    .where('is_active', '=', true)
    .where(
      sql<boolean>`(
        new_email is not null or (is_admin and email is null and wiw_id is not null)
        or email in (select email from people where is_active group by email having count(*) > 1)
      )`,
    )
    .orderBy('id')
    .limit(1000)
    .execute();

  const sharing = [...groupBy(people, ({ email }) => email)].filter(
    ([email, group]) => email && group.length > 1,
  );

  return [
    ...sharing.map(([, group]) => describeShared(group)),
    ...people.filter(({ new_email }) => new_email).map(describeUnconfirmed),
    ...people.filter(({ email, new_email }) => !email && !new_email).map(describeMissing),
  ];
}

function describeShared(people: Person[]): AddressTrouble {
  return {
    key: `shared by ${people.map(({ id }) => id).join(' ')}`,
    people,
    sentence: sharedAddressWords(people[0]?.email ?? '', people),
  };
}

function describeUnconfirmed(admin: Person): AddressTrouble {
  const { id, name, email, new_email } = admin;

  const meanwhile = email
    ? `Until that is confirmed here, they sign in with ${email}.`
    : 'They cannot sign in until that is confirmed here: they have no other, or it has gone to someone else.';

  return {
    key: `${id} moves from ${email} to ${new_email}`,
    people: [admin],
    sentence: `When I Work has a new address for the admin ${name}: ${new_email}. ${meanwhile}`,
  };
}

function describeMissing(admin: Person): AddressTrouble {
  return {
    key: `${admin.id} has none`,
    people: [admin],
    sentence: `The admin ${admin.name} has no address of their own, and cannot sign in.`,
  };
}
