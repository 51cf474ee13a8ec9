import { z } from 'zod';
import type { Tx } from '@/db/transact';
import { type Courier, Undeliverable } from '@/lib/outbox/message';
import { queueMessages } from '@/lib/outbox/queue';
import { reasonOf } from '@/lib/plain-error';
import { after, DAY } from '@/lib/time/spans';
import type { Letter } from './letter';
import type { Mailer } from './mailer';

export interface Post {
  to: { id: number; name: string; email: string | null };
  kind: string;
  /** Its links are paths, which get the app's address when the letter is sent. */
  letter: Letter;
  onceKey?: string;
  expiresAt?: Date;
}

const envelope = z.object({ to: z.string(), letter: z.custom<Letter>() });

/** @deprecated Use `notifyPeople`. These letters go as they are, to the address that the person has now. */
export function postLetters(tx: Tx, posts: Post[]): Promise<void> {
  const drafts = posts
    .filter(({ to }) => to.email)
    .map(({ to, kind, letter, onceKey, expiresAt }) => ({
      channel: 'mail' as const,
      kind,
      record: `mail to ${to.id}`,
      summary: `Mail to ${to.name}: ${letter.subject}`,
      payload: { to: to.email, letter },
      onceKey,
      expiresAt: expiresAt ?? after(new Date(), 7 * DAY),
    }));

  return queueMessages(tx, drafts);
}

/** Delivers the letters of `postLetters`. */
export function mailCourier(mailer: Mailer, appUrl: string): Courier {
  return async ({ id, payload, created_at }) => {
    const { to, letter } = envelope.parse(payload);

    await sendLetter(mailer, appUrl, to, letter, `locum.${id}.${created_at.getTime()}`);
  };
}

/** Makes the letter's links whole, and sends it. An address that the server refuses is Undeliverable. */
export async function sendLetter(
  mailer: Mailer,
  appUrl: string,
  to: string,
  letter: Letter,
  id: string,
): Promise<void> {
  const absolute = (path?: Letter['action']): Letter['action'] =>
    path && { ...path, url: `${appUrl}${path.url}` };

  const whole = {
    ...letter,
    sections: letter.sections?.map((section) => ({ ...section, action: absolute(section.action) })),
    action: absolute(letter.action),
    footLink: absolute(letter.footLink),
    unsubscribe: absolute(letter.unsubscribe),
  };

  await mailer.send(to, whole, id).catch((error) => {
    const isAddressRefused = error?.command === 'RCPT TO' && error.responseCode >= 500;
    throw isAddressRefused ? new Undeliverable(reasonOf(error)) : error;
  });
}
