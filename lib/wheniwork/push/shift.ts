import { databaseTime } from '@/db/clock';
import { markDelivered } from '@/lib/outbox/marks';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, pushOf } from '@/lib/outbox/pushes';
import { getShift } from '@/lib/shifts/shift';
import type { SyncedShift } from '@/lib/shifts/synced';
import { describerFor } from '../listeners/describe-shift';
import { rederive } from '../listeners/notify';
import { shifts } from '../mirror/entities/shifts';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchOne, type Reading } from '../mirror/reading';
import type { Delivery } from './delivery';
import { type Call, callsFor } from './shift-calls';
import { compare } from './shift-comparison';
import { createInWiw, findReplacement } from './shift-identity';

type ShiftReading = Reading<'wiw_shifts'>;

/**
 * Makes When I Work's shift what a change in Locum made ours. It looks first and sends only what is still lacking, so
 * it is safe to repeat. If somebody has changed the same thing over there, it stops and leaves the choice to an admin.
 */
export async function deliverShift(delivery: Delivery): Promise<void> {
  const push = pushOf<SyncedShift>(delivery.message);

  const wiwId = (await getShift(delivery.db, push.id)).wiw_id ?? (await createInWiw(delivery, push));
  if (wiwId === null) return;

  const found = await readLive(delivery, push, wiwId);
  const [live] = found.rows;

  if (!live) {
    // Giving a place back may fold it into an open shift like it, so that its own id goes.
    const isExpected = push.now.cancelled_at || (delivery.message.sent_at && push.now.doctor_id === null);
    if (isExpected) return finish(delivery, [found]);

    await delivery.asFound((tx) => ingest(tx, [found], { isOwnPush: true }));
    throw new Undeliverable('The shift has been deleted in When I Work.');
  }

  const theirs = await delivery.asFound(async (tx) => {
    // After an attempt of our own, what has changed there is most likely our doing.
    if (delivery.message.sent_at) await lockMirror(tx);
    else await ingest(tx, [found]);

    return (await describerFor(tx, [live]))(live);
  });

  const { lacking, conflict } = compare(push, theirs);
  if (conflict) throw new Undeliverable('It was changed in When I Work meanwhile.', conflict);

  // A place taken there leaves the same count as one assigned here, but is not the same place.
  const isFewer = push.was && push.now.places < push.was.places;
  if (isFewer && !delivery.message.sent_at && theirs.places === push.now.places) {
    throw new Undeliverable('A place went in When I Work too. Check how many should still be open.', {
      places: theirs.places,
    });
  }

  const calls = await callsFor(delivery, { push, lacking, live });
  const answers = calls.length === 0 ? [found] : await perform(delivery, push, calls);

  await finish(delivery, answers);
}

async function perform(delivery: Delivery, push: Push<SyncedShift>, calls: Call[]): Promise<ShiftReading[]> {
  const readings: ShiftReading[] = [];

  for (const call of calls) {
    const wiwId = (await getShift(delivery.db, push.id)).wiw_id ?? 0;
    const answer = await call(wiwId);
    if (answer) readings.push(answer);

    // An answer need not show the shift, or show it under the same id.
    if (!answer?.rows.some((row) => row.id === wiwId)) readings.push(await readLive(delivery, push, wiwId));
  }

  return readings;
}

/** The shift as When I Work has it now, followed to its new id if assigning it gave it one. */
async function readLive(delivery: Delivery, push: Push<SyncedShift>, wiwId: number): Promise<ShiftReading> {
  const reading = await fetchOne(delivery.api, shifts, wiwId, await databaseTime(delivery.db));
  if (reading.unreadable.length > 0) throw new Undeliverable(`When I Work's shift ${wiwId} cannot be read.`);

  const mayBeReplaced =
    reading.rows.length === 0 && push.fields.includes('doctor_id') && push.now.doctor_id !== null;
  const replacement = mayBeReplaced && (await findReplacement(delivery, push));

  return replacement ? { ...replacement, gone: reading.gone } : reading;
}

/** One transaction, so that from the moment when the change stops being shielded, the mirror shows it. */
function finish(delivery: Delivery, readings: ShiftReading[]): Promise<void> {
  const { id } = pushOf(delivery.message);

  return delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    await markDelivered(tx, delivery.message);

    // Only the last word on each row, so that no state on the way there reaches the core shift.
    await ingest(tx, lastWordOf(readings), { isOwnPush: true });

    const { wiw_id } = await getShift(tx, id);
    if (wiw_id) await rederive(tx, 'wiw_shifts', [wiw_id]);
  });
}

function lastWordOf(readings: ShiftReading[]): ShiftReading[] {
  return readings.map((reading, index) => {
    const later = readings
      .slice(index + 1)
      .flatMap(({ rows, gone }) => [...rows.map((row) => row.id), ...gone]);

    return { ...reading, rows: reading.rows.filter((row) => !later.includes(row.id)) };
  });
}
