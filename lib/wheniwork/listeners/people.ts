import { sql } from 'kysely';
import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { emailAddressOf } from '@/lib/people/email-address';
import type { Mirrored } from '../mirror/entity';
import { idsOf, type Listener, vanishedOf } from './listener';
import { allOf, deactivate, referencesTo } from './references';

type User = Mirrored<'wiw_users'>;

const EMPLOYEE = 3;

export const peopleListener: Listener<'wiw_users'> = {
  table: 'wiw_users',
  fields: [
    'role',
    'email',
    'first_name',
    'last_name',
    'employee_code',
    'positions',
    'locations',
    'activated',
    'is_active',
    'is_hidden',
    'is_deleted',
  ],

  async apply(tx, changes) {
    const ids = anyOf(idsOf(changes));
    const users = await tx.selectFrom('wiw_users').selectAll().where('id', '=', ids).orderBy('id').execute();

    await linkByEmail(tx, users.filter(isActive));

    const position = await referencesTo(
      tx,
      'positions',
      users.flatMap((user) => user.positions),
    );
    const region = await referencesTo(
      tx,
      'regions',
      users.flatMap((user) => user.locations),
    );

    // Otherwise anyone who can edit users in When I Work could have a Locum admin's sign-in links sent to them.
    const admins = await tx
      .selectFrom('people')
      .select(['wiw_id', 'email'])
      .where('is_admin', '=', true)
      .execute();
    const adminEmails = new Map(admins.map((admin) => [admin.wiw_id, admin.email]));

    const people = users.map((user) => ({
      wiw_id: user.id,
      name: `${user.first_name.trim()} ${user.last_name.trim()}`.trim() || user.email,
      last_name: user.last_name.trim(),
      employee_code: user.employee_code.trim(),
      email: adminEmails.get(user.id) ?? emailAddressOf(user.email),
      is_active: isActive(user),
      is_doctor: user.role === EMPLOYEE,
      is_hidden: user.is_hidden,
      position_ids: allOf(position, user.positions),
      region_ids: allOf(region, user.locations),
    }));

    await upsertMany(tx, 'people', people, { key: 'wiw_id' });
    await deactivate(tx, 'people', vanishedOf(changes, users));
  },
};

function isActive(user: User): boolean {
  return user.activated && user.is_active && !user.is_deleted;
}

/** Someone who was added in Locum first, such as the first admin, becomes the same person as their user. */
async function linkByEmail(tx: Tx, users: User[]): Promise<void> {
  const given = users.map((user) => ({ id: user.id, email: emailAddressOf(user.email) }));

  await sql`
    update people set wiw_id = given.id
    from json_to_recordset(${JSON.stringify(given)}) given (id bigint, email text)
    where people.wiw_id is null and people.is_active and people.email = given.email
      and not exists (select from people linked where linked.wiw_id = given.id)
  `.execute(tx);
}
