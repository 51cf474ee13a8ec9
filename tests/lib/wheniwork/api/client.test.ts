import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { FaultKind } from '@/demo/wiw/http/fault-kinds';
import { DAY } from '@/lib/time/spans';
import { createClient } from '@/lib/wheniwork/api/client';
import type { Failure } from '@/lib/wheniwork/api/errors';
import { LANES } from '@/lib/wheniwork/api/lanes';
import type { CompanyOptions } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { ASSIGN, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';

async function connect(options?: CompanyOptions) {
  const company = await aCompany(options);

  return {
    ...company,
    api: company.locum.wiw!.client('urgent'),
    count: (path: string | RegExp) => requestsTo(company, path).length,
  };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('callers share one login, and one more when the token is turned down', async () => {
    const { api, count, wiw } = await connect({ quirks });
    const readFive = () => Promise.all(Array.from({ length: 5 }, () => api.read('/2/users')));

    await readFive();
    expect(count('/login')).toBe(1);

    wiw.expireTokens();
    await readFive();
    expect(count('/login')).toBe(2);
    expect(wiw.requests.filter((request) => request.headers['w-key'])).toHaveLength(2);
  });

  test('an old token is refreshed, and a failed refresh falls back on the password', async () => {
    const { api, count, wiw } = await connect({ quirks });
    wiw.tokenAgeMs = 5 * DAY;
    await api.read('/2/users');

    wiw.faults.inject({ path: '/refresh', kind: 'error-500' });
    await api.read('/2/users');
    expect([count('/login'), count('/refresh')]).toEqual([2, 1]);

    wiw.tokenAgeMs = 0;
    await api.read('/2/users');
    await api.read('/2/users');
    expect([count('/login'), count('/refresh')]).toEqual([2, 2]);
  });

  test('a wrong password is tried once, and the message names the settings but not their values', async () => {
    const { api, count } = await connect({ quirks, env: { WIW_PASSWORD: 'not-the-password' } });

    const error = await api.read('/2/users').catch((error) => error);

    expect(error).toMatchObject({
      failure: 'unauthorized',
      message: expect.stringContaining('WIW_PASSWORD'),
    });
    expect(error.message).not.toContain('not-the-password');
    expect(count('/login')).toBe(1);
  });
});

test('a login that asks for a second factor says so', async () => {
  const { api } = await connect({ quirks: { mfa: true } });

  await expect(api.read('/2/users')).rejects.toThrow('two-step');
});

test('a read is retried while its failure may pass, up to a limit, and a write never is', async () => {
  const { account, api, count, wiw } = await connect();
  const user_ids = [String(addUser(account).id)];
  await api.read('/2/account');

  const cases: [FaultKind, Failure, attempts: number][] = [
    ['throttle-403', 'throttled', 1 + LANES.urgent.retries],
    ['throttle-429', 'throttled', 1 + LANES.urgent.retries],
    ['error-500', 'server_error', 1 + LANES.urgent.retries],
    ['drop', 'no_answer', 1 + LANES.urgent.retries],
    ['cut-body', 'no_answer', 1 + LANES.urgent.retries],
    ['lose-answer', 'no_answer', 1 + LANES.urgent.retries],
    ['forbidden', 'forbidden', 1],
  ];

  for (const [kind, failure, attempts] of cases) {
    wiw.requests.length = 0;
    wiw.faults.inject({ kind, times: 100 });

    await expect(api.read('/2/users'), kind).rejects.toMatchObject({ failure });
    const write = api.write('POST', `/2/shifts/${addShift(account).id}/assign`, { user_ids });
    await expect(write, kind).rejects.toMatchObject({ failure });
    expect([count('/2/users'), count(ASSIGN.path), count('/login')], kind).toEqual([attempts, 1, 0]);

    wiw.faults.clear();
    wiw.faults.inject({ kind, times: attempts - 1 });
    expect((await api.read('/2/users')).body, kind).toHaveProperty('users');
  }
});

test('a write that met an expired token goes again after a new login, and is applied once', async () => {
  const { account, api, wiw } = await connect();
  const [doctor, shift] = [addUser(account), addShift(account, { instances: 3 })];
  await api.read('/2/account');

  wiw.expireTokens();
  await api.write('POST', `/2/shifts/${shift.id}/assign`, { user_ids: [String(doctor.id)] });

  expect(account.shifts.filter((row) => row.user_id === doctor.id)).toHaveLength(1);
});

test('a Retry-After longer than a waiting person can bear ends the read', async () => {
  const { api, count, wiw } = await connect();
  wiw.faults.inject({ path: '/2/users', kind: 'throttle-429', retryAfter: 60 });

  await expect(api.read('/2/users')).rejects.toMatchObject({ failure: 'throttled', retryAfterMs: 60_000 });
  expect(count('/2/users')).toBe(1);
});

test('a server that never answers is given up on', async () => {
  const { db, locum, wiw } = await connect();
  const lanes = { ...LANES, background: { ...LANES.background, timeoutMs: 50, retries: 0 } };
  wiw.faults.inject({ path: '/2/users', kind: 'hang' });

  const read = createClient(db, locum.wiw!.settings, lanes)('background').read('/2/users');

  await expect(read).rejects.toMatchObject({ failure: 'no_answer' });
});

test('two clients share one budget, of which scans leave a part for people', async () => {
  const { db, locum, wiw } = await connect({ env: { WIW_REQUESTS_PER_MINUTE: '20' } });
  const impatient = {
    urgent: { ...LANES.urgent, patienceMs: 1, retries: 0 },
    background: { ...LANES.background, patienceMs: 1, retries: 0 },
  };
  const clients = [1, 2].map(() => createClient(db, locum.wiw!.settings, impatient));
  const rush = (lane: keyof typeof LANES) =>
    Promise.allSettled(
      clients.flatMap((client) => Array.from({ length: 12 }, () => client(lane).read('/2/users'))),
    );

  for (const client of clients) await client('urgent').read('/2/account');
  await rush('background');
  expect(wiw.requests).toHaveLength(16);

  const results = await rush('urgent');
  expect(wiw.requests).toHaveLength(20);
  expect(results.filter(({ status }) => status === 'rejected')).toMatchObject(
    Array(20).fill({ reason: { failure: 'throttled' } }),
  );

  await db
    .updateTable('request_budget')
    .set({ sent_at: new Date(Date.now() - 62_000) })
    .execute();
  await expect(clients[0]?.('background').read('/2/users')).resolves.toHaveProperty('body');
});
