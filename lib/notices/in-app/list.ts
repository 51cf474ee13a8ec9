import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Tx } from '@/db/transact';
import type { Letter } from '@/lib/mail/letter';

export const LISTED_DAYS = 30;
export const MOST_LISTED = 100;

type Words = Pick<Letter, 'heading' | 'paragraphs' | 'facts' | 'action'>;

export interface ListedNotice extends Words {
  id: number;
  sentAt: Date;
  isUnread: boolean;
  /** A later notice is about the same shift. */
  hasLaterNews: boolean;
}

/** A condition on `listed_notices` and `people`: the person still has the role in which they were told. */
const IS_STILL_THEIRS = sql<boolean>`case
  when listed_notices.hospital_id is null then people.is_doctor or people.is_admin or people.wiw_id is not null
  else listed_notices.hospital_id = any(people.managed_hospital_ids)
end`;

/** A column for a query on `people`. */
export const UNREAD_COUNT: RawBuilder<number> = sql<number>`(
  select count(*) from listed_notices where person_id = people.id and read_at is null and ${IS_STILL_THEIRS}
)`;

/** Newest first. */
export async function listNotices(db: Db, personId: number): Promise<ListedNotice[]> {
  const rows = await db
    .selectFrom('listed_notices')
    .innerJoin('people', 'people.id', 'person_id')
    .select(['listed_notices.id', 'shift_id', 'sent_at', 'read_at', sql<Words>`wording`.as('words')])
    .where('person_id', '=', personId)
    .where(IS_STILL_THEIRS)
    .orderBy('listed_notices.id', 'desc')
    .limit(MOST_LISTED)
    .execute();

  return rows.map(({ id, shift_id, sent_at, read_at, words }) => ({
    ...words,
    id,
    sentAt: sent_at,
    isUnread: read_at === null,
    hasLaterNews:
      shift_id !== null && rows.some((other) => other.shift_id === shift_id && other.sent_at > sent_at),
  }));
}

/** Only as far as the newest that they were shown, so that one which arrives meanwhile stays unread. */
export async function markNoticesRead(tx: Tx, personId: number, newestId: number): Promise<void> {
  await tx
    .updateTable('listed_notices')
    .set({ read_at: new Date() })
    .where('person_id', '=', personId)
    .where('read_at', 'is', null)
    .where('id', '<=', newestId)
    .execute();
}
