import { randomUUID } from 'node:crypto';
import type { Db } from '@/db/client';
import { minutesToWait } from '@/lib/auth/limits';
import type { Session } from '@/lib/auth/sessions';
import { type Refusal, refuser } from '@/lib/refusal';
import { countOf } from '@/lib/words';
import type { WebPushClient } from './client';
import { findDevice } from './devices';
import type { WebPushMessage } from './message';
import { sendToDevice } from './send-to-device';

const TEST: WebPushMessage = {
  notification: {
    title: 'Notifications are on',
    body: 'This is how Locum will reach you.',
    url: '/me',
    tag: 'test',
  },
  lifetimeSeconds: 60,
  isUrgent: true,
};

const refuse = refuser({
  off: 'Notifications are off on this device.',
  gone: "This browser's push service no longer knows it. Turn notifications off and on again.",
  refused: "This browser's push service refused the test. Turn notifications off and on again.",
  busy: "This browser's push service is not answering. Try again in a minute.",
});

/** Straight to the session's own device, whatever the quiet hours. */
export async function sendTestWebPush(
  db: Db,
  client: WebPushClient,
  session: Pick<Session, 'id' | 'person'>,
): Promise<Refusal | undefined> {
  const device = await findDevice(db, session.id);
  if (!device) return refuse('off');

  const wait = await minutesToWait(db, [['web push test for', String(session.person.id)]]);
  if (wait)
    return {
      refused: 'too_many',
      message: `That is enough tests for now. Try again in ${countOf(wait, 'minute')}.`,
    };

  const { outcome } = await sendToDevice(db, client, device, TEST, randomUUID());

  return outcome === 'accepted' ? undefined : refuse(outcome);
}
