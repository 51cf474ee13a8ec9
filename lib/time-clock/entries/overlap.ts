import { type RawBuilder, sql } from 'kysely';
import type { Db } from '@/db/client';
import type { Entry } from '../entry';

/** One that is still open counts for its first second, since nobody knows yet when it ended. */
const getEnd = (table: string): RawBuilder<Date> =>
  sql`coalesce(${sql.ref(`${table}.ends_at`)}, ${sql.ref(`${table}.starts_at`)} + interval '1 second')`;

/** A condition on `time_entries`. Looking back only a month keeps it quick; a longer entry is itself flagged. */
export const IS_OVERLAPPING: RawBuilder<boolean> = sql<boolean>`(time_entries.deleted_at is null and exists (
  select from time_entries other
  where other.doctor_id = time_entries.doctor_id and other.id <> time_entries.id and other.deleted_at is null
    and other.starts_at > time_entries.starts_at - interval '31 days'
    and other.starts_at < ${getEnd('time_entries')} and time_entries.starts_at < ${getEnd('other')}
))`;

export async function isOverlapping(db: Db, { id }: Pick<Entry, 'id'>): Promise<boolean> {
  const found = await db
    .selectFrom('time_entries')
    .select('id')
    .where('id', '=', id)
    .where(IS_OVERLAPPING)
    .executeTakeFirst();

  return found !== undefined;
}
