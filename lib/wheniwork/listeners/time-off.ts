import { anyOf, upsertMany } from '@/db/bulk';
import { idsOf, type Listener, vanishedOf } from './listener';
import { referencesTo } from './references';

/** Of the two statuses only user_status can say "denied". */
const ACCEPTED = 2;

export const timeOffListener: Listener<'wiw_requests'> = {
  table: 'wiw_requests',
  fields: ['user_id', 'start_time', 'end_time', 'user_status'],

  async apply(tx, changes) {
    const approved = await tx
      .selectFrom('wiw_requests')
      .selectAll()
      .where('id', '=', anyOf(idsOf(changes)))
      .where('user_status', '=', ACCEPTED)
      .where('user_id', '<>', 0)
      .execute();

    const person = await referencesTo(
      tx,
      'people',
      approved.map((request) => request.user_id),
    );

    const periods = approved.map((request) => ({
      wiw_id: request.id,
      doctor_id: person(request.user_id),
      starts_at: request.start_time,
      ends_at: request.end_time,
    }));

    await upsertMany(tx, 'time_off', periods, { key: 'wiw_id' });
    await tx
      .deleteFrom('time_off')
      .where('wiw_id', '=', anyOf(vanishedOf(changes, approved)))
      .execute();
  },
};
