import { databaseTime } from '@/db/clock';
import { markDelivered } from '@/lib/outbox/marks';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, readPush, reloadPush } from '@/lib/outbox/pushes';
import { getShift } from '@/lib/shifts/shift';
import type { SyncedShift } from '@/lib/shifts/synced';
import { loadShiftDescriber } from '../listeners/describe-shift';
import { rederive } from '../listeners/notify';
import { ingest, lockMirror } from '../mirror/ingest';
import type { Reading } from '../mirror/reading';
import type { Delivery } from './delivery';
import { planSteps, type Step, sendStep } from './shift-calls';
import { compare } from './shift-comparison';
import { createInWiw } from './shift-identity';
import { assignOnePlace, isOfOnePlace } from './shifts/assign-one-place';
import { checkEffect } from './shifts/effects';
import { fetchLiveShift, type LiveReading, type LiveShift } from './shifts/live-shift';
import { findReplacement } from './shifts/replacement';

type ShiftPush = Push<SyncedShift>;
type ShiftReading = Reading<'wiw_shifts'>;

/**
 * Makes When I Work's shift what a change in Locum made ours. It looks first and sends only what is still lacking, so
 * it is safe to repeat, and it looks again after each write. If somebody has changed the same thing over there, or a
 * write has not done what it should, it stops and leaves the choice to an admin.
 */
export async function deliverShift(delivery: Delivery): Promise<void> {
  const { db, message } = delivery;
  const queued = readPush<SyncedShift>(message);

  // The place's own push has done all that there is to do, or has been given up.
  if (queued.gavePlaceTo) return finish(delivery, []);

  const isUnmade = !queued.was || !(await getShift(db, queued.id)).wiw_id;

  if (isOfOnePlace(queued)) await assignOnePlace(delivery, queued);
  else if (isUnmade && !(await createInWiw(delivery, queued))) return;

  const push = await reloadPush<SyncedShift>(db, message);

  await finish(delivery, push.fields.length > 0 ? await sendLackingFields(delivery, push) : []);
}

async function sendLackingFields(delivery: Delivery, push: ShiftPush): Promise<ShiftReading[]> {
  const { sent_at } = delivery.message;
  const { reading: found, live } = await readLive(delivery, push);

  if (!live) {
    // Giving a place back may fold it into an open shift like it, so that its own id goes.
    const isGivenBack = sent_at && push.fields.includes('doctor_id') && push.now.doctor_id === null;
    if (push.now.cancelled_at || isGivenBack) return [found];

    await delivery.asFound((tx) => ingest(tx, [found], { isOwnPush: true }));
    throw new Undeliverable('The shift has been deleted in When I Work.');
  }

  const theirs = await delivery.asFound(async (tx) => {
    // After an attempt of our own, what has changed there is most likely our doing.
    if (sent_at) await lockMirror(tx);
    else await ingest(tx, [found]);

    return (await loadShiftDescriber(tx, [live]))(live);
  });

  const { lacking, conflict } = compare(push, theirs);
  if (conflict) throw new Undeliverable('It was changed in When I Work meanwhile.', conflict);

  // A place taken there leaves the same count as one withdrawn here, but is not the same place.
  const isFewer = push.was && push.now.places < push.was.places;
  if (isFewer && !sent_at && theirs.places === push.now.places) {
    throw new Undeliverable('An opening went in When I Work too. Check how many should still be open.', {
      places: theirs.places,
    });
  }

  return [
    found,
    ...(await perform(delivery, push, live, await planSteps(delivery, { push, lacking, live }))),
  ];
}

async function perform(
  delivery: Delivery,
  push: ShiftPush,
  live: LiveShift,
  steps: Step[],
): Promise<ShiftReading[]> {
  const readings: ShiftReading[] = [];
  let before = live;

  for (const step of steps) {
    const answer = await sendStep(delivery, step, before.id);
    const { reading, live: after } = await readLive(delivery, push);

    const describe = await delivery.asFound(async (tx) => {
      await lockMirror(tx);
      return loadShiftDescriber(tx, [before, ...reading.rows]);
    });

    const fault = checkEffect(step, push.now, { before, after, describe });

    if (fault) {
      // So that "Keep When I Work's version" keeps the one that it has now. The answer is not to be believed.
      await delivery.asAuthor((tx) =>
        ingest(tx, keepLatestRows([...readings, reading]), { isOwnPush: true }),
      );
      throw fault;
    }

    readings.push(...(answer ? [answer] : []), reading);
    if (!after) break;
    before = after;
  }

  return readings;
}

/** The shift as When I Work has it now, followed to its new id if assigning it gave it one. */
async function readLive(delivery: Delivery, push: ShiftPush): Promise<LiveReading> {
  const { api, db } = delivery;
  const read = async (): Promise<LiveReading> =>
    fetchLiveShift(api, (await getShift(db, push.id)).wiw_id ?? 0, await databaseTime(db));

  const first = await read();

  const mayBeReplaced = !first.live && push.fields.includes('doctor_id') && push.now.doctor_id !== null;
  if (!mayBeReplaced || !(await findReplacement(delivery, push))) return first;

  const { reading, live } = await read();

  return { live, reading: { ...reading, gone: [...first.reading.gone, ...reading.gone] } };
}

/** One transaction, so that the mirror shows the change as soon as no waiting push protects it from scans. */
function finish(delivery: Delivery, readings: ShiftReading[]): Promise<void> {
  const { id } = readPush(delivery.message);

  return delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    await markDelivered(tx, delivery.message);

    // Only the latest reading of each row, so that no intermediate state reaches the core shift.
    await ingest(tx, keepLatestRows(readings), { isOwnPush: true });

    const { wiw_id } = await getShift(tx, id);
    if (wiw_id) await rederive(tx, 'wiw_shifts', [wiw_id]);
  });
}

function keepLatestRows(readings: ShiftReading[]): ShiftReading[] {
  return readings.map((reading, index) => {
    const later = readings
      .slice(index + 1)
      .flatMap(({ rows, gone }) => [...rows.map((row) => row.id), ...gone]);

    return { ...reading, rows: reading.rows.filter((row) => !later.includes(row.id)) };
  });
}
