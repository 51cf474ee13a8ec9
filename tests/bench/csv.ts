import { readFileSync } from 'node:fs';
import { startServer } from '@/tests/support/processes';
import type { BenchCompany } from './company';
import { duration, ensure, median, repeat, report, timed } from './measure';

const HEAP_MEGABYTES = 192;

export async function benchCsv(company: BenchCompany) {
  await company.store.ensureBuilt();

  // Left to itself, Node puts off collecting garbage, which would look like growth.
  const server = await startServer({
    ...company.env,
    WORKER_PROCESS: 'off',
    NODE_OPTIONS: `--max-old-space-size=${HEAP_MEGABYTES}`,
  });
  const headers = { cookie: await company.signInAsAdmin() };

  let peak = 0;
  const firstRows: number[] = [];

  const times = await repeat(3, () =>
    timed(async () => {
      const start = performance.now();
      const response = await fetch(`${server.url}/admin/shifts/report`, { headers });
      let lines = 0;

      for await (const chunk of response.body!) {
        const wasEmpty = lines <= 1;
        lines += Buffer.from(chunk).toString('latin1').split('\n').length - 1;

        if (wasEmpty && lines > 1) firstRows.push(performance.now() - start);
        peak = Math.max(peak, megabytesOf(server.child.pid!));
      }

      ensure(lines === company.size + 1, `the report has ${lines} lines`);
    }),
  ).finally(() => server.stop());

  report(
    company,
    'CSV of all shifts',
    `${duration(median(times))}, first rows in ${duration(median(firstRows))}, server at ${peak.toFixed(0)} MB`,
  );
}

/** Only Linux says. */
function megabytesOf(pid: number) {
  return process.platform === 'linux'
    ? Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024
    : Number.NaN;
}
