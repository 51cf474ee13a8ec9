import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { joinEmbeddedDatabase } from '@/cli/database/embedded';
import { openDatabase } from '@/db/client';
import { migrate } from '@/db/migrate';
import { administer, TEMPLATE, urlOf } from './database';

/** They guard against a power cut, or tidy up a database that lives for long. */
const NEEDLESS_IN_TESTS = ['fsync', 'full_page_writes', 'synchronous_commit', 'autovacuum'];

/** Starts one PostgreSQL server for a whole run, with a migrated database for the tests to clone. */
export default async function startDatabaseServer() {
  const folder = await mkdtemp(join(tmpdir(), 'locum-tests-'));
  const server = await joinEmbeddedDatabase(folder);
  process.env.TEST_DATABASE_URL = server.url;

  async function stop() {
    await server.leave();
    await rm(folder, { recursive: true });
  }

  // Otherwise a migration with a mistake in it would leave the server running.
  await createTemplate().catch(async (error) => {
    await stop();
    throw error;
  });

  return stop;
}

async function createTemplate() {
  await administer(
    ...NEEDLESS_IN_TESTS.map((setting) => `alter system set ${setting} = off`),
    'select pg_reload_conf()',
    // Both ends would otherwise hash the password 4,096 times for each of thousands of connections.
    'set scram_iterations = 1',
    `alter role current_user password '${new URL(urlOf(TEMPLATE)).password}'`,
    `create database ${TEMPLATE}`,
  );

  const template = openDatabase(urlOf(TEMPLATE));
  await migrate(template).finally(() => template.destroy());
}
