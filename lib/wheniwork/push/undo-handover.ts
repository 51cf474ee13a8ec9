import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import { getActor } from '@/db/transact';
import { closeRequest } from '@/lib/doctor-requests/close';
import { getRequest } from '@/lib/doctor-requests/request';
import type { Message } from '@/lib/outbox/message';
import { pushOf } from '@/lib/outbox/pushes';
import { discardMessage } from '@/lib/outbox/resolve';
import { pick, withDates } from '@/lib/records';
import { lockShift, saveShifts } from '@/lib/shifts/save';
import { pushShift, type SyncedShift } from '@/lib/shifts/synced';
import { tellOfficeIfBarred, withdrawShiftPush } from './withdraw-shift';

/**
 * Both shifts of a swap move or neither does. So when one of a handover's pushes has been discarded, the rest are too,
 * and whatever When I Work has already done of it is sent back. The caller holds the mirror.
 */
export async function undoHandover(tx: Tx, requestId: number): Promise<void> {
  const by = await getActor(tx);
  const latestFirst = await listPushes(tx, requestId);

  for (const { id } of latestFirst) await discardMessage(tx, by, id);

  // First, so that these shield their shifts from the half-done state that the mirror shows. One whose answer was lost
  // may have been carried out, and sending it back is harmless if it was not.
  for (const message of latestFirst) {
    if (message.state === 'delivered' || (message.sent_at && !message.conflict))
      await sendBack(tx, message, latestFirst);
  }

  for (const message of latestFirst) {
    if (message.state !== 'delivered') await withdrawShiftPush(tx, message);
  }

  await closeRequest(
    tx,
    { request: await getRequest(tx, requestId), because: 'the handover was undone' },
    new Date(),
  );
}

async function sendBack(tx: Tx, message: Message, all: Message[]): Promise<void> {
  const { id, fields, was, now: sent, swappedFor } = pushOf<SyncedShift>(message);

  // Whatever has become of the shift since stands: a cancellation, work that has begun, or another doctor.
  const shift = await lockShift(tx, id);
  if (!shift || !was || shift.cancelled_at) return;

  const isAsLeft = shift.doctor_id === sent.doctor_id && !shift.clocked_in_at;
  const isMove = fields.includes('doctor_id');
  if (isMove ? !isAsLeft : !shift.is_published) return;

  if (isMove) {
    await saveShifts(tx, [{ before: shift, change: pick(was, ['doctor_id', 'approved_at']) }], {
      now: new Date(),
    });
    await tellOfficeIfBarred(tx, id);
  }

  // A shift that was set aside is published again, even if a third person has been given it over there.
  const conflict = all.find((other) => other.record === message.record && other.conflict)?.conflict;
  const there = { ...shift, doctor_id: was.doctor_id, ...withDates(Object(conflict)) };

  await pushShift(tx, 'coexist', {
    done: 'Handover undone',
    before: { ...there, ...pick(sent, fields) },
    after: { ...there, ...pick(was, fields) },
    swappedFor,
  });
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
