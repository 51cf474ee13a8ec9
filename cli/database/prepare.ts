import { sql } from 'kysely';
import { say } from '@/cli/terminal';
import type { Db } from '@/db/client';
import { migrate } from '@/db/migrate';
import { PlainError, reasonOf } from '@/lib/plain-error';
import { explainFailure } from './explain-failure';

const OLDEST_VERSION = 15;

/** Makes sure that the database answers, can hold Locum's data and has every migration. */
export async function prepareDatabase(db: Db, url: string): Promise<void> {
  const { version, encoding } = await reachDatabase(db, url);

  if (version < OLDEST_VERSION) {
    throw new PlainError(
      `The database is PostgreSQL ${version}, and Locum needs ${OLDEST_VERSION} or later.`,
    );
  }
  if (encoding !== 'UTF8')
    throw new PlainError(`The database's encoding is ${encoding}, and Locum needs UTF8.`);

  const applied = await migrate(db).catch((error) => {
    const isNewer = reasonOf(error).includes('previously executed migration');
    const reason = isNewer ? 'it was last used by a newer Locum than this one' : reasonOf(error);

    throw new PlainError(`The database could not be migrated: ${reason}.`);
  });

  if (applied.length > 0) say(`Migrated the database to ${applied.at(-1)}`);
}

/** Describes the server, or throws a sentence that says why it does not answer. */
export function reachDatabase(db: Db, url: string): Promise<{ version: number; encoding: string }> {
  return db
    .selectNoFrom([
      sql<number>`current_setting('server_version_num')::int / 10000`.as('version'),
      sql<string>`current_setting('server_encoding')`.as('encoding'),
    ])
    .executeTakeFirstOrThrow()
    .catch((error) => {
      throw new PlainError(`Cannot reach the database at ${new URL(url).host}: ${explainFailure(error)}.`);
    });
}
