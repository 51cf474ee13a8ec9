import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { openDatabase } from '@/db/client';

export const TEMPLATE = 'locum_template';

export type TestDatabase = Awaited<ReturnType<typeof createDatabase>>;

/** A database of its own: migrated, a copy of another, or with nothing in it at all. */
export async function createDatabase({ isEmpty = false, template = TEMPLATE } = {}) {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await administer(`create database ${name} template ${isEmpty ? 'template0' : template} strategy file_copy`);

  const url = urlOf(name);
  const db = openDatabase(url);

  async function drop() {
    await administer(`drop database ${name} with (force)`);

    // Not waited for: a test may have left a scan half way.
    void db.destroy();
  }

  return { name, url, db, drop };
}

export function urlOf(database: string) {
  return new URL(`/${database}`, process.env.TEST_DATABASE_URL).href;
}

export async function administer(...statements: string[]) {
  const client = new pg.Client(process.env.TEST_DATABASE_URL);
  await client.connect();

  try {
    for (const statement of statements) await client.query(statement);
  } finally {
    await client.end();
  }
}
