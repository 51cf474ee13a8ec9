import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import { type Push, restatePush } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { SYNCED_FIELDS, type SyncedShift } from '@/lib/shifts/synced';
import { WiwError } from '../api/errors';
import { loadShiftDescriber } from '../listeners/describe-shift';
import { shifts } from '../mirror/entities/shifts';
import { ingest, lockMirror } from '../mirror/ingest';
import { readAnswer } from '../mirror/reading';
import type { Delivery } from './delivery';
import { NoEffect } from './no-effect';
import { buildShiftBody } from './shift-calls';
import type { ShiftChange } from './shifts/build-update';
import { fetchLiveShift } from './shifts/live-shift';
import { findReplacement, listRemaining } from './shifts/replacement';

const VISIBLE_FIELDS = SYNCED_FIELDS.filter((field) => field !== 'approved_at' && field !== 'cancelled_at');

/**
 * Creates the shift as a draft, unless an earlier attempt turns out to have done so, and returns its id there. Null
 * for a shift that has been cancelled before When I Work ever had it.
 */
export async function createInWiw(delivery: Delivery, push: Push<SyncedShift>): Promise<number | null> {
  const { db } = delivery;

  const shift = await getShift(db, push.id);
  if (shift.wiw_id) return confirmCreation(delivery, push, shift.wiw_id, ['is_published', 'approved_at']);

  const earlier = delivery.message.sent_at && (await findReplacement(delivery, push));
  if (earlier) return earlier.rows[0]?.id ?? null;

  if (push.now.cancelled_at || shift.cancelled_at) return null;

  const body = {
    ...(await buildShiftBody(db, push.now, VISIBLE_FIELDS)),
    ...(await describeOffer(db, shift)),
    published: false,
  };

  const [shown] = readAnswer(shifts, await delivery.send('create shift', { body })).rows;
  if (!shown) throw new WiwError('unreadable', "When I Work's answer did not show the new shift.");

  // Before reading it back, which may fail.
  await link(delivery, push, shown.id);

  return confirmCreation(delivery, push, shown.id, SYNCED_FIELDS);
}

/** `ours` are the fields that may still be sent. After an earlier attempt, others may have been edited over there. */
async function confirmCreation(
  delivery: Delivery,
  push: Push<SyncedShift>,
  wiwId: number,
  ours: readonly (keyof SyncedShift)[],
): Promise<number> {
  const { api, db } = delivery;
  const offer = await describeOffer(db, await getShift(db, push.id));
  const { reading, live } = await fetchLiveShift(api, wiwId, await databaseTime(db));

  if (!live) {
    await link(delivery, push, null);
    throw new NoEffect('does not have the new shift');
  }

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    await restatePush(
      tx,
      delivery.message,
      listRemaining(push, (await loadShiftDescriber(tx, [live]))(live), ours),
    );
    await ingest(tx, [{ ...reading, mentions: [] }], { isOwnPush: true });
  });

  const terms = Object.keys(offer) as (keyof typeof offer)[];
  if (!isSameValue(pick(live, terms), offer))
    throw new NoEffect('did not keep who may take the shift. Put that right there');

  return wiwId;
}

function link({ asAuthor }: Delivery, { id }: Push<SyncedShift>, wiw_id: number | null): Promise<void> {
  return asAuthor(async (tx) => {
    await lockMirror(tx);
    await tx.updateTable('shifts').set({ wiw_id }).where('id', '=', id).execute();
  });
}

/** A shift has such terms only if it is a place that was split off an imported one. */
async function describeOffer(db: Db, { offered_to, needs_approval, is_shared }: Shift): Promise<ShiftChange> {
  const users = await db
    .selectFrom('people')
    .select('wiw_id')
    .where('id', '=', anyOf(offered_to ?? []))
    .orderBy('wiw_id')
    .execute();

  return {
    ...(users.length > 0 && { linked_users: users.flatMap(({ wiw_id }) => wiw_id ?? []) }),
    ...(needs_approval && { requires_openshift_approval: true }),
    ...(is_shared && { is_shared }),
  };
}

/** @deprecated Use `findReplacement` from ./shifts/replacement. */
export const findHeir = findReplacement;
