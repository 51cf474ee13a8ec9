import { type Push, restatePush } from '@/lib/outbox/pushes';
import { isSameValue, pick } from '@/lib/records';
import { SYNCED_FIELDS, type SyncedShift } from '@/lib/shifts/synced';
import { after, before, MINUTE } from '@/lib/time/spans';
import { type Description, loadShiftDescriber } from '@/lib/wheniwork/listeners/describe-shift';
import { notYetMirrored } from '@/lib/wheniwork/mirror/contested';
import { shifts } from '@/lib/wheniwork/mirror/entities/shifts';
import { ingest, lockMirror } from '@/lib/wheniwork/mirror/ingest';
import { fetchList, type Reading } from '@/lib/wheniwork/mirror/reading';
import type { Delivery } from '../delivery';
import { isAsWanted } from './effects';

const MATCHING_FIELDS = [
  'doctor_id',
  'hospital_id',
  'region_id',
  'position_id',
  'starts_at',
  'ends_at',
  'places',
] as const;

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
    const describe = await loadShiftDescriber(tx, newRows);
    const row = newRows.find((newRow) => isIt(describe(newRow)));
    if (!row) return undefined;

    const adopted = { ...reading, rows: [row], mentions: [] };
    await tx.updateTable('shifts').set({ wiw_id: row.id }).where('id', '=', push.id).execute();
    if (!push.was) await restatePush(tx, delivery.message, listRemaining(push, describe(row), SYNCED_FIELDS));
    await ingest(tx, [adopted], { isOwnPush: true });

    return adopted;
  });
}

/** What is left of a creation: to publish and to approve, and whatever When I Work did not take as it was sent. */
export function listRemaining(
  { now }: Push<SyncedShift>,
  theirs: Description,
  ours: readonly (keyof SyncedShift)[],
): Pick<Push<SyncedShift>, 'was' | 'fields'> {
  const was = pick({ ...theirs, approved_at: null }, SYNCED_FIELDS);

  // A push that an earlier release queued has fewer fields.
  return { was, fields: ours.filter((field) => field in now && !isAsWanted(was[field], now[field])) };
}
