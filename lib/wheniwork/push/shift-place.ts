// One of several places is given by When I Work's own assign call, so that it stays the same shift in all but its
// doctor. Which row then has which id is not documented, so the rows are told apart by reading them.
import { anyOf } from '@/db/bulk';
import { databaseTime } from '@/db/clock';
import type { Tx } from '@/db/transact';
import { Undeliverable } from '@/lib/outbox/message';
import { type Push, restatePush } from '@/lib/outbox/pushes';
import { PlainError } from '@/lib/plain-error';
import { NO_DOCTOR } from '@/lib/shifts/moves/move';
import { saveShifts } from '@/lib/shifts/save';
import { getShift } from '@/lib/shifts/shift';
import { listShiftPushes, type SyncedShift } from '@/lib/shifts/synced';
import { after, before, MINUTE } from '@/lib/time/spans';
import { WiwError } from '../api/errors';
import { rederive } from '../listeners/notify';
import { notYetMirrored } from '../mirror/contested';
import { isSameWork, placesOf, shifts, type WiwShift, type Work } from '../mirror/entities/shifts';
import { ingest, lockMirror } from '../mirror/ingest';
import { fetchList, fetchOne, type Reading } from '../mirror/reading';
import { type Delivery, wiwIdOf } from './delivery';
import { NoEffect } from './no-effect';
import { bodyOf } from './shift-calls';

type ShiftPush = Push<SyncedShift>;

/** `moved` is the known row, if it is no longer of this work. */
type Places = Reading<'wiw_shifts'> & { moved?: WiwShift[] };

const WORK_FIELDS = ['starts_at', 'ends_at', 'hospital_id', 'region_id', 'position_id'] as const;

/** It was split off here, or an admin has insisted on assigning a shift that has gained places over there. */
export function isOfOnePlace({ placeOf, was, now, fields }: ShiftPush): boolean {
  if (!fields.includes('doctor_id') || now.doctor_id === null) return false;

  return was ? was.doctor_id === null && was.places > 1 && !fields.includes('places') : placeOf !== undefined;
}

/** Gets the doctor one place, unless they have it already, and ties the push's shift to that row. */
export async function assignOnePlace(delivery: Delivery, push: ShiftPush): Promise<void> {
  const { db } = delivery;
  const userId = await wiwIdOf(db, 'people', push.now.doctor_id);
  const work = (await bodyOf(db, push.was ?? push.now, WORK_FIELDS)) as Work;
  const offerId = (await getShift(db, push.placeOf ?? push.id)).wiw_id;

  let places = await readPlaces(delivery, work, offerId);
  let offer: Pick<WiwShift, 'notified_at'> | undefined = await findMirrored(delivery, offerId);

  if (!places.rows.some((row) => row.user_id === userId)) {
    const open = await chooseOpenRow(delivery, push, places, offerId);

    await delivery.send('assign', { id: open.id, body: { user_ids: [String(userId)] } });
    [places, offer] = [await readPlaces(delivery, work, open.id), open];
  }

  const place = places.rows.find((row) => row.user_id === userId);
  if (!place) throw new NoEffect('did not give the doctor a place');

  await delivery.asAuthor(async (tx) => {
    await lockMirror(tx);
    await relink(tx, push, place, places);

    const was = { ...(push.was ?? push.now), doctor_id: push.now.doctor_id, places: 1 };
    const fields = push.was ? push.fields.filter((field) => field !== 'doctor_id') : [];
    await restatePush(tx, delivery.message, { was, fields });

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

/** The rows of this work. The one that is known is asked for by id if it is missing, since a list can be wrongly empty. */
async function readPlaces({ api, db }: Delivery, work: Work, knownId: number | null): Promise<Places> {
  const listed = await fetchList(api, shifts, {
    start: before(work.start_time, MINUTE),
    end: after(work.start_time, MINUTE),
  });
  const places = { ...listed, rows: listed.rows.filter((row) => isSameWork(row, work)) };
  if (knownId === null || places.rows.some(({ id }) => id === knownId)) return places;

  const { rows, gone, unreadable } = await fetchOne(api, shifts, knownId, await databaseTime(db));
  const isLeftOut =
    gone.length > 0 ? false : unreadable.length > 0 || rows.every((row) => isSameWork(row, work));
  if (isLeftOut)
    throw new WiwError(
      'unreadable',
      `When I Work's list leaves out shift ${knownId}, so it cannot be trusted.`,
    );

  return { ...places, gone, moved: rows };
}

/** A take over there may have left the open places under another id. */
async function chooseOpenRow(
  delivery: Delivery,
  push: ShiftPush,
  places: Places,
  offerId: number | null,
): Promise<WiwShift> {
  const { db, message } = delivery;

  const openRows = places.rows.filter((row) => row.user_id === 0);
  const open = openRows.find(({ id }) => id === offerId) ?? openRows[0];
  const known = await findMirrored(delivery, offerId);

  // The doctor has none of these rows, so they are not this push's doing.
  const found = { ...places, rows: [...places.rows, ...(places.moved ?? [])] };
  await delivery.asFound((tx) => ingest(tx, [found], { isOwnPush: message.sent_at !== null }));

  if (!open)
    throw new Undeliverable('When I Work has no open place of this shift, at these times and this hospital.');

  // The place may have been given, and moved since.
  if (message.sent_at && known && placesOf(open) < placesOf(known))
    throw new Undeliverable(
      'A place went in When I Work while this was being sent. Check that the doctor does not have it.',
    );

  const owner = await db.selectFrom('shifts').select('id').where('wiw_id', '=', open.id).executeTakeFirst();
  const later = await listShiftPushes(db, owner && owner.id !== push.id ? [owner.id] : []);
  if (placesOf(open) === 1 && later.some(({ gavePlaceTo }) => !gavePlaceTo))
    throw new Undeliverable('When I Work has only one place left, and another change to that is waiting.');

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
    const pending = await listShiftPushes(tx, [shift.id]);
    if (pending.some(({ was }) => was?.doctor_id === push.now.doctor_id))
      throw new PlainError("A change to the doctor's other place on this shift has to go first.");

    const rest = shift.doctor_id === null || pending.length > 0 ? unclaimed.shift() : undefined;
    const now = new Date();
    const change = rest
      ? { wiw_id: rest.id }
      : { ...NO_DOCTOR, wiw_id: null, former_doctor_id: null, cancelled_at: now };

    await saveShifts(tx, [{ before: shift, change }], { now, isQuiet: true });
  }

  await tx.updateTable('shifts').set({ wiw_id: place.id }).where('id', '=', push.id).execute();
}

function findMirrored({ db }: Delivery, id: number | null): Promise<WiwShift | undefined> {
  return db
    .selectFrom('wiw_shifts')
    .selectAll()
    .where('id', '=', id ?? 0)
    .executeTakeFirst();
}
