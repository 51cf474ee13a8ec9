import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { DB } from './types';

export type Db = Kysely<DB>;

const BIGINT_ARRAY = 1016;

/** Opens a pool of connections. Nothing connects until the first query. */
export function openDatabase(url: string): Db {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'locum',
    max: 10,
    connectionTimeoutMillis: 10_000,
    types: typeParsers(),
  });

  // A lost connection fails the query that is using it, if any. Left unheard, the event would end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));

  return new Kysely<DB>({ dialect: new PostgresDialect({ pool }) });
}

/** Ids pass 2^31 but stay far below 2^53, so they are numbers. A calendar date is no instant, so it stays text. */
function typeParsers(): pg.TypeOverrides {
  const parsers = new pg.TypeOverrides();

  parsers.setTypeParser(pg.types.builtins.INT8, Number);
  parsers.setTypeParser(BIGINT_ARRAY, (text) => text.match(/-?\d+/g)?.map(Number) ?? []);
  parsers.setTypeParser(pg.types.builtins.DATE, String);

  return parsers;
}
