import type { RawBuilder, Selectable } from 'kysely';
import { sql } from 'kysely';
import type { Outbox, OutboxChannel } from '@/db/types';
import { PlainError } from '@/lib/plain-error';

export type Message = Selectable<Outbox>;

export type Channel = OutboxChannel;

/**
 * Delivers one message. It may be given the same one again, and if `sent_at` is set an earlier attempt may have got
 * through. Any error means "try again later", except Undeliverable.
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

/** A parked message still holds up the later ones about its record. */
export const UNDELIVERED = ['waiting', 'parked'] as const;

/** A condition on `outbox`: no earlier message about its record is still undelivered. */
export const IS_FIRST_IN_LINE: RawBuilder<boolean> = sql<boolean>`not exists (
  select from outbox earlier
  where earlier.record = outbox.record and earlier.id < outbox.id and earlier.state in ('waiting', 'parked')
)`;
