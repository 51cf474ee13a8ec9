import { hash } from 'node:crypto';
import type { PostgresPool, PostgresPoolClient, RawBuilder } from 'kysely';
import { sql } from 'kysely';
import type pg from 'pg';

const MARK = '/* prepared */';

/**
 * Put at the very start of a query that runs very often and takes longer to plan than to run. Its text must never vary,
 * and it must name its columns, or a migration would break the connections that have prepared it.
 */
export const PREPARED: RawBuilder<unknown> = sql.raw(MARK);

/** Kysely cannot name a statement, and a name is what makes pg prepare one once for each connection. */
export function preparing(pool: pg.Pool): PostgresPool {
  const wrappers = new WeakMap<pg.PoolClient, PostgresPoolClient>();

  return {
    end: () => pool.end(),

    async connect() {
      const client = await pool.connect();
      const wrapper = wrappers.get(client) ?? wrap(client);
      wrappers.set(client, wrapper);

      return wrapper;
    },
  };
}

function wrap(client: pg.PoolClient): PostgresPoolClient {
  function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    const name = text.trimStart().startsWith(MARK) ? hash('sha1', text) : undefined;

    return client.query({ name, text, values });
  }

  // The cast is for the overload that takes a cursor, which Locum does not use.
  return { query: query as unknown as PostgresPoolClient['query'], release: () => client.release() };
}
