import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Db } from '@/db/client';
import { migrate } from '@/db/migrate';
import { hashToken } from '@/lib/auth/hashes';
import { readFullSettings } from '@/lib/settings/settings';
import { DAY } from '@/lib/time/spans';
import { wire } from '@/lib/wiring';
import { type Server, startServer } from '@/tests/support/processes';
import { ADMIN_EMAIL, setUpCompany } from './set-up-company';
import type { Orders } from './simulator';
import type { Store } from './store';

export const FULL_SIZE = 150_000;
const AUTH_SECRET = 'a secret for the benchmark only';

export type BenchCompany = Awaited<ReturnType<typeof openBenchCompany>>;

export function forkScript(name: string, args: string[], env?: Record<string, string>) {
  return fork(join(import.meta.dirname, name), args, {
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, ...env },
  });
}

/** A simulated account of `size` shifts, and a Locum that has imported it. Each call gets its own of both. */
export async function openBenchCompany(store: Store, size: number) {
  const simulator = forkScript('simulator.ts', [String(size), String(store.madeAt)]);
  const wiwEnv = await readWiwEnv(simulator);

  const envFor = (DATABASE_URL: string) => ({ ...wiwEnv, DATABASE_URL, AUTH_SECRET, LOG_LEVEL: 'error' });

  const { db, url, drop } = await store.copyDatabase(`company_${size}`, async (empty) => {
    await migrate(empty.db);
    await setUpCompany(wire(readFullSettings(envFor(empty.url)), empty.db));
  });
  await migrate(db);

  const env = envFor(url);
  const servers: Server[] = [];

  return {
    store,
    size,
    env,
    db,
    locum: wire(readFullSettings(env), db),

    async ask<Name extends keyof Orders>(
      name: Name,
      argument?: Parameters<Orders[Name]>[0],
    ): Promise<ReturnType<Orders[Name]>> {
      simulator.send([name, argument]);

      return (await once(simulator, 'message'))[0];
    },

    /** The app process with this number, which is started when it is first asked for. */
    async server(number = 0) {
      servers[number] ??= await store.ensureBuilt().then(() => startServer(env));

      return servers[number];
    },

    signIn: (personId: number) => signIn(db, personId),

    async signInAsAdmin() {
      const admin = db.selectFrom('people').select('id').where('email', '=', ADMIN_EMAIL);

      return signIn(db, (await admin.executeTakeFirstOrThrow()).id);
    },

    doctors: () => db.selectFrom('people').selectAll().where('is_doctor', '=', true).orderBy('id').execute(),

    async close() {
      await Promise.all(servers.map((server) => server.stop()));
      simulator.disconnect();
      await drop();
    },
  };
}

/** The cookie of a new session. */
export async function signIn(db: Db, personId: number) {
  const token = crypto.randomUUID();
  const session = {
    token_hash: hashToken(token, AUTH_SECRET),
    person_id: personId,
    expires_at: new Date(Date.now() + 90 * DAY),
  };
  await db.insertInto('sessions').values(session).execute();

  return `authjs.session-token=${token}`;
}

async function readWiwEnv(simulator: ChildProcess) {
  const [{ url, credentials }] = await once(simulator, 'message');

  return {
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
}
