import type pg from 'pg';

/** A managed database may limit these, and a large table takes as long as it takes. */
export const NO_TIME_LIMITS =
  'set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0';

export interface TableInfo {
  name: string;
  columns: string[];
}

/** The tables of the schema that Locum lives in. The job runner's queue is in another, and refills by itself. */
export async function listTables(client: pg.Client): Promise<TableInfo[]> {
  const { rows } = await client.query<TableInfo>(`
    select relname as name, array_agg(attname::text order by attnum) as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname <> 'kysely_migration_lock'
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by pg_class.oid
    order by pg_class.oid
  `);

  return rows;
}

/** `"people" ("id", "name")` */
export function writeCopyTarget(client: pg.Client, { name, columns }: TableInfo): string {
  return `${client.escapeIdentifier(name)} (${columns.map((column) => client.escapeIdentifier(column)).join(', ')})`;
}

/** Has PostgreSQL write some statements from its catalogue, one to a row. */
export async function generateStatements(client: pg.Client, query: string): Promise<string> {
  const { rows } = await client.query<string[]>({ text: query, rowMode: 'array' });

  return rows.join(';\n');
}

/** @deprecated Use `writeCopyTarget`. */
export const copyTargetOf = writeCopyTarget;

/** @deprecated Use `generateStatements`. */
export const statementsFrom = generateStatements;
