import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import copy from 'pg-copy-streams';
import type { Db } from '../client';
import { withOwnConnection } from '../client';
import { listTables, NO_TIME_LIMITS, writeCopyTarget } from './catalogue';
import { encodeFrame, SIGNATURE } from './frames';

/** Writes the whole database as it stood at one instant, without holding up anyone. The file appears only when it is whole. */
export async function backUp(db: Db, file: string, onTable?: (name: string) => void): Promise<void> {
  const draft = getDraftPath(file);

  try {
    await withOwnConnection(db, (client) =>
      pipeline(
        streamContent(client, onTable),
        createGzip({ level: 3 }),
        createWriteStream(draft, { mode: 0o600, flush: true }),
      ),
    );
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Where this process writes a backup until it is whole. */
export function getDraftPath(file: string): string {
  return `${file}.${process.pid}.part`;
}

async function* streamContent(client: pg.Client, onTable?: (name: string) => void): AsyncGenerator<Buffer> {
  await client.query(
    `begin isolation level repeatable read read only; set local datestyle = 'ISO'; ${NO_TIME_LIMITS}`,
  );

  const applied = await client.query('select name from kysely_migration order by name');
  yield SIGNATURE;
  yield encodeFrame({ kind: 'head', migrations: applied.rows.map((row) => row.name) });

  for (const table of await listTables(client)) {
    onTable?.(table.name);
    yield encodeFrame({ kind: 'table', ...table });

    for await (const data of client.query(copy.to(`copy ${writeCopyTarget(client, table)} to stdout`))) {
      yield encodeFrame({ kind: 'rows', data });
    }
  }

  // Sequences are outside the snapshot, so these are at least as far on as any id above.
  const sequences = await client.query(`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = current_schema() and last_value is not null
  `);
  yield encodeFrame({ kind: 'end', sequences: sequences.rows });
}

/** @deprecated Use `getDraftPath`. */
export const draftOf = getDraftPath;
