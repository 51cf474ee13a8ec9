import type { Db } from '@/db/client';
import type { Mailer } from '@/lib/mail/mailer';
import type { Channel, Message } from '@/lib/outbox/message';
import type { Person } from '@/lib/people/person';
import type { WebPushClient } from '@/lib/web-push/client';
import type { Notice, Wording } from './notice';

/** What a channel may need in order to send. */
export interface ChannelServices {
  db: Db;
  appUrl: string;
  mailer?: Mailer;
  webPush?: WebPushClient;
  authSecret?: string;
}

/** Sends one message, for the outbox's row `due`. `id` is the same when the same message is sent again. */
export type Send = (to: Person, wordings: Wording[], id: string, due: Message) => Promise<void>;

export type Reach = (person: Person, notice: Pick<Notice, 'kind' | 'to'>) => boolean;

/** One way of reaching people. */
export interface NoticeChannel {
  /** Its lane in the outbox. */
  name: Channel;
  /** It draws nobody's attention, so it does not count as reaching them in `listReached`. */
  isPassive?: true;
  /** Returns the test of whether it reaches one of `people` with a notice. It is asked at queuing and at sending. */
  loadReach(db: Db, people: Person[]): Promise<Reach>;
  /** Until when these should wait, if this is no time for them. They are then worded afresh. */
  findPostponement?(person: Person, wordings: Wording[], now: Date): Date | undefined;
  /** Undefined if it is not set up, in which case its notices wait. */
  connect(services: ChannelServices): Send | undefined;
}
