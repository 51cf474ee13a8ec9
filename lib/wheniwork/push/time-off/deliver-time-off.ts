import { getRequest, type RequestState } from '@/lib/doctor-requests/request';
import { markDelivered } from '@/lib/outbox/marks';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, readPush } from '@/lib/outbox/pushes';
import type { SyncedTimeOff } from '@/lib/time-off/synced';
import { asChanges } from '@/lib/wheniwork/listeners/listener';
import { timeOffListener } from '@/lib/wheniwork/listeners/time-off';
import { TIME_OFF_STATUS } from '@/lib/wheniwork/mirror/entities/requests';
import type { Mirrored } from '@/lib/wheniwork/mirror/entity';
import { ingest, lockMirror } from '@/lib/wheniwork/mirror/ingest';
import type { Reading } from '@/lib/wheniwork/mirror/reading';
import type { Delivery } from '../delivery';
import { NoEffect } from '../no-effect';
import { createTimeOff, findEarlier } from './identity';
import { isAt, readTimeOff } from './live-time-off';

type Row = Mirrored<'wiw_requests'>;

const { pending, cancelled, accepted, denied } = TIME_OFF_STATUS;

const STATUSES: Record<RequestState, number> = {
  pending,
  approved: accepted,
  declined: denied,
  withdrawn: cancelled,
  expired: cancelled,
};

/**
 * Gives When I Work the outcome of a time-off request: new time off for one that was made here, or else the decision.
 * It looks before it writes and after, so it is safe to repeat.
 */
export async function deliverTimeOff(delivery: Delivery): Promise<void> {
  const push = readPush<SyncedTimeOff>(delivery.message);
  const request = await getRequest(delivery.db, push.id);

  // Time off that was called off before When I Work had it need not be made there.
  const wiwId =
    request.wiw_id ??
    (await findEarlier(delivery, request, push.now)) ??
    (request.state === 'approved' ? await createTimeOff(delivery, request, push.now) : undefined);
  const reading = wiwId ? await decide(delivery, push, wiwId) : undefined;

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    await markDelivered(tx, delivery.message);
    if (!reading || !wiwId) return;

    await ingest(tx, [reading], { isOwnPush: true });
    await timeOffListener.apply(tx, asChanges('wiw_requests', [wiwId]), {});
  });
}

async function decide(
  delivery: Delivery,
  push: Push<SyncedTimeOff>,
  wiwId: number,
): Promise<Reading<'wiw_requests'>> {
  const wanted = STATUSES[push.now.state];

  const found = await readTimeOff(delivery, wiwId);
  const [live] = found.rows;
  const isOver = !live || ![pending, accepted].includes(live.user_status);
  if (wanted === accepted ? live?.user_status === accepted : isOver) return found;

  const conflict = findConflict(push, live);

  if (conflict) {
    // So that "Keep When I Work's version" keeps the one that it has now.
    await delivery.asFound((tx) => ingest(tx, [found]));
    throw new Undeliverable(conflict);
  }

  await delivery.send('decide time off', { id: wiwId, body: { status: wanted } });

  const afterwards = await readTimeOff(delivery, wiwId);
  if (afterwards.rows[0]?.user_status === live?.user_status)
    throw new NoEffect('did not record the decision');

  return afterwards;
}

function findConflict({ was, now }: Push<SyncedTimeOff>, live?: Row): string | undefined {
  if (!live) return 'The time off has been deleted in When I Work.';
  if (!isAt(live, now)) return 'Its dates were changed in When I Work meanwhile.';

  const isAsExpected =
    live.user_status === pending || (live.user_status === accepted && was?.state === 'approved');

  return isAsExpected ? undefined : 'It was decided differently in When I Work meanwhile.';
}
