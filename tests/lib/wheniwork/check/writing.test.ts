import { describe, expect, test } from 'vitest';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import type { Fault } from '@/demo/wiw/http/faults';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import { noteHints } from '@/lib/wheniwork/webhooks/receive';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import type { CompanyOptions } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { writesTo } from '../transition/admin-actions';

/** The test user has a real shift and a real time, which the check must leave alone. */
async function anAccount(options?: CompanyOptions) {
  const company = await aCompany(options);
  const { account, locum } = company;

  const user = addUser(account);
  account.users[0]!.locations = [...user.locations];
  addShift(account, { user_id: user.id });
  addTime(account);

  const records = () => structuredClone({ shifts: account.shifts, times: account.times });

  return {
    ...company,
    user,
    records,
    original: records(),

    async check() {
      const { findings } = await checkAccount(locum.wiw!, user.email.toUpperCase());
      const failures = findings
        .filter(({ verdict }) => verdict === 'fail')
        .map(({ assumption }) => assumption);

      return { findings, failures };
    },
  };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('the writing check passes, tells how the account behaves, and leaves it as it was', async () => {
    const { check, original, records } = await anAccount({ quirks });

    const { findings, failures } = await check();
    const verdictOn = (words: string) =>
      findings.find(({ assumption }) => assumption.includes(words))?.verdict;

    expect(failures).toEqual([]);
    expect(['published', 'assigned again', 'punched', 'entry can be deleted'].map(verdictOn)).toEqual([
      quirks.publishNotifies ? 'note' : 'ok',
      quirks.assignWhenTaken === 'steal' ? 'note' : 'ok',
      quirks.punchesForOthers ? 'ok' : 'note',
      'ok',
    ]);
    expect(records()).toEqual(original);
  });
});

test('steps that fail or lose their answers are reported, and leave nothing behind', async () => {
  const { check, original, records, wiw } = await anAccount();
  const faults: Fault[] = [
    { method: 'POST', path: '/2/shifts', kind: 'lose-answer' },
    { method: 'POST', path: /unassign$/, kind: 'error-500' },
    { method: 'POST', path: '/2/times', kind: 'apply-then-500' },
    { method: 'POST', path: /clockin$/, kind: 'lose-answer' },
  ];
  for (const fault of faults) wiw.faults.inject(fault);

  expect((await check()).failures).toEqual([
    'A shift can be created',
    'A place can be unassigned',
    'A time entry can be created',
    'A user can be punched in and out, with coordinates',
  ]);
  expect(records()).toEqual(original);
});

test('a scratch record that will not go is named, and the next check removes it', async () => {
  const { account, check, original, records, wiw } = await anAccount();
  wiw.faults.inject({ method: 'DELETE', kind: 'error-500', times: 100 });

  expect((await check()).findings.at(-1)).toMatchObject({
    verdict: 'fail',
    seen: `Still there: /2/shifts/${account.shifts.at(-1)?.id}.`,
  });

  wiw.faults.clear();
  expect((await check()).failures).toEqual([]);
  expect(records()).toEqual(original);
});

test('the time that a punch made is removed even if it does not show the mark', async () => {
  const { account, check, original, records, wiw } = await anAccount();
  const hold = wiw.faults.hold({ path: /clockout$/, when: 'after' });

  const checking = check();
  await hold.reached;
  account.times.at(-1)!.notes = '';
  hold.release();

  expect((await checking).failures).toEqual([]);
  expect(records()).toEqual(original);
});

test('scratch records never reach the mirror, by scan or by webhook', async () => {
  const { account, check, db, locum, scan, watchAudits, wiw } = await anAccount();
  await scan();
  await scan(scanEntities);
  const audits = await watchAudits();

  const holds = [/unassign$/, /clockout$/].map((path) => wiw.faults.hold({ path, when: 'before' }));
  const checking = check();

  for (const hold of holds) {
    await hold.reached;
    expect(account.shifts.length + account.times.length).toBe(3);

    await noteHints(db, [
      ...account.shifts.map(({ id }) => ({ table_name: 'wiw_shifts' as const, record_id: id })),
      ...account.times.map(({ id }) => ({ table_name: 'wiw_times' as const, record_id: id })),
    ]);
    await followHints(locum.wiw!);
    await scan(scanEntities);
    hold.release();
  }

  await checking;
  expect(await audits()).toEqual([]);
});

test('what cannot be tried fairly is a note, and a test user who is at work stays clocked in', async () => {
  const { account, check, user, wiw } = await anAccount();
  const running = wiw.office.clockIn(user.id, 0);
  account.users[0]!.locations = [];

  expect(
    (await check()).findings.filter(({ verdict }) => verdict === 'note').map(({ seen }) => seen),
  ).toEqual(
    expect.arrayContaining([
      'Refused, perhaps only because the API user is not on that schedule',
      'Not tried: the user is clocked in',
    ]),
  );
  expect(running.end_time).toBeNull();
});

test.each(['nobody@example.com', ' '])('nothing is written for the test user "%s"', async (who) => {
  const company = await anAccount();
  addUser(company.account, { email: '' });

  await expect(checkAccount(company.locum.wiw!, who)).rejects.toThrow('has no user');
  expect(writesTo(company)).toEqual([]);
});
