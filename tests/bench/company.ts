import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { hashOf } from '@/lib/auth/hashes';
import { readFullSettings } from '@/lib/settings/settings';
import { DAY } from '@/lib/time/spans';
import { wire } from '@/lib/wiring';
import { createDatabase } from '@/tests/support/database';
import { type Server, startServer } from '@/tests/support/processes';
import type { Orders } from './simulator';

export const FULL_SIZE = 150_000;

export type BenchCompany = Awaited<ReturnType<typeof openBenchCompany>>;

export function forkScript(name: string, args: string[], env?: Record<string, string>) {
  return fork(join(import.meta.dirname, name), args, {
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, ...env },
  });
}

/** A simulated account of `size` shifts, and an empty database. */
export async function openBenchCompany(size: number, options: { isLargest: boolean; isQuick: boolean }) {
  const simulator = forkScript('simulator.ts', [String(size)]);
  const [{ url, credentials }] = await once(simulator, 'message');
  const database = await createDatabase({ isEmpty: true });
  const servers: Server[] = [];

  const stopServers = () => Promise.all(servers.splice(0).map((server) => server.stop()));

  const env = {
    DATABASE_URL: database.url,
    AUTH_SECRET: 'a secret for the benchmark only',
    LOG_LEVEL: 'error',
    WIW_KEY: credentials.key,
    WIW_EMAIL: credentials.email,
    WIW_PASSWORD: credentials.password,
    WIW_API_URL: url,
    WIW_LOGIN_URL: url,
    WIW_REQUESTS_PER_MINUTE: '1000000',
    // So that no scheduled scan runs under a measurement.
    SCAN_SHIFTS_MINUTES: '1440',
    SCAN_OPEN_MINUTES: '1440',
    SCAN_ENTITIES_MINUTES: '1440',
  };

  return {
    ...options,
    size,
    env,
    stopServers,
    db: database.db,
    locum: wire(readFullSettings(env), database.db),

    async ask<Name extends keyof Orders>(
      name: Name,
      argument?: Parameters<Orders[Name]>[0],
    ): Promise<ReturnType<Orders[Name]>> {
      simulator.send([name, argument]);

      return (await once(simulator, 'message'))[0];
    },

    /** The app process with this number, which is started when it is first asked for. */
    async server(number = 0) {
      servers[number] ??= await startServer(env);

      return servers[number];
    },

    /** The cookie of a new session. */
    async signIn(personId: number) {
      const token = crypto.randomUUID();
      const session = {
        token_hash: hashOf(token, env.AUTH_SECRET),
        person_id: personId,
        expires_at: new Date(Date.now() + 90 * DAY),
      };
      await database.db.insertInto('sessions').values(session).execute();

      return `authjs.session-token=${token}`;
    },

    doctors: () =>
      database.db.selectFrom('people').selectAll().where('is_doctor', '=', true).orderBy('id').execute(),

    async close() {
      await stopServers();
      simulator.disconnect();
      await database.drop();
    },
  };
}
