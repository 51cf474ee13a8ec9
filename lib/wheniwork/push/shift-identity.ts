import type { Push } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { getShift } from '@/lib/shifts/shift';
import { SYNCED_FIELDS, type SyncedShift } from '@/lib/shifts/synced';
import { after, before, MINUTE } from '@/lib/time/spans';
import { WiwError } from '../api/errors';
import { describerFor } from '../listeners/describe-shift';
import { notYetMirrored } from '../mirror/contested';
import { shifts } from '../mirror/entities/shifts';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchList, type Reading, readAnswer } from '../mirror/reading';
import type { Delivery } from './delivery';
import { bodyOf } from './shift-calls';

const MATCHING_FIELDS = [
  'doctor_id',
  'hospital_id',
  'region_id',
  'position_id',
  'starts_at',
  'ends_at',
  'places',
] as const;

/**
 * Creates the shift as a draft, unless an earlier attempt turns out to have done so, and returns its id there. Null
 * for a shift that has been cancelled before When I Work ever had it.
 */
export async function createInWiw(delivery: Delivery, push: Push<SyncedShift>): Promise<number | null> {
  const earlier = delivery.message.sent_at && (await findReplacement(delivery, push));
  if (earlier) return earlier.rows[0]?.id ?? null;

  if (push.now.cancelled_at || (await getShift(delivery.db, push.id)).cancelled_at) return null;

  const fields = SYNCED_FIELDS.filter((field) => field !== 'approved_at' && field !== 'cancelled_at');
  const body = { ...(await bodyOf(delivery.db, push.now, fields)), published: false };

  const reading = readAnswer(shifts, await delivery.send('create shift', { body }));
  const created = await adopt(delivery, push, reading, () => true);
  if (!created?.rows[0]) throw new WiwError('unreadable', "When I Work's answer did not show the new shift.");

  return created.rows[0].id;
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
    await ingest(tx, [adopted], { isOwnPush: true });

    return adopted;
  });
}

/** @deprecated Use `findReplacement`. */
export const findHeir = findReplacement;
