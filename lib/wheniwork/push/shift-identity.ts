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
import type { Errand } from './errand';
import { bodyOf } from './shift-calls';

const LIKENESS = [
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
export async function createInWiw(errand: Errand, push: Push<SyncedShift>): Promise<number | null> {
  const earlier = errand.message.sent_at && (await findHeir(errand, push));
  if (earlier) return earlier.rows[0]?.id ?? null;

  if (push.now.cancelled_at || (await getShift(errand.db, push.id)).cancelled_at) return null;

  const fields = SYNCED_FIELDS.filter((field) => field !== 'approved_at' && field !== 'cancelled_at');
  const body = { ...(await bodyOf(errand.db, push.now, fields)), published: false };

  const reading = readAnswer(shifts, await errand.send('POST', shifts.path, body));
  const created = await adopt(errand, push, reading, () => true);
  if (!created?.rows[0]) throw new WiwError('unreadable', "When I Work's answer did not show the new shift.");

  return created.rows[0].id;
}

/** Looks for a row that is new to the mirror and is this shift in all but its id, and ties the shift to it. */
export async function findHeir(
  errand: Errand,
  push: Push<SyncedShift>,
): Promise<Reading<'wiw_shifts'> | undefined> {
  const { starts_at } = push.now;
  const slot = await fetchList(errand.api, shifts, {
    start: before(starts_at, MINUTE),
    end: after(starts_at, MINUTE),
  });

  return adopt(errand, push, slot, (theirs) => isSameValue(pick(theirs, LIKENESS), pick(push.now, LIKENESS)));
}

function adopt(
  errand: Errand,
  push: Push<SyncedShift>,
  reading: Reading<'wiw_shifts'>,
  isIt: (theirs: Pick<SyncedShift, (typeof LIKENESS)[number]>) => boolean,
): Promise<Reading<'wiw_shifts'> | undefined> {
  return errand.asAuthor(async (tx) => {
    await lockMirror(tx);

    const strangers = await notYetMirrored(tx, reading.rows);
    const describe = await describerFor(tx, strangers);
    const row = strangers.find((stranger) => isIt(describe(stranger)));
    if (!row) return undefined;

    const adopted = { ...reading, rows: [row], mentions: [] };
    await tx.updateTable('shifts').set({ wiw_id: row.id }).where('id', '=', push.id).execute();
    await ingest(tx, [adopted], { isOwnPush: true });

    return adopted;
  });
}
