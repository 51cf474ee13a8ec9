import type { Db } from '@/db/client';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { fingerprintOf } from '@/lib/fingerprint';
import { mailCourier } from '@/lib/mail/post';
import type { Couriers } from '@/lib/outbox/deliver';
import { dropObsolete, mark, markDelivered } from '@/lib/outbox/marks';
import { type Courier, type Message, Obsolete, Postponed } from '@/lib/outbox/message';
import { getPerson } from '@/lib/people/person';
import { isInAudience } from './audience';
import type { ChannelServices, NoticeChannel, Send } from './channel';
import { NOTICE_CHANNELS } from './channels';
import { readNotice, readWordedReminder, type StoredNotice } from './stored';
import { wordNotices } from './word';

/** Any more go in a message of their own. */
const MOST_IN_ONE = 50;

/** A courier for each channel that is set up. */
export function noticeCouriers(services: ChannelServices): Couriers {
  const { db, mailer, appUrl } = services;

  const courierFor =
    (channel: NoticeChannel, send: Send): Courier =>
    async (message) => {
      const { person_id } = message;
      if (person_id !== null)
        return sendNotices(db, channel, send, person_id, message, (from) => gather(from, message));

      // A finished letter, from `postLetters`.
      const reminder = readWordedReminder(message);
      if (reminder) return sendNotices(db, channel, send, reminder.doctorId, message, async () => [reminder]);
      if (mailer) return mailCourier(mailer, appUrl)(message);
    };

  return Object.fromEntries(
    NOTICE_CHANNELS.map((channel) => {
      const send = channel.connect(services);

      return [channel.name, send && courierFor(channel, send)];
    }),
  );
}

/** The notice that is due, and the person's others, due or not, oldest first. Only a postponed one can be older. */
async function gather(db: Db, due: Message): Promise<StoredNotice[]> {
  const others = await db
    .selectFrom('outbox')
    .selectAll()
    .where('person_id', '=', due.person_id)
    .where('channel', '=', due.channel)
    .where('state', '=', 'waiting')
    .where('id', '<>', due.id)
    .orderBy('id')
    .limit(MOST_IN_ONE - 1)
    .execute();

  return [due, ...others].sort((a, b) => a.id - b.id).map(readNotice);
}

async function sendNotices(
  db: Db,
  channel: NoticeChannel,
  send: Send,
  personId: number,
  due: Message,
  listNotices: (db: Db) => Promise<StoredNotice[]>,
): Promise<void> {
  // One snapshot, so that no change is seen without the notice that tells of it.
  const { person, notices, wordings, told } = await db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute(async (snapshot) => {
      const notices = await listNotices(snapshot);
      const person = await getPerson(snapshot, personId);
      const reaches = await channel.loadReach(snapshot, [person]);
      const wanted = notices.filter((notice) => isInAudience(person, notice.to) && reaches(person, notice));

      return { person, notices, ...(await wordNotices(snapshot, person, wanted)) };
    });

  const untrue = notices.filter((notice) => !told.includes(notice));
  await dropObsolete(
    db,
    untrue.map(({ message }) => message),
  );

  // If the one that the outbox is trying has gone, the next gets a turn of its own.
  const messages = told.map(({ message }) => message);
  if (!messages.includes(due)) throw new Obsolete();

  const until = channel.findPostponement?.(person, wordings, new Date());
  if (until) throw new Postponed(until, messages);

  await mark(db, due, { summary: `Notice to ${person.name}: ${wordings[0]?.subject}` });

  // Mail programs hide a second message with the same id, so one that says something else must not have it.
  const id = `locum.${due.id}.${due.created_at.getTime()}.${fingerprintOf(wordings)}`;
  await send(person, wordings, id, due);

  await transact(db, HOUSEKEEPING, async (tx) => {
    for (const message of messages) await markDelivered(tx, message);
  });
}
