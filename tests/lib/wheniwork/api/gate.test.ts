import { expect, test } from 'vitest';
import { type Mode, setMode } from '@/lib/company/mode';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany();
const BARRED = { failure: 'barred' };

async function apiIn(mode: Mode) {
  await company.write((tx) => setMode(tx, mode));
  company.wiw.requests.length = 0;

  return company.locum.wiw!.client('background');
}

test('in standalone nothing is sent, not even a login', async () => {
  const api = await apiIn('standalone');

  await expect(api.read('/2/users')).rejects.toMatchObject(BARRED);
  await expect(api.write('POST', '/2/shifts', {})).rejects.toMatchObject(BARRED);
  expect(company.wiw.requests).toEqual([]);
});

test.each(['POST', 'PUT', 'DELETE'] as const)('in mirror a read is sent and a %s is not', async (method) => {
  const api = await apiIn('mirror');

  await api.read('/2/users');
  await expect(api.write(method, '/2/shifts/7', {})).rejects.toMatchObject(BARRED);
  expect(company.wiw.requests.at(-1)).toMatchObject({ method: 'GET', path: '/2/users' });
});

test('in mirror a check that would write does not begin', async () => {
  await apiIn('mirror');

  await expect(checkAccount(company.locum.wiw!, 'test@example.com')).rejects.toMatchObject(BARRED);
  expect(company.wiw.requests).toEqual([]);
});

test('a read that was under way at the cutover is not retried', async () => {
  const api = await apiIn('coexist');
  const hold = company.wiw.faults.hold({ path: '/2/sites', when: 'before' });
  company.wiw.faults.inject({ path: '/2/sites', kind: 'error-500' });

  const reading = api.read('/2/sites').catch((error) => error);
  await hold.reached;
  await apiIn('standalone');
  hold.release();

  expect(await reading).toMatchObject(BARRED);
  expect(company.wiw.requests).toEqual([]);
});
