// Keeps an address that moves between When I Work's users from taking an account along with it.
import { sql } from 'kysely';
import { updateMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { notifyPeople } from '@/lib/notices/notify';
import { parseEmailAddress } from '@/lib/people/email-address';
import { listAddressTroubles } from '@/lib/people/sign-in-address/troubles';
import { groupBy } from '@/lib/records';
import type { Change } from '../mirror/changes';
import type { Mirrored } from '../mirror/entity';
import { findLastCompleteRun } from '../scans/runs';

type User = Mirrored<'wiw_users'>;

/** Call it once the people have been brought into line with `users`. */
export async function guardAddresses(tx: Tx, changes: Change[], users: User[]): Promise<void> {
  await endSessionsOfNewcomers(tx, changes, users);
  await withdrawReassignedAddresses(tx);
  await tellOffice(tx);
}

/** Until Locum heard of it, whoever had been given an address could sign in as its earlier owner. */
async function endSessionsOfNewcomers(tx: Tx, changes: Change[], users: User[]): Promise<void> {
  const changesById = new Map(changes.map((change) => [change.record_id, change]));

  // `updated_at` may be of a later edit. All that is known is that the last scan still saw the old address.
  const runs = [await findLastCompleteRun(tx, 'shifts'), await findLastCompleteRun(tx, 'entities')];
  const lastScanAt = new Date(Math.max(...runs.map((run) => run?.started_at.getTime() ?? 0)));

  const given = users.flatMap(({ id, email, created_at, updated_at, is_deleted }) => {
    const was = changesById.get(id)?.was;
    if (was && !('email' in was)) return [];

    const since = was ? new Date(Math.min(Number(lastScanAt), Number(updated_at))) : created_at;
    const until = !was && is_deleted ? updated_at : null;

    return { id, email: parseEmailAddress(email), since, until };
  });

  await sql`
    with newcomers as (
      select people.id as person_id, people.email, since, until
      from json_to_recordset(${JSON.stringify(given)}) given (id bigint, email text, since timestamptz, until timestamptz)
      join people on people.email = given.email and people.wiw_id is distinct from given.id
    )
    delete from sessions using newcomers
    where sessions.person_id = newcomers.person_id
      and started_at between coalesce(since, '-infinity') and coalesce(until + interval '1 second', 'infinity')
  `.execute(tx);
}

/** An admin keeps an address that their user has left only until another user has it, active or not. */
async function withdrawReassignedAddresses(tx: Tx): Promise<void> {
  const [admins, users] = [
    await tx.selectFrom('people').select(['id', 'wiw_id', 'email']).where('is_admin', '=', true).execute(),
    await tx.selectFrom('wiw_users').select(['id', 'email']).execute(),
  ];
  const usersByAddress = groupBy(users, ({ email }) => parseEmailAddress(email));

  const earlierOwners = admins.filter(
    ({ wiw_id, email }) => wiw_id && email && usersByAddress.get(email)?.every(({ id }) => id !== wiw_id),
  );

  await updateMany(
    tx,
    'people',
    earlierOwners.map(({ id }) => ({ id, email: null })),
  );
}

async function tellOffice(tx: Tx): Promise<void> {
  const troubles = await listAddressTroubles(tx);

  await notifyPeople(
    tx,
    troubles.map(({ key }) => ({
      kind: 'address-trouble',
      to: 'office',
      about: { key },
      onceKey: `address ${key}`,
    })),
  );
}
