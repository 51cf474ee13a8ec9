import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sql } from 'kysely';
import { joinEmbeddedDatabase } from '@/cli/database/embedded';
import { ensureBuilt } from '@/cli/server/build';
import { openDatabase } from '@/db/client';
import { administer, createDatabase, type TestDatabase } from '@/tests/support/database';

export type Store = Awaited<ReturnType<typeof openStore>>;

/** Holds what takes minutes to make, for one run or, in a folder that is kept, for many. */
export async function openStore(keptFolder?: string) {
  const folder = keptFolder ?? (await mkdtemp(join(tmpdir(), 'locum-bench-')));
  await mkdir(folder, { recursive: true });

  const server = await joinEmbeddedDatabase(folder);
  process.env.TEST_DATABASE_URL = server.url;

  const catalogue = openDatabase(server.url);
  const exists = async (name: string) =>
    (await sql`select from pg_database where datname = ${name}`.execute(catalogue)).rows.length > 0;

  return {
    folder,
    ensureBuilt,
    /** The moment that the companies' histories run up to. */
    madeAt: await readMadeAt(join(folder, 'made-at')),

    /** A copy of the database of this name, which `fill` makes the first time. */
    async copyDatabase(name: string, fill: (empty: TestDatabase) => Promise<void>) {
      if (!(await exists(name))) {
        const empty = await createDatabase({ isEmpty: true });
        await fill(empty);
        await sql`vacuum analyze`.execute(empty.db);

        await administer(
          `select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '${empty.name}'`,
          `alter database ${empty.name} rename to ${name}`,
        );
      }

      return createDatabase({ template: name });
    },

    async close() {
      await catalogue.destroy();
      await server.leave();
      if (!keptFolder) await rm(folder, { recursive: true });
    },
  };
}

async function readMadeAt(file: string) {
  const kept = await readFile(file, 'utf8').catch(() => undefined);
  if (kept) return Number(kept);

  const now = Math.floor(Date.now() / 1000) * 1000;
  await writeFile(file, String(now));

  return now;
}
