// One of several places is given by When I Work's own assign call, so that it stays the same shift in all but its doctor.
import { anyOf } from '@/db/bulk';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, restatePush } from '@/lib/outbox/pushes';
import { PlainError } from '@/lib/plain-error';
import { NO_DOCTOR } from '@/lib/shifts/moves/move';
import { lockShift, saveShifts } from '@/lib/shifts/save';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { listShiftPushes, type SyncedShift } from '@/lib/shifts/synced';
import { rederive } from '@/lib/wheniwork/listeners/notify';
import { notYetMirrored } from '@/lib/wheniwork/mirror/contested';
import { countRowPlaces, type WiwShift, type Work } from '@/lib/wheniwork/mirror/entities/shifts';
import { ingest, lockMirror } from '@/lib/wheniwork/mirror/ingest';
import { type Delivery, getWiwId } from '../delivery';
import { NoEffect } from '../no-effect';
import { buildShiftBody } from '../shift-calls';
import { findOpenRow, type Places, readPlaces } from './place-rows';

type ShiftPush = Push<SyncedShift>;

const WORK_FIELDS = ['starts_at', 'ends_at', 'hospital_id', 'region_id', 'position_id'] as const;

const LAST_PLACE = 'When I Work has only one opening, and another change to that is waiting.';

/** It was split off here, or an admin has insisted on assigning a shift that has gained places over there. */
export function isOfOnePlace({ placeOf, was, now, fields }: ShiftPush): boolean {
  if (!fields.includes('doctor_id') || now.doctor_id === null) return false;

  return was ? was.doctor_id === null && was.places > 1 && !fields.includes('places') : placeOf !== undefined;
}

/** Gets the doctor one place, unless they have it already, and ties the push's shift to that row. */
export async function assignOnePlace(delivery: Delivery, push: ShiftPush): Promise<void> {
  const { db } = delivery;
  const userId = await getWiwId(db, 'people', push.now.doctor_id);
  const work = (await buildShiftBody(db, push.was ?? push.now, WORK_FIELDS)) as Work;
  const offerId = (await getShift(db, push.placeOf ?? push.id)).wiw_id;

  let places = await readPlaces(delivery, work, offerId);
  let offer = await findMirrored(db, offerId);

  if (!places.rows.some((row) => row.user_id === userId)) {
    offer = await chooseOpenRow(delivery, push, places, offer);

    await delivery.send('assign', { id: offer.id, body: { user_ids: [String(userId)] } });
    places = await readPlaces(delivery, work, offer.id);
  }

  const place = places.rows.find((row) => row.user_id === userId);
  if (!place) throw new NoEffect('did not give the doctor an opening');

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);

    const was = { ...(push.was ?? push.now), doctor_id: push.now.doctor_id, places: 1 };
    const fields = push.was ? push.fields.filter((field) => field !== 'doctor_id') : [];
    await restatePush(tx, delivery.message, { was, fields });

    const isImported = (await findMirrored(tx, place.id))?.user_id === userId;
    const holder = isImported ? await findLinked(tx, place.id) : undefined;
    if (holder && holder.id !== push.id) return dropAsDuplicate(tx, delivery, push, holder);

    await relink(tx, push, place, places);

    const rows = places.rows.filter((row) => row === place || row.user_id === 0);
    await ingest(tx, [{ ...places, rows }], {
      isOwnPush: true,
      taken: { noticeBefore: offer?.notified_at ?? null },
    });
    await rederive(
      tx,
      'wiw_shifts',
      rows.map(({ id }) => id),
    );
  });
}

async function chooseOpenRow(
  delivery: Delivery,
  push: ShiftPush,
  places: Places,
  known?: WiwShift,
): Promise<WiwShift> {
  const { db, message } = delivery;

  // The doctor has none of these rows, so they are not this push's doing.
  const found = { ...places, rows: [...places.rows, ...(places.moved ?? [])] };
  await delivery.asFound((tx) => ingest(tx, [found], { isOwnPush: message.sent_at !== null }));

  const open = findOpenRow(places, known?.id ?? null);
  if (!open)
    throw new Undeliverable('When I Work has no opening of this shift, at these times and this hospital.');

  // The place may have been given, and moved since.
  if (message.sent_at && known && countRowPlaces(open) < countRowPlaces(known))
    throw new Undeliverable(
      'An opening went in When I Work while this was being sent. Check that the doctor does not have it.',
    );

  const owner = await findLinked(db, open.id);
  if (countRowPlaces(open) === 1 && owner && owner.id !== push.id && (await hasChangesWaiting(db, owner)))
    throw new Undeliverable(LAST_PLACE);

  return open;
}

/** A shift whose row has gone, or is now the doctor's, follows the open places. With none left, it is no longer needed. */
async function relink(tx: Tx, push: ShiftPush, place: WiwShift, places: Places): Promise<void> {
  const displaced = await tx
    .selectFrom('shifts')
    .selectAll()
    .where('wiw_id', '=', anyOf([place.id, ...places.gone]))
    .where('id', '<>', push.id)
    .orderBy('id')
    .forNoKeyUpdate()
    .execute();
  const unclaimed = (await notYetMirrored(tx, places.rows)).filter((row) => row.user_id === 0);

  for (const shift of displaced) {
    const rest = unclaimed.shift();

    if (rest) await tx.updateTable('shifts').set({ wiw_id: rest.id }).where('id', '=', shift.id).execute();
    else if (await hasChangesWaiting(tx, shift)) throw new Undeliverable(LAST_PLACE);
    else await cancelQuietly(tx, shift);
  }

  await tx.updateTable('shifts').set({ wiw_id: place.id }).where('id', '=', push.id).execute();
}

/** A scan has brought in the doctor's place as another shift, which may have been approved or worked since. */
async function dropAsDuplicate(tx: Tx, { message }: Delivery, push: ShiftPush, holder: Shift): Promise<void> {
  const isLeaving = (await listShiftPushes(tx, [holder.id])).some(
    (other) => other.message.id < message.id && other.was?.doctor_id === push.now.doctor_id,
  );
  if (isLeaving)
    throw new PlainError("A change to the doctor's other opening on this shift has to go first.");

  const own = await lockShift(tx, push.id);
  const isInUse = push.was || own?.clocked_in_at || (await listShiftPushes(tx, [push.id])).length > 1;
  if (!own || isInUse)
    throw new Undeliverable('The doctor has an opening on this shift in When I Work already.');

  await cancelQuietly(tx, own);
}

/** Nobody has lost anything by it, so nobody is told. */
async function cancelQuietly(tx: Tx, shift: Shift): Promise<void> {
  const now = new Date();
  const change = { ...NO_DOCTOR, wiw_id: null, former_doctor_id: null, cancelled_at: now };

  await saveShifts(tx, [{ before: shift, change }], { now, isQuiet: true });
}

async function hasChangesWaiting(db: Db, { id }: Shift): Promise<boolean> {
  return (await listShiftPushes(db, [id])).some(({ gavePlaceTo }) => !gavePlaceTo);
}

function findLinked(db: Db, wiwId: number): Promise<Shift | undefined> {
  return db.selectFrom('shifts').selectAll().where('wiw_id', '=', wiwId).executeTakeFirst();
}

function findMirrored(db: Db, id: number | null): Promise<WiwShift | undefined> {
  return db
    .selectFrom('wiw_shifts')
    .selectAll()
    .where('id', '=', id ?? 0)
    .executeTakeFirst();
}
