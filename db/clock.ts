import { type RawBuilder, sql } from 'kysely';
import type { Db } from './client';

/** The database's time: the one clock that all processes agree on, for ordering events among them. */
export async function databaseTime(db: Db): Promise<Date> {
  const { now } = await db.selectNoFrom(sql<Date>`clock_timestamp()`.as('now')).executeTakeFirstOrThrow();

  return now;
}

/** An instant relative to the database's time, as SQL. */
export function secondsFromNow(seconds: number): RawBuilder<Date> {
  return sql<Date>`clock_timestamp() + make_interval(secs => ${seconds})`;
}
