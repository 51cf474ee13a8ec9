import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { onTestFinished } from 'vitest';
import type { Db } from '@/db/client';

/** A path in a folder of its own, which is removed when the test ends. */
export async function aFile() {
  const folder = await mkdtemp(join(tmpdir(), 'locum-backup-'));
  onTestFinished(() => rm(folder, { recursive: true }));

  return join(folder, 'locum.backup');
}

export async function linesOf(db: Db, query: string) {
  const { rows } = await sql.raw<{ line: string }>(query).execute(db);

  return rows.map(({ line }) => line).sort();
}

/** Every row of every table as text, found without the backup's own list of tables. */
export async function rowsOf(db: Db) {
  const tables = await linesOf(db, "select tablename as line from pg_tables where schemaname = 'public'");
  const rows: Record<string, string[]> = {};

  for (const table of tables.filter((name) => name !== 'kysely_migration_lock'))
    rows[table] = await linesOf(db, `select stored::text as line from ${table} stored`);

  return rows;
}

/** The constraints, indexes, triggers and functions. */
export function rulesOf(db: Db) {
  return linesOf(
    db,
    `select line from (
       select concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid)) as line
       from pg_constraint where connamespace = 'public'::regnamespace
       union all select indexdef from pg_indexes where schemaname = 'public'
       union all select concat_ws(' ', pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
       union all select pg_get_functiondef(oid) from pg_proc where pronamespace = 'public'::regnamespace
     ) rules where line not like '%kysely_migration%'`,
  );
}
