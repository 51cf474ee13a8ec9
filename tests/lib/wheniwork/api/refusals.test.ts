import { expect, test } from 'vitest';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { listSkips } from '@/lib/wheniwork/scans/runs';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { aCompany } from '@/tests/support/fixtures';
import { ASSIGN, requestsTo } from '@/tests/support/wiw';

const NO_CODE = { kind: 'forbidden-no-code', times: Number.POSITIVE_INFINITY } as const;

test('a list that answers 403 with no code is skipped and reported, and the rest are read', async () => {
  const company = await aCompany();
  const { account, db, scan, wiw } = company;
  addUser(account);
  const time = addTime(account);

  wiw.faults.inject({ ...NO_CODE, path: '/2/requests' });
  const run = await scan(scanEntities);

  expect(run.state).toBe('done');
  expect(await listSkips(db, run.id, 10)).toMatchObject([
    { table_name: 'wiw_requests', reason: expect.stringContaining('403 (Forbidden)') },
  ]);
  expect(await db.selectFrom('time_entries').select('wiw_id').execute()).toEqual([{ wiw_id: time.id }]);
  expect(requestsTo(company, '/2/requests')).toHaveLength(3);
});

test('it stays throttling for as long as every request gets it', async () => {
  const { locum, wiw } = await aCompany();
  const api = locum.wiw!.client('background');
  await api.read('/2/account');

  wiw.faults.inject(NO_CODE);

  await expect(api.read('/2/users')).rejects.toMatchObject({ failure: 'throttled' });
  await expect(api.write('DELETE', '/2/shifts/1')).rejects.toMatchObject({ failure: 'throttled' });
});

test('a write that gets it once or twice is carried out, once', async () => {
  const { account, locum, wiw } = await aCompany();
  const [doctor, shift] = [addUser(account), addShift(account, { instances: 3 })];

  wiw.faults.inject({ ...NO_CODE, ...ASSIGN, times: 2 });
  await locum.wiw!.client('urgent').write('POST', `/2/shifts/${shift.id}/assign`, { user_ids: [doctor.id] });

  expect(account.shifts.map(({ user_id, instances }) => [user_id, instances])).toEqual([
    [0, 2],
    [doctor.id, 1],
  ]);
});
