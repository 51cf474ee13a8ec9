import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { log } from '@/lib/log';
import type { Answer, WebPushClient } from './client';
import type { WebPushDevice } from './devices';
import type { WebPushMessage } from './message';

/** Sends a message unless the device has had the one with this `id`, and forgets a device that has gone. */
export async function sendToDevice(
  db: Db,
  client: WebPushClient,
  device: WebPushDevice,
  message: WebPushMessage,
  id: string,
): Promise<Answer> {
  if (device.last_message_id === id) return { outcome: 'accepted' };

  const answer = await client.send(device, message);
  if (answer.outcome !== 'accepted')
    log.warn({ ...answer, sessionId: device.session_id }, 'A web push failed');

  // By its endpoint, since the session may have subscribed anew meanwhile.
  await transact(db, HOUSEKEEPING, async (tx) => {
    if (answer.outcome === 'gone')
      await tx.deleteFrom('web_push_devices').where('endpoint', '=', device.endpoint).execute();

    if (answer.outcome === 'accepted')
      await tx
        .updateTable('web_push_devices')
        .set({ last_message_id: id })
        .where('endpoint', '=', device.endpoint)
        .execute();
  });

  return answer;
}
