import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import { databaseTime } from '@/db/clock';
import { type Push, restatePush } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { SYNCED_FIELDS, type SyncedShift } from '@/lib/shifts/synced';
import { after, before, MINUTE } from '@/lib/time/spans';
import { WiwError } from '../api/errors';
import { type Description, describerFor } from '../listeners/describe-shift';
import { notYetMirrored } from '../mirror/contested';
import { shifts } from '../mirror/entities/shifts';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchList, type Reading, readAnswer } from '../mirror/reading';
import type { Delivery } from './delivery';
import { fetchLiveShift } from './live-shift';
import { NoEffect } from './no-effect';
import { bodyOf } from './shift-calls';
import { isAsWanted } from './shift-effects';
import type { ShiftChange } from './shift-update';

const MATCHING_FIELDS = [
  'doctor_id',
  'hospital_id',
  'region_id',
  'position_id',
  'starts_at',
  'ends_at',
  'places',
] as const;

const VISIBLE_FIELDS = SYNCED_FIELDS.filter((field) => field !== 'approved_at' && field !== 'cancelled_at');

/**
 * Creates the shift as a draft, unless an earlier attempt turns out to have done so, and returns its id there. Null
 * for a shift that has been cancelled before When I Work ever had it.
 */
export async function createInWiw(delivery: Delivery, push: Push<SyncedShift>): Promise<number | null> {
  const { api, db } = delivery;

  const earlier = delivery.message.sent_at && (await findReplacement(delivery, push));
  if (earlier) return earlier.rows[0]?.id ?? null;

  const shift = await getShift(db, push.id);
  if (push.now.cancelled_at || shift.cancelled_at) return null;

  const offer = await describeOffer(db, shift);
  const body = { ...(await bodyOf(db, push.now, VISIBLE_FIELDS)), ...offer, published: false };

  const [shown] = readAnswer(shifts, await delivery.send('create shift', { body })).rows;
  if (!shown) throw new WiwError('unreadable', "When I Work's answer did not show the new shift.");

  const { reading, live } = await fetchLiveShift(api, shown.id, await databaseTime(db));
  if (!live || !(await adopt(delivery, push, reading, () => true)))
    throw new NoEffect('does not have the new shift');

  const terms = Object.keys(offer) as (keyof typeof offer)[];
  if (!isSameValue(pick(live, terms), offer))
    throw new NoEffect('did not keep who may take the shift. Put that right there');

  return live.id;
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

/** Looks for a row that is new to the mirror and is this shift in all but its id, and ties the shift to it. */
export async function findReplacement(
  delivery: Delivery,
  push: Push<SyncedShift>,
): Promise<Reading<'wiw_shifts'> | undefined> {
  const { starts_at } = push.now;
  const slot = await fetchList(delivery.api, shifts, {
    start: before(starts_at, MINUTE),
    end: after(starts_at, MINUTE),
  });

  return adopt(delivery, push, slot, (theirs) =>
    isSameValue(pick(theirs, MATCHING_FIELDS), pick(push.now, MATCHING_FIELDS)),
  );
}

function adopt(
  delivery: Delivery,
  push: Push<SyncedShift>,
  reading: Reading<'wiw_shifts'>,
  isIt: (theirs: Pick<SyncedShift, (typeof MATCHING_FIELDS)[number]>) => boolean,
): Promise<Reading<'wiw_shifts'> | undefined> {
  return delivery.asAuthor(async (tx) => {
    await lockMirror(tx);

    const newRows = await notYetMirrored(tx, reading.rows);
    const describe = await describerFor(tx, newRows);
    const row = newRows.find((newRow) => isIt(describe(newRow)));
    if (!row) return undefined;

    const adopted = { ...reading, rows: [row], mentions: [] };
    await tx.updateTable('shifts').set({ wiw_id: row.id }).where('id', '=', push.id).execute();
    if (!push.was) await restatePush(tx, delivery.message, listRemaining(push, describe(row)));
    await ingest(tx, [adopted], { isOwnPush: true });

    return adopted;
  });
}

/** What is left of a creation: to publish and to approve, and whatever When I Work did not take as it was sent. */
function listRemaining(
  { now }: Push<SyncedShift>,
  theirs: Description,
): Pick<Push<SyncedShift>, 'was' | 'fields'> {
  const was = pick({ ...theirs, approved_at: null }, SYNCED_FIELDS);

  return { was, fields: SYNCED_FIELDS.filter((field) => !isAsWanted(was[field], now[field])) };
}

/** @deprecated Use `findReplacement`. */
export const findHeir = findReplacement;
