import { sql } from 'kysely';
import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { log } from '@/lib/log';
import { HOW_TO_MAKE_AN_ADMIN } from '@/lib/people/add-admin';
import { parseEmailAddress } from '@/lib/people/email-address';
import { listAdminsWhoCanSignIn } from '@/lib/people/person';
import { changingAddresses } from '@/lib/people/sign-in-address/change-address';
import { groupBy } from '@/lib/records';
import type { Mirrored } from '../mirror/entity';
import { hasImported } from '../scans/runs';
import { guardAddresses } from './addresses';
import { type Described, type Listener, listChangedIds, listVanishedIds } from './listener';
import { deactivate, loadReferences, resolveAll } from './references';

type User = Mirrored<'wiw_users'>;

const EMPLOYEE = 3;

export const peopleListener: Listener<'wiw_users'> = {
  table: 'wiw_users',
  fields: [
    'role',
    'email',
    'first_name',
    'last_name',
    'phone_number',
    'employee_code',
    'positions',
    'locations',
    'activated',
    'is_active',
    'is_hidden',
    'is_deleted',
  ],

  async apply(tx, changes) {
    const ids = anyOf(listChangedIds(changes));
    const users = await tx.selectFrom('wiw_users').selectAll().where('id', '=', ids).orderBy('id').execute();
    const hadAdmin = (await listAdminsWhoCanSignIn(tx)).length > 0;

    await linkByEmail(tx, users.filter(isActive));

    const known = await tx.selectFrom('people').select('id').where('wiw_id', '=', ids).execute();
    const people = await describePeople(tx, users);

    await changingAddresses(
      tx,
      known.map(({ id }) => id),
      () => upsertMany(tx, 'people', people, { key: 'wiw_id' }),
    );
    await deactivate(tx, 'people', listVanishedIds(changes, users));
    await guardAddresses(tx, changes, users);

    if (hadAdmin && (await listAdminsWhoCanSignIn(tx)).length === 0)
      log.error(
        `After a change in When I Work, no admin can sign in. To make one, run: ${HOW_TO_MAKE_AN_ADMIN}`,
      );
  },
};

export async function describePeople(tx: Tx, users: User[]): Promise<Described[]> {
  const position = await loadReferences(
    tx,
    'positions',
    users.flatMap((user) => user.positions),
  );
  const region = await loadReferences(
    tx,
    'regions',
    users.flatMap((user) => user.locations),
  );

  // Locked, since an admin may be adopting an address or stepping down at this moment.
  const admins = await tx
    .selectFrom('people')
    .select(['wiw_id', 'email'])
    .where('is_admin', '=', true)
    .where('wiw_id', '=', anyOf(users.map(({ id }) => id)))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();

  return users.map((user) => {
    const given = parseEmailAddress(user.email);

    // Otherwise anyone who can edit users in When I Work could have a Locum admin's sign-in links sent to them.
    const { email } = admins.find((admin) => admin.wiw_id === user.id) ?? { email: given };

    return {
      wiw_id: user.id,
      name: joinName(user),
      last_name: user.last_name.trim(),
      employee_code: user.employee_code.trim(),
      phone: user.phone_number.trim(),
      email,
      new_email: given === email ? null : given,
      is_active: isActive(user),
      is_doctor: user.role === EMPLOYEE,
      is_hidden: user.is_hidden,
      position_ids: resolveAll(position, user.positions),
      region_ids: resolveAll(region, user.locations),
    };
  });
}

function isActive(user: User): boolean {
  return user.activated && user.is_active && !user.is_deleted;
}

/**
 * Someone who was added in Locum first, such as the first admin, becomes the same person as their user. Of two users
 * with their address, neither is known to be them. Nor, after the first import, is one of another name known to be an
 * admin or a manager, who may have left the address to a successor.
 */
async function linkByEmail(tx: Tx, users: User[]): Promise<void> {
  const given = [...groupBy(users, (user) => parseEmailAddress(user.email))].flatMap(
    ([email, [user, another]]) => (user && !another ? { id: user.id, email, name: joinName(user) } : []),
  );

  await sql`
    update people set wiw_id = given.id
    from json_to_recordset(${JSON.stringify(given)}) given (id bigint, email text, name text)
    where people.wiw_id is null and people.is_active and people.email = given.email
      and not exists (select from people linked where linked.wiw_id = given.id)
      and (
        ${!(await hasImported(tx))} or lower(people.name) = lower(given.name)
        or not (people.is_admin or cardinality(people.managed_hospital_ids) > 0)
      )
  `.execute(tx);
}

function joinName({ first_name, last_name, email }: User): string {
  return `${first_name.trim()} ${last_name.trim()}`.trim() || email;
}
