import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { stopServer } from '@/cli/database/cluster';
import { issueFeed } from '@/lib/calendar/feeds';
import { termsOf } from '@/lib/shifts/shift';
import { submit } from '../app/submit';
import { asSystem } from '../support/records';
import { ASSIGN } from '../support/wiw';
import { ALDER } from '../support/working-day';
import { healthOf, isListening } from './operator';
import { type ServedCompany, serveCompany } from './served-company';

// One server's life, in order: the last tests stop it and read its log.

let company: ServedCompany;
let feedToken: string;

beforeAll(async () => {
  company = await serveCompany();
  feedToken = (await asSystem(company.db, (tx) => issueFeed(tx, company.doctor.id))).token;
});

afterAll(() => company.close());

async function visit(path: string, init: RequestInit = {}) {
  const headers = { cookie: company.cookie, ...init.headers };
  const response = await fetch(`${company.server.url}${path}`, { ...init, headers, redirect: 'manual' });

  return { status: response.status, headers: response.headers, body: await response.text() };
}

function clockIn(note = '') {
  const punch = {
    key: randomUUID(),
    personId: company.doctor.id,
    direction: 'in',
    shiftId: company.shifts.worked.id,
    at: Date.now(),
    isOffline: false,
    position: { ...ALDER, accuracy: 10 },
    note,
  };
  const headers = { 'content-type': 'application/json' };

  return visit('/api/punches', { method: 'POST', headers, body: JSON.stringify(punch) });
}

/** Everything whose address or body is a secret. */
function useSecrets() {
  return Promise.all([
    visit(`/signin/confirm?token=${company.token}`),
    visit(`/calendar/${feedToken}.ics`),
    visit(`/shifts?near=${ALDER.latitude},${ALDER.longitude}`),
  ]);
}

test.for(['/signin', '/shifts', '/clock', '/nowhere'])(
  '%s runs only scripts with its own nonce',
  async (path) => {
    const [{ headers, body }, again] = [
      await visit(path, path === '/signin' ? { headers: { cookie: '' } } : {}),
      await visit(path),
    ];
    const policy = headers.get('content-security-policy') ?? '';
    const nonce = /script-src 'self' 'nonce-([^']+)';/.exec(policy)?.[1];

    const inline = body.match(/<script(?![^>]* src=)[^>]*>/g) ?? [];
    expect(inline.length).toBeGreaterThan(0);
    expect(inline.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    expect(again.headers.get('content-security-policy')).not.toBe(policy);

    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'strict-transport-security': 'max-age=31536000',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'strict-origin',
    });
  },
);

test('behind HTTPS the session cookie is secure, and hidden from scripts', () => {
  expect(company.setCookie).toMatch(/^__Secure-/);
  expect(company.setCookie.toLowerCase().split('; ')).toEqual(
    expect.arrayContaining(['secure', 'httponly', 'samesite=lax']),
  );
});

test('a body that is too large gets 413, whether a punch, a form or only announced', async () => {
  const { url } = company.server;
  const form = await submit(url, 'signin signInWithLink', '/signin/confirm', { token: 'x'.repeat(300_000) });

  const announced = request(`${url}/api/inngest`, {
    method: 'POST',
    headers: { 'content-length': 20_000_000 },
  });
  announced.flushHeaders();
  const [answer] = await once(announced, 'response');
  announced.destroy();

  expect([(await clockIn('x'.repeat(20_000))).status, form.status, answer.statusCode]).toEqual([
    413, 413, 413,
  ]);
});

test('a body of no stated length is given up at the limit, along with its connection', async () => {
  const headers = { cookie: company.cookie, 'content-type': 'application/json' };
  const endless = request(`${company.server.url}/api/punches`, { method: 'POST', headers });
  endless.write('x'.repeat(20_000));

  const [answer] = await once(endless, 'response');
  answer.resume();

  expect(answer.statusCode).toBe(413);
  await expect.poll(() => endless.socket?.destroyed).toBe(true);
});

test('a page from an earlier release, whose action is gone, is told so', async () => {
  const headers = { 'next-action': '0'.repeat(42) };

  expect(await visit('/shifts', { method: 'POST', headers, body: '[]' })).toMatchObject({ status: 409 });
});

test('the app outlives a restart of PostgreSQL, and its jobs do too', async () => {
  const { folder, server, wiw } = company;
  expect((await useSecrets()).map(({ status }) => status)).toEqual([200, 200, 200]);

  await stopServer(join(folder.path, 'postgres'));
  const [health] = await Promise.all([healthOf(server), useSecrets(), clockIn()]);
  expect(health.code).toBe(503);

  await expect.poll(() => healthOf(server)).toMatchObject({ code: 200 });
  expect(await visit('/schedule')).toMatchObject({ status: 200 });
  expect(await clockIn()).toMatchObject({ status: 200 });
  await expect.poll(() => wiw.account.times).toHaveLength(1);
});

test('SIGTERM lets a take in flight finish, and takes on nothing new', async () => {
  const { cookie, doctor, server, shifts, wiw } = company;
  const hold = wiw.faults.hold({ ...ASSIGN, when: 'before' });

  const fields = { shift: String(shifts.open.id), terms: termsOf(shifts.open) };
  const taking = submit(server.url, 'shifts/[id] take', `/shifts/${shifts.open.id}`, fields, cookie);
  await hold.reached;

  const stopping = server.stop('SIGTERM');
  await expect.poll(() => isListening(server.port)).toBe(false);
  hold.release();

  expect((await taking).status).toBe(303);
  expect(wiw.account.shifts.find(({ id }) => id === shifts.open.wiw_id)?.user_id).toBe(doctor.wiw_id);
  expect(await stopping).toMatchObject({ exitCode: 0 });
});

test('all that it logged is JSON, names its request, and holds no secret', async () => {
  const { cookie, passwords, server, token } = company;
  const { stdout, stderr } = await server.stop();

  const lines = `${stdout}${stderr}`.trimEnd().split('\n');
  const greeting = /^(Creating the database|Migrated|Building|Locum is ready|The mode is|There is no admin)/;
  expect(lines.filter((line) => !greeting.test(line) && !line.startsWith('{"level"'))).toEqual([]);

  const entries = lines.filter((line) => !greeting.test(line)).map((line) => JSON.parse(line));
  const ofRequests = entries.filter(({ msg }) => msg?.startsWith('A request '));
  expect(ofRequests.filter(({ requestId }) => !/^[\da-f-]{36}$/.test(requestId))).toEqual([]);

  for (const path of ['/signin/confirm', '/calendar/[token]'])
    expect(ofRequests).toContainEqual(expect.objectContaining({ msg: 'A request failed', path }));

  const secrets = [token, feedToken, cookie.split('=')[1], ...passwords, ALDER.latitude, ALDER.longitude];
  expect(lines.filter((line) => secrets.some((secret) => line.includes(String(secret))))).toEqual([]);
});
