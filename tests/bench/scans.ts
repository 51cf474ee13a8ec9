import { once } from 'node:events';
import { sql } from 'kysely';
import type { Db } from '@/db/client';
import { migrate } from '@/db/migrate';
import { transact } from '@/db/transact';
import { API_USER_ID } from '@/demo/wiw/records';
import { WHEN_I_WORK } from '@/lib/wheniwork/actor';
import { scanWhenFree } from '@/lib/wheniwork/scans/scan-when-free';
import { createDatabase } from '@/tests/support/database';
import { type BenchCompany, forkScript } from './company';
import { against, duration, ensure, median, repeat, report, timed } from './measure';

const RUNS = 3;
export const AS_A_SCAN = { actor: WHEN_I_WORK, source: 'scan', request: { id: 'scan-1' } } as const;

export async function benchImport(company: BenchCompany) {
  const trials = await repeat(RUNS, async () => {
    const scratch = await createDatabase({ isEmpty: true });
    await migrate(scratch.db);

    const scan = await fullScan(company, scratch.url);
    ensure((await count(scratch.db, 'shifts')) === company.size, 'the import left shifts out');

    const baseline = (await parsingTime(company, scan.requests)) + (await plainInsertTime(scratch.db));
    await scratch.drop();

    return { ...scan, baseline };
  });

  const of = (figure: 'own' | 'baseline' | 'simulator' | 'megabytes') =>
    median(trials.map((trial) => trial[figure]));

  report(
    company,
    'First import',
    `${against(of('own'), of('baseline'))} (simulator ${duration(of('simulator'))})`,
  );
  report(company, 'First import, peak memory', `${of('megabytes').toFixed(0)} MB`);
}

export async function benchRescan(company: BenchCompany) {
  const { db } = company;
  const auditsBefore = await count(db, 'audits');

  const scans = await repeat(6, async () => ({
    ...(await fullScan(company, company.env.DATABASE_URL)),
    table: await megabytesOf(db),
  }));
  const auditRows = (await count(db, 'audits')) - auditsBefore;

  const baselines = await repeat(RUNS, async () => {
    const stamping = await timed(() => sql`update wiw_shifts set synced_at = now()`.execute(db));

    return stamping + (await parsingTime(company, scans.at(-1)!.requests));
  });

  const simulator = duration(median(scans.map((scan) => scan.simulator)));
  report(
    company,
    'Full scan, no change',
    `${against(median(scans.map((scan) => scan.own)), median(baselines))} (simulator ${simulator})`,
  );
  report(
    company,
    'Full scan, audit rows and table size',
    `${auditRows} rows; ${scans.map((scan) => scan.table.toFixed(1)).join(', ')} MB`,
  );
}

export async function benchOpenScan(company: BenchCompany) {
  const taken = await company.ask('take', 50);
  await company.ask('meter');

  const run = await scanWhenFree(company.locum.wiw!, 'open');
  const { requests } = await company.ask('meter');

  const stillOpen = await company.db
    .selectFrom('shifts')
    .select('id')
    .where('wiw_id', 'in', taken)
    .where('doctor_id', 'is', null)
    .execute();
  ensure(stillOpen.length === 0, 'the open-shift scan missed a take');

  report(
    company,
    'Open-shift scan, 50 taken',
    `${requests.length} requests, ${duration(run.finished_at!.getTime() - run.started_at.getTime())}`,
  );
}

/** `own` is the scan's time less the simulator's processor time. */
async function fullScan({ ask, env }: BenchCompany, DATABASE_URL: string) {
  const before = await ask('meter');
  const [{ milliseconds, megabytes }] = await once(
    forkScript('scanner.ts', [], { ...env, DATABASE_URL }),
    'message',
  );
  const { busy, requests } = await ask('meter');

  return { own: milliseconds - (busy - before.busy), simulator: busy - before.busy, megabytes, requests };
}

/** Fetches the same pages of these lists again, and times nothing but `JSON.parse`. */
export async function parsingTime(
  { env }: BenchCompany,
  requests: { path: string; query: object }[],
  paths = ['/2/shifts'],
) {
  const login = await fetch(`${env.WIW_LOGIN_URL}/login`, {
    method: 'POST',
    headers: { 'W-Key': env.WIW_KEY, 'Content-Type': 'application/json' },
    body: JSON.stringify({ email: env.WIW_EMAIL, password: env.WIW_PASSWORD }),
  });
  const headers = { Authorization: `Bearer ${(await login.json()).token}`, 'W-UserId': String(API_USER_ID) };

  let total = 0;

  for (const { path, query } of requests.filter((request) => paths.includes(request.path))) {
    const text = await (
      await fetch(`${env.WIW_API_URL}${path}?${new URLSearchParams({ ...query })}`, { headers })
    ).text();
    total += await timed(async () => ensure(!JSON.parse(text).error, 'a page could not be fetched again'));
  }

  return total;
}

/** Empties the imported tables, and times putting the same rows back with their triggers and indexes. */
async function plainInsertTime(db: Db) {
  await sql`
    create unlogged table kept_copies as table wiw_shifts;
    create unlogged table kept_shifts as table shifts;
    alter table audits disable trigger append_only;
    set local session_replication_role = replica;
    truncate wiw_shifts, shifts, audits cascade
  `.execute(db);

  return timed(() =>
    transact(db, AS_A_SCAN, async (tx) => {
      await sql`insert into wiw_shifts table kept_copies`.execute(tx);
      await sql`insert into shifts overriding system value table kept_shifts`.execute(tx);
    }),
  );
}

export async function count(db: Db, table: string) {
  return (await sql<{ count: number }>`select count(*) from ${sql.table(table)}`.execute(db)).rows[0]!.count;
}

async function megabytesOf(db: Db) {
  return (
    (await sql<{ size: number }>`select pg_total_relation_size('wiw_shifts') as size`.execute(db)).rows[0]!
      .size / 1e6
  );
}
