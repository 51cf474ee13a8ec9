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
 *
 * Each kind has a transaction of its own, since locking one kind after another could deadlock with a decision.
 */
export async function catchUpRequests(
  write: (work: (tx: Tx) => Promise<void>) => Promise<unknown>,
): Promise<void> {
  for (const follow of [followSwaps, followBids, followTimeOff, followAvailability])
    await write((tx) => lockMirror(tx).then(() => follow(tx)));
}

async function followTimeOff(tx: Tx): Promise<void> {
  const lackingZone = tx
    .selectFrom('time_off')
    .select('wiw_id')
    .where('time_zone', 'is', null)
    .where('ends_at', '>', tx.fn<Date>('now'));

  const requests = await tx
    .selectFrom('wiw_requests')
    .select('id')
    .where((eb) => eb('user_status', '=', TIME_OFF_STATUS.pending).or('id', 'in', lackingZone))
    .execute();
  const ids = requests.map(({ id }) => id);

  await timeOffTypeListener.apply(tx, [], {});
  await timeOffListener.apply(tx, asChanges('wiw_requests', ids), {});
}

async function followAvailability(tx: Tx): Promise<void> {
  const events = await tx
    .selectFrom('wiw_availability_events')
    .select('id')
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('availability')
            .select('availability.id')
            .whereRef('wiw_id', '=', 'wiw_availability_events.id'),
        ),
      ),
    )
    .execute();
  const ids = events.map(({ id }) => id);

  await availabilityListener.apply(tx, asChanges('wiw_availability_events', ids), {});
}
