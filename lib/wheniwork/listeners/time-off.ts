import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import { getCompany } from '@/lib/company/company';
import { groupBy, isSameValue } from '@/lib/records';
import { listTimeOffPushes } from '@/lib/time-off/synced';
import { TIME_OFF_STATUS } from '../mirror/entities/requests';
import type { Mirrored } from '../mirror/entity';
import { type Described, type Listener, listChangedIds } from './listener';
import { loadReferences } from './references';
import { chooseEnd, followTimeOffRequests } from './time-off-requests';
import { loadUserZones } from './user-zones';

export const timeOffListener: Listener<'wiw_requests'> = {
  table: 'wiw_requests',
  fields: ['user_id', 'start_time', 'end_time', 'user_status'],

  async apply(tx, changes) {
    const ids = await withoutUndelivered(tx, listChangedIds(changes));
    if (ids.length === 0) return;

    const requests = await tx.selectFrom('wiw_requests').selectAll().where('id', '=', anyOf(ids)).execute();
    const periods = await describeTimeOff(tx, requests);
    const approved = new Set(periods.map(({ wiw_id }) => wiw_id));

    await upsertMany(tx, 'time_off', periods, { key: 'wiw_id' });
    await tx
      .deleteFrom('time_off')
      .where('wiw_id', '=', anyOf(ids.filter((id) => !approved.has(id))))
      .execute();

    await followTimeOffRequests(tx, ids, requests);
    await linkToRequests(tx, ids);
    await giveZones(tx, requests);
  },
};

export const timeOffTypeListener: Listener<'wiw_request_types'> = {
  table: 'wiw_request_types',
  fields: ['name', 'enabled', 'is_deleted'],

  async apply(tx) {
    const types = await tx
      .selectFrom('wiw_request_types')
      .select('name')
      .where('enabled', '=', true)
      .where('is_deleted', '=', false)
      .where((eb) => eb.fn<string>('trim', ['name']), '<>', '')
      .orderBy('id')
      .execute();
    const time_off_types = [...new Set(types.map(({ name }) => name.trim()))];

    if (types.length > 0 && !isSameValue(time_off_types, (await getCompany(tx)).time_off_types))
      await tx.updateTable('company').set({ time_off_types }).execute();
  },
};

/**
 * A decision that is still on its way to When I Work is not undone by hearing how things stood before it. The locks
 * wait for one that is being made.
 */
async function withoutUndelivered(tx: Tx, wiwIds: number[]): Promise<number[]> {
  await tx
    .selectFrom('time_off')
    .select('id')
    .where('wiw_id', '=', anyOf(wiwIds))
    .orderBy('id')
    .forUpdate()
    .execute();

  const requests = await tx
    .selectFrom('requests')
    .select(['id', 'wiw_id'])
    .where('kind', '=', 'time_off')
    .where('wiw_id', '=', anyOf(wiwIds))
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();

  const pushes = await listTimeOffPushes(
    tx,
    requests.map(({ id }) => id),
  );
  const waiting = requests.filter(({ id }) => pushes.some((push) => push.id === id));

  return wiwIds.filter((wiwId) => !waiting.some(({ wiw_id }) => wiw_id === wiwId));
}

async function linkToRequests(tx: Tx, wiwIds: number[]): Promise<void> {
  await tx
    .updateTable('time_off')
    .from('requests')
    .set((eb) => ({ request_id: eb.ref('requests.id'), time_zone: eb.ref('requests.time_zone') }))
    .whereRef('requests.wiw_id', '=', 'time_off.wiw_id')
    .where('requests.kind', '=', 'time_off')
    .where('time_off.wiw_id', '=', anyOf(wiwIds))
    .where('time_off.request_id', 'is', null)
    .execute();
}

/** Time off that was made here keeps the zone that it was meant in. */
async function giveZones(tx: Tx, requests: Mirrored<'wiw_requests'>[]): Promise<void> {
  const findZone = await loadUserZones(tx);

  for (const [time_zone, inZone] of groupBy(requests, ({ user_id }) => findZone(user_id))) {
    await tx
      .updateTable('time_off')
      .set({ time_zone })
      .where('wiw_id', '=', anyOf(inZone.map(({ id }) => id)))
      .where('time_zone', 'is', null)
      .execute();
  }
}

/** Only a request that has been approved is time off. */
export async function describeTimeOff(tx: Tx, requests: Mirrored<'wiw_requests'>[]): Promise<Described[]> {
  const approved = requests.filter(
    ({ user_id, user_status }) => user_status === TIME_OFF_STATUS.accepted && user_id !== 0,
  );

  const person = await loadReferences(
    tx,
    'people',
    approved.map((request) => request.user_id),
  );

  const stored = await tx
    .selectFrom('time_off')
    .select(['wiw_id', 'ends_at'])
    .where('wiw_id', '=', anyOf(approved.map(({ id }) => id)))
    .execute();
  const ends = new Map(stored.map(({ wiw_id, ends_at }) => [wiw_id, ends_at]));

  return approved.map((request) => ({
    wiw_id: request.id,
    doctor_id: person(request.user_id),
    starts_at: request.start_time,
    ends_at: chooseEnd(request.end_time, ends.get(request.id)),
  }));
}
