import { type Message, Undeliverable } from '@/lib/outbox/message';
import type { Audience, NoticeFacts, NoticeKind } from './notice';
import { NOTICE_TYPES } from './types';

export interface StoredNotice<Kind extends NoticeKind = NoticeKind> {
  message: Message;
  kind: Kind;
  to: Audience;
  about: NoticeFacts[Kind];
}

export function readNotice(message: Message): StoredNotice {
  const { kind, payload } = message;
  if (!Object.hasOwn(NOTICE_TYPES, kind))
    throw new Undeliverable(`There is no notice of the kind "${kind}".`);

  // JSON has no dates. Every instant's name ends in "_at".
  const { to, about } = JSON.parse(JSON.stringify(payload), (name, value) =>
    name.endsWith('_at') && typeof value === 'string' ? new Date(value) : value,
  );

  return { message, kind: kind as NoticeKind, to, about };
}

/** A reminder that was queued with its words already in it. Its key says enough to tell whether it still holds. */
export function readWordedReminder(
  message: Message,
): (StoredNotice<'reminder'> & { doctorId: number }) | undefined {
  const [, shiftId, doctorId, start] = /^reminder (\d+) (\d+) (\S+)$/.exec(message.once_key ?? '') ?? [];
  if (!start) return undefined;

  const about = { shiftId: Number(shiftId), starts_at: new Date(start) };

  return { message, kind: 'reminder', to: { doctor: Number(doctorId) }, about, doctorId: Number(doctorId) };
}
