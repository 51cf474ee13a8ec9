import type { ScanKind } from '@/db/types';
import { runHere } from '@/lib/jobs/run-here';
import { readFullSettings } from '@/lib/settings/settings';
import { readParity } from '@/lib/wheniwork/parity/report';
import { runParityOnSchedule } from '@/lib/wheniwork/parity/run';
import { SCAN_KINDS } from '@/lib/wheniwork/scans/kinds';
import { getRun } from '@/lib/wheniwork/scans/runs';
import { SCANNERS, SCHEDULED_SCANNERS } from '@/lib/wheniwork/scans/scanners';
import type { BenchCompany } from './company';
import { against, ensure, repeat, report } from './measure';
import { openReleaseOne } from './release-1';

/** What When I Work was asked for. Each of release 1's commands logs in anew, which its jobs did not, so that is left out. */
interface Load {
  bytes: number;
  requests: number;
}

export async function benchScanHour(company: BenchCompany) {
  const { db, env, locum } = company;
  const { intervals } = readFullSettings({ DATABASE_URL: env.DATABASE_URL, AUTH_SECRET: env.AUTH_SECRET });
  const release = await openReleaseOne(company);

  async function scan(kind: ScanKind, scanners = SCHEDULED_SCANNERS) {
    const outcome = await runHere(db, (job) => scanners[kind](locum.wiw!, job));
    ensure(outcome !== 'skipped', `the ${kind} scan was skipped`);

    const run = await getRun(db, outcome.runId);
    ensure(
      run.state === 'done' && run.created + run.updated + run.deleted === 0,
      `the ${kind} scan found changes`,
    );

    return run;
  }

  /** Nothing changes, so one scan of each kind stands for all of that hour's. */
  async function measureHour(run: (kind: ScanKind) => Promise<unknown>) {
    const loads = await repeat(SCAN_KINDS.length, (index) =>
      measureLoad(company, () => run(SCAN_KINDS[index]!)),
    );
    const total = (figure: keyof Load) =>
      SCAN_KINDS.reduce((sum, kind, index) => sum + (loads[index]![figure] * 60) / intervals[kind], 0);

    return {
      bytes: total('bytes'),
      requests: total('requests'),
      entities: loads[SCAN_KINDS.indexOf('entities')]!,
    };
  }

  try {
    const daily = await measureLoad(company, () => scan('entities', SCANNERS));
    const hour = await measureHour(async (kind) =>
      ensure((await scan(kind)).times_read !== 'all', 'a new day began'),
    );
    const parity = await measureLoad(company, () => runParityOnSchedule(locum.wiw!));
    ensure((await readParity(db, 1)).runs[0]!.compared > company.size, 'parity left records out');

    const hourBefore = await measureHour((kind) => release.command(['scan', kind]));
    const parityBefore = await measureLoad(company, () => release.command(['wiw', 'parity']));

    report(company, 'An hour of scans', compare(hour, hourBefore));
    report(company, 'Its entity scan', compare(hour.entities, hourBefore.entities));
    report(company, 'The daily entity scan', compare(daily, hourBefore.entities));
    report(company, 'The daily parity run', compare(parity, parityBefore));
  } finally {
    await release.close();
  }
}

async function measureLoad({ ask }: BenchCompany, work: () => Promise<unknown>): Promise<Load> {
  const before = await ask('meter');
  await work();
  const { bytesSent, requests } = await ask('meter');

  return {
    bytes: bytesSent - before.bytesSent,
    requests: requests.filter(({ path }) => !path.endsWith('/login')).length,
  };
}

function compare(ours: Load, theirs: Load) {
  const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

  return `${against(ours.bytes, theirs.bytes, megabytes)}; ${ours.requests} requests against ${theirs.requests}`;
}
