import { type SelectQueryBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import { secondsFromNow } from '@/db/clock';
import type { DB } from '@/db/types';
import { type Channel, IS_FIRST_IN_LINE, type Message } from './message';

/** A change to a shift that stays a draft. The indexes `outbox_drafts` and `outbox_awaited` have this very condition. */
const IS_ABOUT_DRAFT = sql<boolean>`(
  kind = 'shift'
  and not payload @> '{"now": {"is_published": true}}'
  and not payload @> '{"was": {"is_published": true}}'
)`;

/**
 * The oldest message that is first in its record's line, and due now or within this many seconds. Drafts go last: nobody
 * waits for one, and an import can queue thousands, which would hold up a punch for an hour.
 */
export async function findNextMessage(db: Db, channel: Channel, seconds = 0): Promise<Message | undefined> {
  const due = db
    .selectFrom('outbox')
    .selectAll()
    .where('channel', '=', channel)
    .where('state', '=', 'waiting')
    .where('due_at', '<=', secondsFromNow(seconds));

  return (await findAwaited(db, due)) ?? findDraft(due);
}

type Messages = SelectQueryBuilder<DB, 'outbox', Message>;

/** The oldest that somebody waits for, or what must go before it, such as the creation of a shift that is published. */
function findAwaited(db: Db, due: Messages): Promise<Message | undefined> {
  const awaited = due.where((eb) => eb.not(IS_ABOUT_DRAFT));
  const firstOfRecord = due
    .where('record', '=', sql.ref<string>('awaited.record'))
    .where(IS_FIRST_IN_LINE)
    .orderBy('id')
    .limit(1);

  return db
    .selectFrom(awaited.as('awaited'))
    .crossJoinLateral(firstOfRecord.as('next'))
    .selectAll('next')
    .orderBy('awaited.id')
    .limit(1)
    .executeTakeFirst();
}

function findDraft(due: Messages): Promise<Message | undefined> {
  return due.where(IS_ABOUT_DRAFT).where(IS_FIRST_IN_LINE).orderBy('id').limit(1).executeTakeFirst();
}
