import { hash } from 'node:crypto';
import type { PostgresPool, PostgresPoolClient, RawBuilder } from 'kysely';
import { sql } from 'kysely';
import type pg from 'pg';

export const PREPARED_MARK = '/* prepared */';

/** "Cached plan must not change result type": a migration has changed the columns that a statement returns. */
const OUTDATED_STATEMENT = '0A000';

/**
 * Put at the very start of a read that runs very often, outside any transaction, and takes longer to plan than to run.
 * Each connection keeps each of its texts, so it must have few. `prepareRead` also spares building it.
 */
export const PREPARED: RawBuilder<unknown> = sql.raw(PREPARED_MARK);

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
  let generation = 0;

  function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    if (!text.trimStart().startsWith(PREPARED_MARK)) return client.query({ text, values });

    const run = (): Promise<pg.QueryResult> =>
      client.query({ name: `${generation} ${hash('sha1', text)}`, text, values });

    return run().catch((error) => {
      if (error.code !== OUTDATED_STATEMENT) throw error;

      generation += 1;
      return run();
    });
  }

  // The cast is for the overload that takes a cursor, which Locum does not use.
  return { query: query as unknown as PostgresPoolClient['query'], release: () => client.release() };
}
