import { storedSecret } from '@/cli/data-folder';
import { openDatabase } from '@/db/client';
import { startMailbox } from '@/demo/mailbox';
import { addShift, addUser } from '@/demo/wiw/builders';
import { startSimulator } from '@/demo/wiw/server';
import { issueLink } from '@/lib/auth/links';
import { setMode } from '@/lib/company/mode';
import { readFullSettings } from '@/lib/settings/settings';
import { DAY, HOUR } from '@/lib/time/spans';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import { wire } from '@/lib/wiring';
import { submit } from '../app/submit';
import { startServer } from '../support/bundled-cli';
import { smallAccount } from '../support/company';
import { createDataFolder } from '../support/data-folder';
import { asSystem } from '../support/records';

export type ServedCompany = Awaited<ReturnType<typeof serveCompany>>;

/** `locum start` on its embedded database, as if behind HTTPS, with a doctor who is at work and one open shift. */
export async function serveCompany() {
  const account = smallAccount();
  const user = addUser(account);
  const now = Math.floor(Date.now() / HOUR) * HOUR;
  const worked = addShift(account, { user_id: user.id, start_time: now, end_time: now + 8 * HOUR });
  const open = addShift(account);

  const [folder, wiw, mailbox] = await Promise.all([
    createDataFolder(),
    startSimulator(account),
    startMailbox(),
  ]);

  const env = {
    DATA_DIR: folder.path,
    APP_URL: 'https://locum.example',
    LOG_LEVEL: 'debug',
    AUTH_SECRET: 'a secret for tests only',
    SMTP_URL: mailbox.url,
    WIW_KEY: wiw.credentials.key,
    WIW_EMAIL: wiw.credentials.email,
    WIW_PASSWORD: wiw.credentials.password,
    WIW_API_URL: wiw.url,
    WIW_LOGIN_URL: wiw.url,
    WIW_REQUESTS_PER_MINUTE: '1000000',
    WIW_SCAN_FROM: new Date(now - 30 * DAY).toISOString().slice(0, 10),
  };
  const server = await startServer(env);

  const password = await storedSecret(folder.path, 'postgres-password');
  const databaseUrl = `postgres://locum:${password}@127.0.0.1:${(await folder.postgres()).port}/postgres`;
  const db = openDatabase(databaseUrl);
  const locum = wire(readFullSettings({ ...env, DATABASE_URL: databaseUrl }), db);

  await scanWhenFree(locum.wiw!, 'shifts');
  await asSystem(db, async (tx) => {
    await setMode(tx, 'coexist');
    await tx.updateTable('rollouts').set({ stage: 'everyone' }).execute();
  });

  const shiftOf = ({ id }: { id: number }) =>
    db.selectFrom('shifts').selectAll().where('wiw_id', '=', id).executeTakeFirstOrThrow();
  const doctor = await db
    .selectFrom('people')
    .selectAll()
    .where('wiw_id', '=', user.id)
    .executeTakeFirstOrThrow();

  const link = await asSystem(db, (tx) => issueLink(tx, locum.settings, doctor.email!));
  const token = new URL(link.url).searchParams.get('token')!;
  const signedIn = await submit(server.url, 'signin signInWithLink', '/signin/confirm', { token });
  const setCookie = signedIn.headers.getSetCookie().find((cookie) => cookie.includes('session-token')) ?? '';
  const cookie = setCookie.split(';')[0] ?? '';

  return {
    ...{ db, doctor, folder, server, wiw, cookie, setCookie, token },
    shifts: { worked: await shiftOf(worked), open: await shiftOf(open) },
    passwords: [password, env.AUTH_SECRET, env.WIW_KEY, env.WIW_PASSWORD],

    async close() {
      await db.destroy();
      await server.stop();
      await Promise.all([wiw.close(), mailbox.close(), folder.remove()]);
    },
  };
}
