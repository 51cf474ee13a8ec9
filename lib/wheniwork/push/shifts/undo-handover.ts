import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import { getActor } from '@/db/transact';
import { closeRequest } from '@/lib/doctor-requests/close/close';
import { getRequest } from '@/lib/doctor-requests/request';
import type { Message } from '@/lib/outbox/message';
import { type Push, readPush } from '@/lib/outbox/pushes';
import { discardMessage } from '@/lib/outbox/resolve';
import { pick, withDates } from '@/lib/records';
import { lockShift, saveShifts } from '@/lib/shifts/save';
import type { Shift } from '@/lib/shifts/shift';
import { pushShift, type SyncedShift } from '@/lib/shifts/synced';
import { tellOfficeIfBarred, withdrawShiftPush } from './withdraw-shift';

type ShiftPush = Push<SyncedShift> & { was: SyncedShift };

/**
 * Both shifts of a swap move or neither does. So when one of a handover's pushes has been discarded, the rest are too,
 * and whatever When I Work has already done of it is sent back. The caller holds the mirror.
 */
export async function undoHandover(tx: Tx, requestId: number): Promise<void> {
  const by = await getActor(tx);
  const latestFirst = await listPushes(tx, requestId);

  for (const { id } of latestFirst) await discardMessage(tx, by, id);

  // First, so that the new pushes protect their shifts from the half-done state that the mirror shows.
  await sendBack(tx, latestFirst);

  for (const message of latestFirst) {
    if (message.state !== 'delivered') await withdrawShiftPush(tx, message);
  }

  await closeRequest(
    tx,
    { request: await getRequest(tx, requestId), because: 'the handover was undone' },
    new Date(),
  );
}

/** The same steps as the way there: a shift that overlaps the other is set aside, moves last, and is published again. */
async function sendBack(tx: Tx, messages: Message[]): Promise<void> {
  // One whose answer was lost may have been carried out, and sending it back is harmless if it was not.
  const sent = messages
    .filter(({ state, sent_at, conflict }) => state === 'delivered' || (sent_at && !conflict))
    .map((message) => readPush<SyncedShift>(message))
    .filter((push): push is ShiftPush => push.was !== null);

  const moves = sent.filter(({ fields }) => fields.includes('doctor_id'));
  const ofSetAside = moves.filter(({ was }) => !was.is_published);

  for (const push of ofSetAside) await setAside(tx, push);
  for (const push of moves.filter((move) => !ofSetAside.includes(move))) await moveBack(tx, push);
  for (const push of ofSetAside) await moveBack(tx, push);

  for (const push of sent.filter((one) => !moves.includes(one))) {
    const conflict = messages.find(
      (message) => readPush(message).id === push.id && message.conflict,
    )?.conflict;

    await publishAgain(tx, push, withDates(Object(conflict)));
  }
}

async function setAside(tx: Tx, push: ShiftPush): Promise<void> {
  const shift = await lockIfAsLeft(tx, push);

  if (shift) await queueUndoing(tx, push, shift, { ...shift, is_published: false });
}

async function moveBack(tx: Tx, push: ShiftPush): Promise<void> {
  const before = await lockIfAsLeft(tx, push);
  if (!before) return;

  const change = pick(push.was, ['doctor_id', 'approved_at']);
  const [after = before] = await saveShifts(tx, [{ before, change }], { now: new Date() });

  await queueUndoing(tx, push, before, after);
  await tellOfficeIfBarred(tx, push.id);
}

/** Even if a third person has been given it over there, as `theirs` then says. */
async function publishAgain(tx: Tx, push: ShiftPush, theirs: Partial<SyncedShift>): Promise<void> {
  const shift = await lockShift(tx, push.id);
  if (!shift?.is_published || shift.cancelled_at) return;

  const there = { ...shift, doctor_id: push.was.doctor_id, ...theirs };

  await queueUndoing(tx, push, { ...there, is_published: false }, there);
}

/** Whatever has become of the shift since stands: a cancellation, work that has begun, or another doctor. */
async function lockIfAsLeft(tx: Tx, { id, now }: ShiftPush): Promise<Shift | undefined> {
  const shift = await lockShift(tx, id);

  return shift?.doctor_id === now.doctor_id && !shift.cancelled_at && !shift.clocked_in_at
    ? shift
    : undefined;
}

function queueUndoing(
  tx: Tx,
  { requestId, swappedFor }: ShiftPush,
  before: Shift,
  after: Shift,
): Promise<void> {
  return pushShift(tx, 'coexist', { done: 'Handover undone', before, after, undoes: requestId, swappedFor });
}

function listPushes(tx: Tx, requestId: number): Promise<Message[]> {
  return tx
    .selectFrom('outbox')
    .selectAll()
    .where('channel', '=', 'push')
    .where('kind', '=', 'shift')
    .where(sql<boolean>`payload ->> 'requestId' = ${String(requestId)}`)
    .orderBy('id', 'desc')
    .forUpdate()
    .execute();
}
