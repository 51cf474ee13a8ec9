import { createHmac } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { listRecentRuns } from '@/lib/wheniwork/scans/runs';
import { LARGEST_DELIVERY } from '@/lib/wheniwork/webhooks/receive';
import { runLocum, spawnLocum, startServer } from '@/tests/support/bundled-cli';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

async function aServer(env: Record<string, string>) {
  const server = await startServer(env);
  onTestFinished(async () => void (await server.stop('SIGKILL')));

  return server;
}

const fullScans = async ({ db }: Company) => (await listRecentRuns(db, 'shifts', 10)).map((run) => run.state);

test('a scan that is killed half way does not block the next', async () => {
  const company = await aCompany();
  const shift = addShift(company.account);

  const page = company.wiw.faults.hold({ path: '/2/shifts', skip: 2, when: 'after' });
  const victim = spawnLocum(['scan', 'shifts'], company.env);
  await page.reached;
  await victim.stop('SIGKILL');

  expect(await runLocum(['scan', 'shifts'], company.env)).toMatchObject({ exitCode: 0 });
  expect(await fullScans(company)).toEqual(['done', 'interrupted']);
  expect(await company.shiftOf(shift)).toMatchObject({ status: 'open' });
});

test('a server imports at its first start, and again at the next if it was killed meanwhile', async () => {
  const company = await aCompany();

  const page = company.wiw.faults.hold({ path: '/2/shifts', when: 'after' });
  const first = await aServer(company.env);
  await page.reached;
  await first.stop('SIGKILL');

  await aServer(company.env);

  await expect.poll(() => fullScans(company)).toContain('done');
});

test('a server whose only admin has lost their address says how to make another', async () => {
  const company = await aCompany({ mode: 'standalone' });
  await company.db.insertInto('people').values({ name: 'Olive Marsh', is_admin: true }).execute();

  const server = await aServer(company.env);

  await expect.poll(() => server.output.stdout).toMatch(/no admin yet who can sign in.*admin add/);
});

test('with the embedded runner, a server imports by itself and follows signed webhooks only', async () => {
  const company = await aCompany({ env: { WIW_WEBHOOK_SECRET: 'secret' } });
  const { account, env, shiftOf, wiw } = company;
  const shift = addShift(account);

  const server = await aServer(env);
  await expect.poll(() => fullScans(company)).toContain('done');
  expect((await fetch(`${server.url}/api/inngest`)).status).toBe(404);

  const url = `${server.url}/api/webhooks/wheniwork`;
  async function post(body: string, secret: string) {
    const headers = { 'X-Signed-Hmac-256': createHmac('sha256', secret).update(body).digest('base64') };
    return (await fetch(url, { method: 'POST', headers, body })).status;
  }

  expect(await post('{"events": []}', 'another')).toBe(401);
  expect(await post('{"events": [', 'secret')).toBe(400);
  expect(await post(' '.repeat(LARGEST_DELIVERY + 1), 'secret')).toBe(413);

  // A draft, so that no open-shift scan could be what brings the change.
  wiw.sendWebhooksTo({ url, secret: 'secret' });
  const draft = wiw.office.createShift({ published: false });

  await expect.poll(() => shiftOf(draft)).toMatchObject({ status: 'new' });
  expect(await shiftOf(shift)).toMatchObject({ status: 'open' });
});

test('with Inngest, a server sends it events, runs nothing by itself and refuses an unsigned request', async () => {
  const company = await aCompany();
  const { env, wiw } = company;

  // The simulator stands in for Inngest only as a loopback address that keeps a log.
  const inngest = { INNGEST_EVENT_KEY: 'key', INNGEST_SIGNING_KEY: 'abcd1234', INNGEST_BASE_URL: wiw.url };
  const server = await aServer({ ...env, ...inngest });

  await expect
    .poll(() => JSON.stringify(wiw.requests.map(({ body }) => body)))
    .toContain('locum/scan-shifts.requested');

  const answer = await fetch(`${server.url}/api/inngest?fnId=locum-scan-shifts&stepId=step`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ event: { name: 'locum/scan-shifts.requested', data: {} }, steps: {} }),
  });

  expect(answer.status).toBe(401);
  expect(await fullScans(company)).toEqual([]);
  expect((await fetch(`${server.url}/api/webhooks/wheniwork`, { method: 'POST' })).status).toBe(404);
});
