import { sql } from 'kysely';
import type { Tx } from '@/db/transact';
import { getActor } from '@/db/transact';
import { closeRequest } from '@/lib/doctor-requests/close';
import { getRequest } from '@/lib/doctor-requests/request';
import type { Message } from '@/lib/outbox/message';
import { pushOf } from '@/lib/outbox/pushes';
import { discardMessage } from '@/lib/outbox/resolve';
import { pick } from '@/lib/records';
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

  for (const message of latestFirst) {
    if (message.state !== 'delivered') await withdrawShiftPush(tx, message);

    // One whose answer was lost may have been carried out. Sending it back is harmless if it was not.
    if (message.state === 'delivered' || (message.sent_at && !message.conflict)) await sendBack(tx, message);
  }

  await closeRequest(
    tx,
    { request: await getRequest(tx, requestId), because: 'the handover was undone' },
    new Date(),
  );
}

async function sendBack(tx: Tx, message: Message): Promise<void> {
  const now = new Date();
  const { id, fields, was, now: sent, swappedFor } = pushOf<SyncedShift>(message);

  const shift = await lockShift(tx, id);
  if (!shift || !was) return;

  // Whatever has become of the shift since stands: another doctor, a cancellation, or work that has begun.
  const isAsLeft =
    [sent.doctor_id, was.doctor_id].includes(shift.doctor_id) && !shift.cancelled_at && !shift.clocked_in_at;
  if (!isAsLeft) return;

  const [after = shift] = await saveShifts(tx, [{ before: shift, change: pick(was, fields) }], { now });

  await pushShift(tx, 'coexist', {
    done: 'Handover undone',
    before: { ...after, ...pick(sent, fields) },
    after,
    swappedFor,
  });
  await tellOfficeIfBarred(tx, id);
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
