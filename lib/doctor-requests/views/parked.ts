import { sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Message } from '@/lib/outbox/message';
import { findRequestDetails, type RequestDetails } from '../details';

/** The Sync page has the rest. */
export const MOST_PARKED = 10;

/** A decision that the system of record has not taken, and that waits for an admin. */
export interface ParkedOutcome extends RequestDetails {
  message: Message;
  /** One shift of a swap has moved over there, and the other has not. */
  isHalfDone: boolean;
}

export async function listParkedOutcomes(db: Db): Promise<ParkedOutcome[]> {
  const requestId = sql<number>`(
    case kind when 'time off' then payload ->> 'id' else coalesce(payload ->> 'requestId', payload ->> 'undoes', payload ->> 'bidId') end
  )::bigint`;

  const isHalfDone = sql<boolean>`exists (
    select from outbox half
    where half.record = outbox.waits_for and half.state = 'delivered'
      and half.payload -> 'requestId' = outbox.payload -> 'requestId' and half.payload -> 'fields' @> '"doctor_id"'
  )`;

  const messages = await db
    .selectFrom('outbox')
    .selectAll()
    .select([requestId.as('requestId'), isHalfDone.as('isHalfDone')])
    .where('channel', '=', 'push')
    .where('state', '=', 'parked')
    .where(requestId, 'is not', null)
    .orderBy('id')
    .limit(MOST_PARKED)
    .execute();

  const parked = [];

  for (const { requestId, isHalfDone, ...message } of messages) {
    const details = await findRequestDetails(db, requestId);
    if (details) parked.push({ ...details, message, isHalfDone });
  }

  return parked;
}
