import { type RawBuilder, sql } from 'kysely';
import type { Db } from './client';
import type { Tx } from './transact';

// Named advisory locks, which every process on the database shares.

/** Waits for the lock, and holds it to the transaction's end. */
export async function lock(tx: Tx, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(${keyOf(name)})`.execute(tx);
}

/** Holds the lock while `work` runs, outside any transaction. PostgreSQL lets go of it if this process dies. */
export function whileHolding<T>(db: Db, name: string, work: () => Promise<T>): Promise<T> {
  return db.connection().execute(async (connection) => {
    await sql`select pg_advisory_lock(${keyOf(name)})`.execute(connection);

    return work().finally(() => unlock(connection, name));
  });
}

/** The same, but undefined at once, with nothing done, if somebody else holds it. */
export function unlessHeld<T>(db: Db, name: string, work: () => Promise<T>): Promise<T | undefined> {
  return db.connection().execute(async (connection) => {
    const attempt = sql<boolean>`pg_try_advisory_lock(${keyOf(name)})`;
    const { isOurs } = await connection.selectNoFrom(attempt.as('isOurs')).executeTakeFirstOrThrow();

    return isOurs ? work().finally(() => unlock(connection, name)) : undefined;
  });
}

export async function isLocked(db: Db, name: string): Promise<boolean> {
  const isFree = sql<boolean>`pg_try_advisory_xact_lock_shared(${keyOf(name)})`;
  const { free } = await db.selectNoFrom(isFree.as('free')).executeTakeFirstOrThrow();

  return !free;
}

async function unlock(connection: Db, name: string): Promise<void> {
  // This fails only when the connection has been lost, and the lock with it.
  await sql`select pg_advisory_unlock(${keyOf(name)})`.execute(connection).catch(() => {});
}

function keyOf(name: string): RawBuilder<number> {
  return sql<number>`hashtextextended(${name}, 0)`;
}
