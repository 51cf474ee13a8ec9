import type { RawBuilder, Selectable } from 'kysely';
import { sql } from 'kysely';
import type { Outbox, OutboxChannel } from '@/db/types';
import { PlainError } from '@/lib/plain-error';

export type Message = Selectable<Outbox>;

export type Channel = OutboxChannel;

/** A record, so that the compiler notices a channel that is missing. */
const LANES: Record<Channel, true> = { mail: true, web_push: true, in_app: true, push: true };

export const CHANNELS = Object.keys(LANES) as Channel[];

/**
 * Delivers one message. It may be given the same one again, and if `sent_at` is set an earlier attempt may have got
 * through. Any error means "try again later", except Undeliverable, Obsolete, Abandoned and Postponed.
 */
export type Courier = (message: Message) => Promise<void>;

/** Trying again cannot help until somebody has looked, so the message is parked at once. */
export class Undeliverable extends PlainError {
  constructor(
    message: string,
    readonly conflict?: object,
  ) {
    super(message);
  }
}

/** What the message says is no longer true, so it is dropped. */
export class Obsolete extends Error {}

/** It cannot be delivered and nobody could put that right, so it is dropped and not parked. */
export class Abandoned extends PlainError {}

/** This is no time for it. It is held, with the `others` that would have gone with it, and no attempt is counted. */
export class Postponed extends Error {
  constructor(
    readonly until: Date,
    readonly others: Message[],
  ) {
    super('It was postponed.');
  }
}

export const UNDELIVERED = ['waiting', 'parked'] as const;

/**
 * A condition on `outbox`: no earlier message about its record is in its way. A parked change holds up the later ones,
 * which build on it. A parked or postponed notice holds up nothing, and nothing parked holds up a notice.
 *
 * `offset 0` keeps it a look-up by record. As a join, it reads the whole outbox until the statistics know of a burst.
 */
export const IS_FIRST_IN_LINE: RawBuilder<boolean> = sql<boolean>`not exists (
  select from outbox earlier
  where earlier.record in (outbox.record, outbox.waits_for) and earlier.id < outbox.id and earlier.state in ('waiting', 'parked')
    and (earlier.state = 'waiting' or (earlier.person_id is null and outbox.person_id is null))
    and (earlier.held_until is null or earlier.held_until <= now())
  offset 0
)`;
