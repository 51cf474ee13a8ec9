import { setTimeout as sleep } from 'node:timers/promises';
import pRetry from 'p-retry';
import { transact } from '@/db/transact';
import type { ScanKind } from '@/db/types';
import { requestJob } from '@/lib/jobs/request';
import { addDays } from '@/lib/time/days';
import { SECOND } from '@/lib/time/spans';
import type { BenchCompany } from './company';
import { against, ensure, percentile, repeat, report, timed } from './measure';
import { BY_COMMAND } from './set-up-company';
import { writeShiftFile } from './shift-files';
import { apply, preview } from './spreadsheets';

const VISIT_EVERY_MS = 50;
const AT_LEAST = 10 * SECOND;

/** A doctor's `/schedule` while the same server does heavy work, against the same page in the pauses. */
export async function benchBusy(company: BenchCompany) {
  const { url } = await company.server();
  const office = { company, url, cookie: await company.signInAsAdmin() };
  const headers = { cookie: await company.signIn((await company.doctors())[7]!.id) };

  const visit = () =>
    timed(async () => {
      const response = await fetch(`${url}/schedule`, { headers, redirect: 'manual' });
      await response.arrayBuffer();
      ensure(response.status === 200, `/schedule answered ${response.status}`);
    });

  // Visits that waited for each other would be few during a stall, and would hide it.
  async function visitDuring(work: Promise<unknown>) {
    const visits: Promise<number>[] = [];
    const timer = setInterval(() => visits.push(visit()), VISIT_EVERY_MS);
    await work.finally(() => clearInterval(timer));

    return Promise.all(visits);
  }

  const file = await writeShiftFile(company, 'CSV', company.size / 15, 0);

  // The import is last, since its pushes go on long after it.
  const works = {
    'a scan': () => keepDoing(() => scan(company, 'shifts').then(() => scan(company, 'entities'))),
    'a payroll export': () => keepDoing(() => exportPayroll(office)),
    'an import': async () => {
      await keepDoing(() => preview(office, file), AT_LEAST / 2);
      await apply(office, file, (await preview(office, file)).stamp);
    },
  };

  await scan(company, 'shifts');
  await repeat(600, visit);

  const idle: number[] = [];
  const busy = new Map<string, number[]>();

  for (const [name, work] of Object.entries(works)) {
    idle.push(...(await visitDuring(sleep(AT_LEAST / 2))));
    busy.set(name, await visitDuring(work()));
  }

  for (const [name, times] of busy)
    report(
      company,
      `/schedule during ${name}, p95`,
      against(percentile(times, 0.95), percentile(idle, 0.95)),
    );
}

async function keepDoing(work: () => Promise<unknown>, milliseconds = AT_LEAST) {
  for (const end = Date.now() + milliseconds; Date.now() < end; ) await work();
}

/** As the server's own job. */
async function scan({ db }: BenchCompany, kind: ScanKind) {
  const askedAt = new Date();
  await transact(db, BY_COMMAND, (tx) => requestJob(tx, `scan-${kind}`));

  const done = db
    .selectFrom('scan_runs')
    .select('id')
    .where('kind', '=', kind)
    .where('state', '=', 'done')
    .where('finished_at', '>', askedAt);

  await pRetry(() => done.executeTakeFirstOrThrow(), { retries: 3000, factor: 1, minTimeout: 100 });
}

/** Everybody's last three months. */
async function exportPayroll({ url, cookie }: { url: string; cookie: string }) {
  const today = new Date().toISOString().slice(0, 10);
  const response = await fetch(`${url}/admin/timesheets/payroll?from=${addDays(today, -90)}&to=${today}`, {
    headers: { cookie },
  });

  ensure(response.ok && (await response.text()).split('\n').length > 100, 'the payroll file is missing');
}
