import { type RawBuilder, sql } from 'kysely';
import type pg from 'pg';
import { type Db, withOwnConnection } from './client';
import type { Tx } from './transact';

// Named advisory locks, which every process on the database shares.

/** Waits for the lock, and holds it to the transaction's end. */
export async function lock(tx: Tx, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(${hashLockName(name)})`.execute(tx);
}

/** The same for several, in the order given. */
export async function lockEach(tx: Tx, names: string[]): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtextextended(name, 0)) from unnest(${names}::text[]) name`.execute(
    tx,
  );
}

/** Holds it together with any others who share it, and keeps out only whoever wants it alone. */
export async function lockShared(tx: Tx, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock_shared(${hashLockName(name)})`.execute(tx);
}

/** Holds the lock while `work` runs, outside any transaction. PostgreSQL releases it if this process dies. */
export function whileHolding<T>(db: Db, name: string, work: () => Promise<T>): Promise<T> {
  return withOwnConnection(db, async (client) => {
    await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [name]);

    return work().finally(() => unlock(client));
  });
}

/** The same, but undefined at once, with nothing done, if somebody else holds it. */
export function unlessHeld<T>(db: Db, name: string, work: () => Promise<T>): Promise<T | undefined> {
  return withOwnConnection(db, async (client) => {
    const { rows } = await client.query('select pg_try_advisory_lock(hashtextextended($1, 0)) as is_ours', [
      name,
    ]);

    return rows[0].is_ours ? work().finally(() => unlock(client)) : undefined;
  });
}

export async function isLocked(db: Db, name: string): Promise<boolean> {
  const isFree = sql<boolean>`pg_try_advisory_xact_lock_shared(${hashLockName(name)})`;
  const { free } = await db.selectNoFrom(isFree.as('free')).executeTakeFirstOrThrow();

  return !free;
}

/** Closing the connection would do it too, but a moment after the caller has moved on. */
async function unlock(client: pg.Client): Promise<void> {
  // This fails only when the connection has been lost, and the lock with it.
  await client.query('select pg_advisory_unlock_all()').catch(() => {});
}

function hashLockName(name: string): RawBuilder<number> {
  return sql<number>`hashtextextended(${name}, 0)`;
}
