import { expect, test } from 'vitest';
import { HOUSEKEEPING, transact } from '@/db/transact';
import { addTimeOff, addUser } from '@/demo/wiw/builders';
import { API_USER_ID, TIME_OFF_STATUS } from '@/demo/wiw/records';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { SCRATCH_TIME_OFF } from '@/lib/wheniwork/check/time-off/steps';
import { timeOffRequests } from '@/lib/wheniwork/mirror/entities/requests';
import { ingest } from '@/lib/wheniwork/mirror/ingest';
import { fetchList } from '@/lib/wheniwork/mirror/reading';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { aBareAccount, anAccount, matchFor } from './account';

const SCRATCH_HOURS = {
  start_time: SCRATCH_TIME_OFF.start_time.getTime(),
  end_time: SCRATCH_TIME_OFF.end_time.getTime(),
};
const WHOLE_DAY = { start_time: Date.parse('2037-03-10T04:00Z'), end_time: Date.parse('2037-03-11T04:00Z') };

test.each([
  { timeOffStartsPending: false, changesDecidedTimeOff: true, verdict: 'ok' },
  { timeOffStartsPending: true, changesDecidedTimeOff: true, verdict: 'ok' },
  { timeOffStartsPending: true, changesDecidedTimeOff: false, verdict: 'ok' },
  { timeOffStartsPending: false, changesDecidedTimeOff: false, verdict: 'note' },
])(
  'decisions are $verdict where time off starts pending: $timeOffStartsPending, and can be decided again: $changesDecidedTimeOff',
  async ({ verdict, ...quirks }) => {
    const { check, original, records } = await aBareAccount({ ...quirks, refusesOverlappingTimeOff: true });

    const { failures, rowOn } = await check();
    const verdicts = ['denied', 'approved', 'cancelled'].map(
      (word) => rowOn(`Time off can be ${word}`)?.verdict,
    );

    expect(failures).toEqual([]);
    expect(verdicts).toEqual([verdict, verdict, 'ok']);
    expect(records()).toEqual(original);
  },
);

test('a denial that does nothing to pending time off fails the check', async () => {
  const { check, wiw } = await aBareAccount({ timeOffStartsPending: true });
  wiw.faults.inject({ ...matchFor('decide time off'), kind: 'false-success' });

  expect((await check()).failures).toEqual(['Time off can be denied']);
});

test('an account that forbids time off is a note', async () => {
  const { check, wiw } = await aBareAccount();
  wiw.faults.inject({ path: /^\/2\/request/, kind: 'forbidden', times: 100 });

  const { failures, rowOn } = await check();

  expect(failures).toEqual([]);
  expect(rowOn('Time off can be created')).toMatchObject({ verdict: 'note', seen: 'Refused' });
});

test('time off that is made a whole day is a note, and is cleaned up', async () => {
  const { account, check, original, records } = await aBareAccount();

  const { failures, rowOn } = await check((kind) => {
    if (kind === 'create time off') Object.assign(account.requests.at(-1)!, WHOLE_DAY);
  });

  expect(failures).toEqual([]);
  expect(rowOn('Time off can be created')?.verdict).toBe('note');
  expect(records()).toEqual(original);
});

test.each([
  { ...matchFor('create time off'), kind: 'lose-answer', row: 'Time off can be created for a doctor' },
  {
    method: 'GET',
    path: '/2/requests',
    kind: 'empty-list',
    row: 'Time off is found by its doctor and its dates',
  },
] as const)('nothing is left behind after the fault $kind', async ({ row, ...fault }) => {
  const { check, original, records, wiw } = await aBareAccount({ timeOffStartsPending: true });
  wiw.faults.inject({ ...fault, times: 100 });

  expect((await check()).failures).toEqual([row]);
  expect(records()).toEqual(original);
});

test('time off that cannot be deleted stays cancelled, and stops no later check', async () => {
  const { account, check, wiw } = await aBareAccount({ refusesOverlappingTimeOff: true });
  wiw.faults.inject({ ...matchFor('delete time off'), kind: 'forbidden', times: 100 });

  await check();
  const { failures, rowOn } = await check();

  expect(failures).toEqual([]);
  expect(rowOn('No scratch time off')?.verdict).toBe('note');
  expect(account.requests.slice(1)).toMatchObject(Array(2).fill({ user_status: TIME_OFF_STATUS.cancelled }));
});

test.each([SCRATCH_HOURS, WHOLE_DAY])('what a killed check left is removed by the next', async (dates) => {
  const { account, check, original, records, user } = await aBareAccount({ refusesOverlappingTimeOff: true });
  addTimeOff(account, { ...dates, user_id: user.id, creator_id: API_USER_ID });

  expect((await check()).failures).toEqual([]);
  expect(records()).toEqual(original);
});

test('real time off on the same day is left alone', async () => {
  const { account, check, records, user } = await aBareAccount();
  addTimeOff(account, { ...WHOLE_DAY, user_id: user.id });
  addTimeOff(account, { ...SCRATCH_HOURS, user_id: addUser(account).id, creator_id: API_USER_ID });
  const original = records();

  expect((await check()).failures).toEqual([]);
  expect(records()).toEqual(original);
});

test('a check that is told to stop removes its time off', async () => {
  const { locum, original, records, user, wiw } = await anAccount();
  const stop = new AbortController();
  const hold = wiw.faults.hold({ ...matchFor('create time off'), when: 'after' });

  const checking = checkAccount(locum.wiw!, user.email, stop.signal);
  await hold.reached;
  stop.abort(new Error('Stopped'));
  hold.release();

  await expect(checking).rejects.toThrow('Stopped');
  expect(records()).toEqual(original);
});

test('scratch time off never reaches the mirror, even from a list that shows it', async () => {
  const { check, db, locum, scan, watchAudits, wiw } = await anAccount();
  await scan();
  await scan(scanEntities);
  const audits = await watchAudits();

  const hold = wiw.faults.hold({ ...matchFor('create time off'), when: 'after' });
  const checking = check();
  await hold.reached;

  const reading = await fetchList(locum.wiw!.client('background'), timeOffRequests);
  expect(reading.rows).toHaveLength(2);

  await transact(db, HOUSEKEEPING, (tx) => ingest(tx, [reading]));
  await scan(scanEntities);
  hold.release();

  await checking;
  expect(await audits()).toEqual([]);
});
