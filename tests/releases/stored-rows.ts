import { sql } from 'kysely';
import type { Db } from '@/db/client';

export type Row = Record<string, unknown>;

/** Every row of every table, found without the backup's own list of tables. */
export function readStoredRows(db: Db) {
  return db.transaction().execute(async (tx) => {
    await sql`set local timezone = 'UTC'`.execute(tx);

    const tables = await sql<{ name: string }>`
      select tablename as name from pg_tables
      where schemaname = current_schema() and tablename <> 'kysely_migration_lock'
      order by tablename
    `.execute(tx);

    const stored: Record<string, Row[]> = {};

    for (const { name } of tables.rows) {
      const { rows } = await sql<{ row: Row }>`
        select to_jsonb(stored) as row from ${sql.table(name)} stored order by stored
      `.execute(tx);

      stored[name] = rows.map(({ row }) => row);
    }

    return stored;
  });
}
