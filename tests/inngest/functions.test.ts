import { InngestTestEngine, mockCtx } from '@inngest/test';
import { expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { inngestClient, toInngestFunction } from '@/inngest/functions';
import { listJobs } from '@/inngest/jobs';
import type { JobName } from '@/lib/jobs/request';
import { listRecentRuns } from '@/lib/wheniwork/scans/runs';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

function functionNamed({ locum, wiw }: Company, name: JobName) {
  // Nothing is sent. The address is the simulator's so that nothing could leave this machine.
  const inngest = inngestClient({ isUnsigned: true, baseUrl: wiw.url });

  return toInngestFunction(inngest, listJobs(locum).find((job) => job.name === name)!);
}

/** The test engine makes up a run id for each step, where Inngest keeps one for a run and its retries. */
function execute(company: Company, name: JobName, runId: string = crypto.randomUUID()) {
  const transformCtx: InngestTestEngine.Options['transformCtx'] = (ctx) => ({ ...mockCtx(ctx), runId });

  return new InngestTestEngine({ function: functionNamed(company, name), transformCtx }).execute();
}

test('a scan is a singleton with retries, on its schedule and on request', async () => {
  const company = await aCompany({ env: { SCAN_SHIFTS_MINUTES: '30' } });

  expect(functionNamed(company, 'scan-shifts').opts).toMatchObject({
    triggers: [{ cron: '7,37 * * * *' }, { event: 'locum/scan-shifts.requested' }],
    singleton: { mode: 'skip' },
    retries: 3,
  });
});

test('every job runs to its end as an Inngest function', async () => {
  const company = await aCompany();
  const shift = addShift(company.account);

  for (const { name } of listJobs(company.locum))
    expect((await execute(company, name)).error, name).toBeUndefined();

  expect(await company.shiftOf(shift)).toMatchObject({ status: 'open' });
  expect(await company.db.selectFrom('scan_runs').select('state').execute()).toEqual(
    Array(3).fill({ state: 'done' }),
  );
});

test('a retry resumes the full scan at the window that failed', async () => {
  const company = await aCompany({ scansYears: true });
  const { db, wiw } = company;
  const windows = () =>
    wiw.requests.filter(({ path }) => path === '/2/shifts').map(({ query }) => query.start);

  wiw.faults.inject({ kind: 'error-500', path: '/2/shifts', skip: 3, times: 100 });
  expect((await execute(company, 'scan-shifts', 'one run')).error).toBeDefined();
  expect(await listRecentRuns(db, 'shifts', 5)).toMatchObject([{ state: 'failed' }]);

  const failedWindow = windows().at(-1);
  wiw.faults.clear();
  wiw.requests.length = 0;
  await execute(company, 'scan-shifts', 'one run');

  expect(windows()[0]).toBe(failedWindow);
  expect(await listRecentRuns(db, 'shifts', 5)).toMatchObject([{ state: 'done', error: null }]);
});

test('a function skips its scan while one is running outside Inngest', async () => {
  const company = await aCompany();
  const page = company.wiw.faults.hold({ path: '/2/shifts', when: 'after' });
  const scanning = company.scan();
  await page.reached;

  expect((await execute(company, 'scan-shifts')).result).toBe('skipped');

  page.release();
  await scanning;
});

test('in a company that runs alone, no job asks When I Work anything', async () => {
  const company = await aCompany({ mode: 'standalone' });

  for (const { name } of listJobs(company.locum))
    expect((await execute(company, name)).error, name).toBeUndefined();

  expect(company.wiw.requests).toEqual([]);
});
