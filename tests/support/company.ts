import { setTimeout as sleep } from 'node:timers/promises';
import { type Origin, SYSTEM, type Tx, transact } from '@/db/transact';
import { startMailbox } from '@/demo/mailbox';
import { addLocation, addPosition, addSite, emptyAccount } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import type { Account } from '@/demo/wiw/records';
import { startSimulator } from '@/demo/wiw/server';
import { type Mode, setMode } from '@/lib/company/mode';
import { runHere } from '@/lib/jobs/run-here';
import { deliverOutbox } from '@/lib/outbox/deliver';
import type { Reach } from '@/lib/rollout/features';
import { readFullSettings } from '@/lib/settings/settings';
import { termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { DAY } from '@/lib/time/spans';
import { LANES } from '@/lib/wheniwork/api/lanes';
import { getRun } from '@/lib/wheniwork/scans/runs';
import { scanShifts } from '@/lib/wheniwork/scans/scan-shifts';
import { wire } from '@/lib/wiring';
import { createDatabase, type TestDatabase } from './database';

export interface CompanyOptions {
  /** By default, one region, position and hospital, and no doctors. */
  account?: Account;
  quirks?: Partial<Quirks>;
  mode?: Mode;
  /** Of every feature. By default, everyone. */
  stage?: Reach['stage'];
  /** Shorten it only in a test that makes the simulator hang. */
  timeoutMs?: number;
  /** Scans from 400 days back to the product's own horizon, and not only the months around today. */
  scansYears?: boolean;
  env?: Record<string, string>;
}

export type Company = Awaited<ReturnType<typeof openCompany>>;

// Four windows of shifts. From 2010 to five years ahead there are about a hundred, and nearly all are empty.
const SCAN_BACK = 75 * DAY;
const SCAN_AHEAD = 210 * DAY;

const BY_HAND: Origin = { actor: SYSTEM, source: 'command' };

/** Locum on a database of its own, connected to a simulated When I Work and a mailbox. Nothing is scanned yet. */
export async function openCompany(options: CompanyOptions = {}) {
  const { mode = 'coexist', stage = 'everyone' } = options;
  const company = await connectCompany(await createDatabase(), options);

  await company.write(async (tx) => {
    await setMode(tx, mode);
    await tx.updateTable('rollouts').set({ stage }).execute();
  });

  return company;
}

/** The same on a given database, whose mode and stages stay as they are. Closing the company drops it. */
export async function connectCompany({ db, url, drop }: TestDatabase, options: CompanyOptions) {
  const { account = smallAccount(), quirks, timeoutMs = 30_000, scansYears = false } = options;

  const wiw = await startSimulator(account, { quirks });
  const mailbox = await startMailbox();

  const env = {
    DATABASE_URL: url,
    AUTH_SECRET: 'a secret for tests only',
    SMTP_URL: mailbox.url,
    WIW_KEY: wiw.credentials.key,
    WIW_EMAIL: wiw.credentials.email,
    WIW_PASSWORD: wiw.credentials.password,
    WIW_API_URL: wiw.url,
    WIW_LOGIN_URL: wiw.url,
    WIW_REQUESTS_PER_MINUTE: '1000000',
    WIW_SCAN_FROM: new Date(Date.now() - (scansYears ? 400 * DAY : SCAN_BACK)).toISOString().slice(0, 10),
    ...options.env,
  };

  const hurried = { timeoutMs, backOffMs: 2, throttleMs: 2 };
  const lanes = { urgent: { ...LANES.urgent, ...hurried }, background: { ...LANES.background, ...hurried } };
  const settings = readFullSettings(env);
  if (settings.wiw && !scansYears) settings.wiw.scanHorizonMs = SCAN_AHEAD;
  const locum = wire(settings, db, lanes);

  const write = <T>(work: (tx: Tx) => Promise<T>) => transact(db, BY_HAND, work);

  const personOf = (user: { id: number }) =>
    db.selectFrom('people').selectAll().where('wiw_id', '=', user.id).executeTakeFirstOrThrow();
  const shiftOf = (shift: { id: number }) =>
    db.selectFrom('shifts').selectAll().where('wiw_id', '=', shift.id).executeTakeFirstOrThrow();

  return {
    account,
    db,
    env,
    locum,
    mailbox,
    wiw,
    write,
    personOf,
    shiftOf,

    /** Runs a scan, after any that is in its way, and returns its run. */
    async scan(scanner = scanShifts) {
      for (; ; await sleep(50)) {
        const outcome = await runHere(db, (job) => scanner(locum.wiw!, job));
        if (outcome !== 'skipped') return getRun(db, outcome.runId);
      }
    },

    /** One of the simulator's users takes one of its shifts in Locum, on the terms that Locum shows now. */
    async take(user: { id: number }, wanted: { id: number }) {
      const [doctor, shift] = await Promise.all([personOf(user), shiftOf(wanted)]);

      return takeShift(await locum.takeContext(), { doctor, shiftId: shift.id, terms: termsOf(shift) });
    },

    /** Delivers all that is in the outbox now, without waiting for its back-off. */
    async deliver() {
      await write((tx) =>
        tx
          .updateTable('outbox')
          .set({ due_at: new Date(0) })
          // Two of these at once would lock the rows in different orders. One that is held is being dealt with.
          .where(
            'id',
            'in',
            tx.selectFrom('outbox').select('id').where('state', '=', 'waiting').forNoKeyUpdate().skipLocked(),
          )
          .execute(),
      );

      return deliverOutbox(db, await locum.couriers());
    },

    /** Returns a function that lists the audit rows written from now on. */
    async watchAudits() {
      const latest = await db
        .selectFrom('audits')
        .select('id')
        .orderBy('id', 'desc')
        .executeTakeFirstOrThrow();

      return () => db.selectFrom('audits').selectAll().where('id', '>', latest.id).orderBy('id').execute();
    },

    async close() {
      await Promise.all([wiw.close(), mailbox.close()]);
      await drop();
    },
  };
}

export function smallAccount() {
  const account = emptyAccount();

  addLocation(account, { name: 'Raleigh' });
  addPosition(account, { name: 'General Practice' });
  addSite(account, { name: 'Alder Animal Hospital' });

  return account;
}
