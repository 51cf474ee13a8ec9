import { expect, it, vi } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { connect, EVERY_SHIFT } from '../connect';

async function withAssignment() {
  const wiw = await connect();
  const shift = addShift(wiw.account);
  const assign = () => wiw.request('POST', `/2/shifts/${shift.id}/assign`, { user_ids: [wiw.doctor.id] });

  return { ...wiw, shift, assign, faults: wiw.simulator.faults };
}

it.each([
  ['throttle-403', 403, /^<html>/, false],
  ['throttle-429', 429, /error/, false],
  ['forbidden', 403, /"code":3005/, false],
  ['forbidden-no-code', 403, /^{"error":"Forbidden"}$/, false],
  ['no-effect', 200, /"user_id":0/, false],
  ['false-success', 200, /"user_id":[1-9]/, false],
  ['error-500', 500, /error/, false],
  ['apply-then-500', 500, /error/, true],
  ['empty-list', 200, /"shifts":\[\]/, false],
] as const)('%s answers %i', async (kind, status, body, isApplied) => {
  const { faults, shift, assign } = await withAssignment();
  faults.inject({ kind, retryAfter: 3 });

  const response = await assign();

  expect(response.status).toBe(status);
  expect(response.headers.get('Retry-After')).toBe(status === 429 ? '3' : null);
  expect(await response.text()).toMatch(body);
  expect(shift.user_id !== 0).toBe(isApplied);
});

it.each([
  ['drop', false],
  ['lose-answer', true],
  ['cut-body', true],
] as const)('%s breaks the connection', async (kind, isApplied) => {
  const { faults, shift, assign } = await withAssignment();
  faults.inject({ kind });

  await expect(assign().then((response) => response.text())).rejects.toThrow();
  expect(shift.user_id !== 0).toBe(isApplied);
});

it.each([
  ['hang', false],
  ['apply-then-hang', true],
] as const)('%s lasts until the simulator closes', async (kind, isApplied) => {
  const { simulator, faults, shift, assign } = await withAssignment();
  faults.inject({ kind });

  const outcome = assign().catch(() => 'cut off');
  await vi.waitUntil(() => simulator.requests.at(-1)?.path.endsWith('/assign'), { timeout: 30_000 });
  await simulator.close();

  expect(await outcome).toBe('cut off');
  expect(shift.user_id !== 0).toBe(isApplied);
});

it('strikes only the matching requests, after those skipped', async () => {
  const { simulator, send } = await connect();
  simulator.faults.inject({ kind: 'error-500', method: 'GET', path: /users/g, skip: 1, times: 2 });

  const statuses = [];
  for (const name of ['users', 'sites', 'users', 'users', 'users'])
    statuses.push((await send('GET', `/2/${name}`)).status);

  expect(statuses).toEqual([200, 200, 500, 500, 200]);
});

it.each([
  ['before', 0],
  ['after', 1],
] as const)('holds a request %s it is handled', async (when, stillListed) => {
  const { simulator, faults, shift, get } = await withAssignment();
  const hold = faults.hold({ path: '/2/shifts', when });

  const page = get('/2/shifts', EVERY_SHIFT);
  await hold.reached;
  simulator.office.deleteShift(shift.id);
  hold.release();

  expect((await page).shifts).toHaveLength(stillListed);
});

it('garbles a record wherever it appears, until cleared', async () => {
  const { faults, shift, site, get } = await withAssignment();
  faults.garble('shifts', shift.id, { start_time: 'soon' });
  faults.garble('sites', site.id, { novelty: 1 });

  expect(await get('/2/shifts', EVERY_SHIFT)).toMatchObject({
    shifts: [{ start_time: 'soon' }],
    sites: [{ novelty: 1 }],
  });
  expect((await get(`/2/shifts/${shift.id}`)).shift.start_time).toBe('soon');

  faults.clear();
  expect(Date.parse((await get(`/2/shifts/${shift.id}`)).shift.start_time)).toBe(shift.start_time);
});

it('goes down, throttles past its own limit, and logs it all', async () => {
  const { simulator, request } = await connect({ requestsPerMinute: 2 });
  const status = async () => (await request('GET', '/2/sites/?a=1')).status;

  expect([await status(), await status()]).toEqual([200, 403]);

  simulator.isDown = true;
  expect(await status()).toBe(503);
  expect(simulator.requests.slice(1)).toMatchObject(Array(3).fill({ path: '/2/sites', query: { a: '1' } }));
});
