import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type pg from 'pg';
import copy from 'pg-copy-streams';
import type { Db } from '../client';
import { withOwnConnection } from '../client';
import { findScript } from '../migrate';
import { generateStatements, listTables, NO_TIME_LIMITS, writeCopyTarget } from './catalogue';
import { BackupError, readFrames } from './frames';

/** A database that has only been migrated has rows in these, and still counts as empty. */
const SEEDED = ['kysely_migration', 'audits', 'audit_fields', 'company', 'rollouts'];

export interface Restored {
  /** Tables that somebody had made beside Locum's. A backup does not say how to make them. */
  leftOut: string[];
}

const IN_SCHEMA = '= current_schema()::regnamespace';

/**
 * Rebuilds an empty database from a backup, in one transaction, so that any failure changes nothing. The schema is
 * made as it was when the backup was taken; migrating afterwards brings it up to date like any older database.
 */
export function restore(db: Db, file: string, onTable?: (name: string) => void): Promise<Restored> {
  // Closing the connection rolls back whatever has not been committed.
  return withOwnConnection(db, async (client) => {
    await client.query(`begin; ${NO_TIME_LIMITS}`);
    await checkEncoding(client);
    await clearEmptyDatabase(client);

    const leftOut: string[] = [];
    let ours: string[] = [];
    let resume = '';
    let rows: { stream: Writable; done: Promise<void> } | undefined;

    for await (const frame of readFrames(file)) {
      if (frame.kind === 'rows') {
        if (rows && !rows.stream.write(frame.data))
          await Promise.race([once(rows.stream, 'drain'), rows.done]);
        continue;
      }

      rows?.stream.end();
      await rows?.done;
      rows = undefined;

      if (frame.kind === 'head') {
        resume = await buildSchema(client, frame.migrations);
        ours = (await listTables(client)).map(({ name }) => name);
      } else if (frame.kind === 'end') {
        await advanceSequences(client, frame.sequences);
      } else if (!ours.includes(frame.name)) {
        leftOut.push(frame.name);
      } else {
        onTable?.(frame.name);

        const stream = client.query(copy.from(`copy ${writeCopyTarget(client, frame)} from stdin`));
        rows = { stream, done: finished(stream) };
        rows.done.catch(() => {});
      }
    }

    await client.query(resume);
    await client.query('analyze; commit');

    return { leftOut };
  });
}

async function checkEncoding(client: pg.Client): Promise<void> {
  const encoding = (await client.query('show server_encoding')).rows[0].server_encoding;

  if (encoding !== 'UTF8')
    throw new BackupError(`the database's encoding is ${encoding}, and Locum needs UTF8`);
}

/** One that belongs to a table that was left out is not there, and `setval` of null does nothing. */
async function advanceSequences(
  client: pg.Client,
  sequences: { name: string; value: string }[],
): Promise<void> {
  for (const { name, value } of sequences) {
    await client.query('select setval(to_regclass(quote_ident($1)), $2)', [name, value]);
  }
}

async function clearEmptyDatabase(client: pg.Client): Promise<void> {
  const names = (await listTables(client)).map(({ name }) => name);
  if (names.length === 0) return;
  if (!names.includes('kysely_migration'))
    throw new BackupError(`the database is not empty: it has a table called ${names[0]}`);

  await client.query(`lock table ${names.map((name) => client.escapeIdentifier(name)).join(', ')}`);

  for (const name of names.filter((candidate) => !SEEDED.includes(candidate))) {
    const { rowCount } = await client.query(`select from ${client.escapeIdentifier(name)} limit 1`);
    if (rowCount) throw new BackupError(`the database is not empty: it has rows in ${name}`);
  }

  // A first migration that failed leaves only the migrator's own tables.
  if (names.includes('audits')) {
    const { rowCount } = await client.query('select from audits where table_name <> all ($1) limit 1', [
      SEEDED,
    ]);
    if (rowCount) throw new BackupError('the database is not empty: it has rows in audits');
  }

  const isOurs = (id: string): string =>
    `not exists (select from pg_depend where objid = ${id} and deptype = 'e')`;

  await client.query(
    await generateStatements(
      client,
      `select format('drop table %s cascade', oid::regclass) from pg_class where relnamespace ${IN_SCHEMA} and relkind = 'r' and ${isOurs('pg_class.oid')}
       union all
       select format('drop routine %s', oid::regprocedure) from pg_proc where pronamespace ${IN_SCHEMA} and ${isOurs('pg_proc.oid')}
       union all
       select format('drop type %s', oid::regtype) from pg_type where typnamespace ${IN_SCHEMA} and typtype = 'e' and ${isOurs('pg_type.oid')}`,
    ),
  );
}

/** Makes empty tables with triggers off and no foreign keys, so that rows load in any order. Returns the SQL that restores both. */
async function buildSchema(client: pg.Client, migrations: string[]): Promise<string> {
  const scripts = migrations.map(findScript);
  if (scripts.includes(undefined)) throw new BackupError('it was made by a newer Locum than this one');

  await client.query(
    'create table kysely_migration (name varchar(255) primary key, timestamp varchar(255) not null)',
  );
  await client.query(scripts.join(';\n'));

  const tables = `join pg_class on pg_class.oid = %s where relnamespace ${IN_SCHEMA}`;
  const keys = `from pg_constraint ${tables.replace('%s', 'conrelid')} and contype = 'f'`;
  const triggers = `from pg_trigger ${tables.replace('%s', 'tgrelid')} and not tgisinternal`;

  const resume = await generateStatements(
    client,
    `select format('alter table %I add constraint %I %s', relname, conname, pg_get_constraintdef(pg_constraint.oid)) ${keys}
     union all
     select format('alter table %I enable %s trigger %I', relname, case tgenabled when 'A' then 'always' end, tgname) ${triggers}`,
  );

  await client.query(
    await generateStatements(
      client,
      `select format('alter table %I drop constraint %I', relname, conname) ${keys}
       union all
       select format('alter table %I disable trigger %I', relname, tgname) ${triggers}
       union all
       select format('truncate %I', relname) from pg_class where relnamespace ${IN_SCHEMA} and relkind = 'r'`,
    ),
  );

  return resume;
}
