import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { preparing } from './prepared';
import type { DB } from './types';

export type Db = Kysely<DB>;

const BIGINT_ARRAY = 1016;

// The launcher and the app's bundles each have their own copy of this module.
const shared = globalThis as { locumDatabaseUrls?: WeakMap<Db, string> };
shared.locumDatabaseUrls ??= new WeakMap();

/** Opens a pool of connections. Nothing connects until the first query. An idle one keeps the process from ending. */
export function openDatabase(url: string, { idleTimeoutMillis = 10_000 } = {}): Db {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'locum',
    max: 10,
    connectionTimeoutMillis: 10_000,
    idleTimeoutMillis,
    types: typeParsers(),
  });

  // A lost connection fails the query that is using it, if any. With no listener, the process would crash.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));

  const db = new Kysely<DB>({ dialect: new PostgresDialect({ pool: preparing(pool) }) });
  shared.locumDatabaseUrls?.set(db, url);

  return db;
}

/** Lends a connection from outside the pool, for work that would keep one of the pool's for too long. */
export async function withOwnConnection<T>(db: Db, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const connectionString = shared.locumDatabaseUrls?.get(db);
  if (!connectionString) throw new Error('A transaction cannot lend a connection');

  const client = new pg.Client({
    connectionString,
    application_name: 'locum',
    keepAlive: true,
    connectionTimeoutMillis: 10_000,
  });
  client.on('error', () => {});
  await client.connect();

  return work(client).finally(() => client.end());
}

/** Ids pass 2^31 but stay far below 2^53, so they are numbers. A calendar date is no instant, so it stays text. */
function typeParsers(): pg.TypeOverrides {
  const parsers = new pg.TypeOverrides();

  parsers.setTypeParser(pg.types.builtins.INT8, Number);
  parsers.setTypeParser(BIGINT_ARRAY, (text) => text.match(/-?\d+/g)?.map(Number) ?? []);
  parsers.setTypeParser(pg.types.builtins.DATE, String);

  return parsers;
}
