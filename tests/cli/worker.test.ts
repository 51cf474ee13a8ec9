import { fork } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { killWhenSilent } from '@/cli/server/worker/kill-when-silent';
import { addShift } from '@/demo/wiw/builders';
import { requestJob } from '@/lib/jobs/request';
import { runLocum, startServer } from '../support/bundled-cli';
import { aCompany } from '../support/fixtures';
import type { Server } from '../support/processes';
import { asSystem } from '../support/records';
import { type ServedCompany, serveCompany } from './served-company';

let served: ServedCompany;

beforeAll(async () => {
  served = await serveCompany();
  await asSystem(served.db, (tx) => tx.updateTable('people').set({ is_admin: true }).execute());
});
afterAll(() => served.close());

const get = (path: string) =>
  fetch(`${served.server.url}${path}`, { headers: { cookie: served.cookie }, redirect: 'manual' });

/** Oldest first. */
const listWorkers = ({ output }: Server) =>
  [...`${output.stdout}${output.stderr}`.matchAll(/"workerPid":(\d+),"workerPort":(\d+)/g)].map((match) => ({
    pid: Number(match[1]),
    port: Number(match[2]),
  }));

test("doctors are served while the worker's thread is held, and the office waits for it", async () => {
  const { pid } = listWorkers(served.server).at(-1)!;
  process.kill(pid, 'SIGSTOP');

  let hasOfficeAnswer = false;
  const office = get('/admin/people').finally(() => {
    hasOfficeAnswer = true;
  });

  try {
    for (const path of ['/schedule', '/shifts', '/clock']) expect((await get(path)).status).toBe(200);
    expect(hasOfficeAnswer).toBe(false);
  } finally {
    process.kill(pid, 'SIGCONT');
  }

  const answer = await office;
  const nonce = /'nonce-(.+?)'/.exec(answer.headers.get('content-security-policy')!)![1];
  expect(await answer.text()).toContain(`nonce="${nonce}"`);
});

test('the worker answers nobody but its server', async () => {
  const { port } = listWorkers(served.server).at(-1)!;

  for (const key of ['', crypto.randomUUID(), 'é'.repeat(36)]) {
    const headers = { cookie: served.cookie, 'x-locum-worker-key': key };

    expect((await fetch(`http://127.0.0.1:${port}/admin`, { headers })).status).toBe(403);
  }
});

test('a large upload that the worker refuses unread still gets its answer', async () => {
  for (let turn = 0; turn < 5; turn += 1) {
    const body = new Uint8Array(4_000_000);

    expect((await fetch(`${served.server.url}/api/import`, { method: 'POST', body })).status).toBe(401);
  }
});

test('the worker takes as long an address as the server does', async () => {
  const query = `?from=${'1'.repeat(12_000)}`;

  expect((await get(`/schedule${query}`)).status).toBe(200);
  expect((await get(`/admin/people${query}`)).status).toBe(200);
});

test('a worker that is killed is replaced, and the jobs go on', async () => {
  const { db, server, wiw } = served;
  const { pid } = listWorkers(server).at(-1)!;

  process.kill(pid, 'SIGSTOP');
  const interrupted = get('/admin/people');
  expect((await get('/schedule')).status).toBe(200);
  process.kill(pid, 'SIGKILL');

  expect((await interrupted).status).toBe(502);
  expect((await get('/schedule')).status).toBe(200);
  await expect.poll(async () => (await get('/admin/people')).status, { timeout: 60_000 }).toBe(200);

  const { id } = addShift(wiw.account);
  await asSystem(db, (tx) => requestJob(tx, 'scan-shifts'));

  await expect
    .poll(() => db.selectFrom('shifts').select('id').where('wiw_id', '=', id).execute())
    .toHaveLength(1);
});

test('a worker does not outlive a server that is killed', async () => {
  const server = await startServer({ ...(await aCompany({ mode: 'standalone' })).env, LOG_LEVEL: 'debug' });
  await expect.poll(() => listWorkers(server)).toHaveLength(1);

  await server.stop('SIGKILL');

  await expect(fetch(`http://127.0.0.1:${listWorkers(server)[0]!.port}`)).rejects.toThrow();
});

test('with WORKER_PROCESS off, the one process serves the office and runs the jobs', async () => {
  const company = await aCompany();
  const shift = addShift(company.account);

  const server = await startServer({ ...company.env, LOG_LEVEL: 'debug', WORKER_PROCESS: ' Off ' });
  onTestFinished(async () => void (await server.stop()));

  expect((await fetch(`${server.url}/admin`, { redirect: 'manual' })).status).toBe(307);
  expect(listWorkers(server)).toEqual([]);

  // What is due starts with the server, and does not wait for the watch that comes after 20 seconds.
  await expect
    .poll(() => company.db.selectFrom('scan_runs').select('id').execute(), { timeout: 15_000 })
    .not.toEqual([]);
  await expect.poll(() => company.shiftOf(shift)).toMatchObject({ status: 'open' });
});

test('the worker cannot be started by hand', async () => {
  expect(await runLocum(['worker', 'x'], {})).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('starts its worker by itself'),
  });
});

test('a worker that stops answering is killed', async () => {
  const stuck = fork('', { execArgv: ['--eval', 'for (;;);'] });
  onTestFinished(() => void stuck.kill('SIGKILL'));

  killWhenSilent(stuck, 5);

  expect(await once(stuck, 'exit')).toEqual([null, 'SIGKILL']);
});
