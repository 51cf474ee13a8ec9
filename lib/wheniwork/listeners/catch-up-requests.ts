import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import { TIME_OFF_STATUS } from '../mirror/entities/requests';
import { lockMirror } from '../mirror/ingest';
import { availabilityListener } from './availability';
import { followBids } from './bids';
import { asChanges } from './listener';
import { followSwaps } from './swaps';
import { timeOffListener, timeOffTypeListener } from './time-off';

/**
 * Listeners hear only of changes. This takes in what they could not: a request that was read before its shift or its
 * doctor, or by a release that only mirrored it, and availability that was removed while Locum ran alone.
 */
export async function catchUpRequests(tx: Tx): Promise<void> {
  await lockMirror(tx);

  const timeOff = await tx
    .selectFrom('wiw_requests')
    .select('id')
    .where(
      sql<boolean>`(
        user_status = ${TIME_OFF_STATUS.pending}
        or id in (select wiw_id from time_off where time_zone is null and ends_at > now())
      )`,
    )
    .execute();

  const availability = await tx
    .selectFrom('wiw_availability_events')
    .select('id')
    .where(sql<boolean>`not exists (select from availability where wiw_id = wiw_availability_events.id)`)
    .execute();

  await followSwaps(tx);
  await followBids(tx);
  await timeOffTypeListener.apply(tx, [], {});
  await timeOffListener.apply(
    tx,
    asChanges(
      'wiw_requests',
      timeOff.map(({ id }) => id),
    ),
    {},
  );
  await availabilityListener.apply(
    tx,
    asChanges(
      'wiw_availability_events',
      availability.map(({ id }) => id),
    ),
    {},
  );
}
