import { anyOf, upsertMany } from '@/db/bulk';
import type { Tx } from '@/db/transact';
import type { Mirrored } from '../mirror/entity';
import { type Described, idsOf, type Listener, vanishedOf } from './listener';
import { referencesTo } from './references';

/** Of the two statuses only user_status can say "denied". */
const ACCEPTED = 2;

export const timeOffListener: Listener<'wiw_requests'> = {
  table: 'wiw_requests',
  fields: ['user_id', 'start_time', 'end_time', 'user_status'],

  async apply(tx, changes) {
    const requests = await tx
      .selectFrom('wiw_requests')
      .selectAll()
      .where('id', '=', anyOf(idsOf(changes)))
      .execute();
    const periods = await describeTimeOff(tx, requests);
    const approved = periods.map(({ wiw_id }) => ({ id: wiw_id }));

    await upsertMany(tx, 'time_off', periods, { key: 'wiw_id' });
    await tx
      .deleteFrom('time_off')
      .where('wiw_id', '=', anyOf(vanishedOf(changes, approved)))
      .execute();
  },
};

/** Only a request that has been approved is time off. */
export async function describeTimeOff(tx: Tx, requests: Mirrored<'wiw_requests'>[]): Promise<Described[]> {
  const approved = requests.filter(({ user_id, user_status }) => user_status === ACCEPTED && user_id !== 0);

  const person = await referencesTo(
    tx,
    'people',
    approved.map((request) => request.user_id),
  );

  return approved.map((request) => ({
    wiw_id: request.id,
    doctor_id: person(request.user_id),
    starts_at: request.start_time,
    ends_at: request.end_time,
  }));
}
