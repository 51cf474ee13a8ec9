import { describe, expect, test } from 'vitest';
import { addTimeOff, addUser } from '@/demo/wiw/builders';
import type { Fault } from '@/demo/wiw/http/faults';
import { checkAccount, findLastCheck } from '@/lib/wheniwork/check/check';
import { MOST_REQUESTS } from '@/lib/wheniwork/check/duration';
import { SCRATCH_START } from '@/lib/wheniwork/check/scratchpad';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import { noteHints } from '@/lib/wheniwork/webhooks/receive';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import { writesTo } from '../transition/admin-actions';
import { aBareAccount, anAccount, kindOf, matchFor } from './account';

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('the writing check passes, tells how the account behaves, and leaves it as it was', async () => {
    const { check, original, records, wiw } = await anAccount({ quirks });

    const { findings, failures, rowOn } = await check();
    const verdictOn = (words: string) => rowOn(words)?.verdict;

    expect(failures).toEqual([]);
    expect(['published', 'assigned again', 'punched', 'entry can be deleted'].map(verdictOn)).toEqual([
      quirks.publishNotifies ? 'note' : 'ok',
      quirks.assignWhenTaken === 'steal' ? 'note' : 'ok',
      quirks.punchesForOthers ? 'ok' : 'note',
      'ok',
    ]);
    expect(new Set(findings.map(({ assumption }) => assumption)).size).toBe(findings.length);
    expect(wiw.requests.length).toBeLessThanOrEqual(MOST_REQUESTS);
    expect(records()).toEqual(original);
  });
});

test('an account that does only what it is asked gets no note on any write', async () => {
  const { findings } = await (await aBareAccount()).check();

  expect(findings.filter(({ verdict }) => verdict !== 'ok')).toEqual([]);
});

test('the check goes on with no site, no position and no second user', async () => {
  const { account, locum, original, records } = await anAccount();
  account.sites = [];
  account.positions = [];

  const { findings, has_passed } = await checkAccount(locum.wiw!, account.users[0]!.email);

  expect(has_passed).toBe(true);
  expect(findings).toContainEqual(
    expect.objectContaining({
      assumption: 'A shift can be handed from one doctor to another',
      seen: 'Not tried: there is no second user',
    }),
  );
  expect(records()).toEqual(original);
});

test('an account that forbids worked breaks is a note', async () => {
  const { failures, rowOn } = await (await aBareAccount({ allowsBreaks: false })).check();

  expect(failures).toEqual([]);
  expect(rowOn('break can be added')).toMatchObject({ verdict: 'note', seen: 'Refused' });
});

test('a time or a punch that is refused with a shift so far ahead is tried without it', async () => {
  const { check, original, records, wiw } = await aBareAccount();
  wiw.faults.inject({ ...matchFor('create time'), kind: 'forbidden', times: 2 });
  wiw.faults.inject({ ...matchFor('clock in'), kind: 'forbidden' });

  const { failures, rowOn } = await check();
  const withoutShift = { verdict: 'note', seen: expect.stringContaining('without its shift') };

  expect(failures).toEqual([]);
  expect([rowOn('entry can be created'), rowOn('punched')]).toMatchObject([withoutShift, withoutShift]);
  expect(records()).toEqual(original);
});

test('a list of eligible users that leaves out the test user is a note', async () => {
  const { account, check, user } = await aBareAccount();
  addTimeOff(account, { user_id: user.id, start_time: SCRATCH_START.getTime() });

  expect((await check()).rowOn('is listed as eligible')).toMatchObject({
    verdict: 'note',
    meaning: expect.stringContaining('every take in Locum would be refused'),
  });
});

test('a check that is told to stop only cleans up, and is not recorded', async () => {
  const { db, locum, original, records, user, wiw } = await anAccount();
  const stop = new AbortController();
  const hold = wiw.faults.hold({ ...matchFor('create break'), when: 'after' });

  const checking = checkAccount(locum.wiw!, user.email, stop.signal);
  await hold.reached;
  stop.abort(new Error('Stopped'));
  hold.release();

  await expect(checking).rejects.toThrow('Stopped');

  const kinds = wiw.requests.flatMap((request) => kindOf(request) ?? []);
  expect(kinds.slice(kinds.indexOf('create break') + 1)).toEqual([
    'delete break',
    'delete time',
    'delete shift',
  ]);
  expect(records()).toEqual(original);
  expect(await findLastCheck(db)).toBeUndefined();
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
    'A shift can be created with its doctor and a break',
    'An opening that is given back keeps its terms',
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
    expect(account.shifts.length + account.times.length).toBe(4);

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

test('nothing is written for an address that two users share', async () => {
  const company = await anAccount();
  for (const _ of [1, 2]) addUser(company.account, { email: 'smiths@example.com' });

  await expect(checkAccount(company.locum.wiw!, 'smiths@example.com')).rejects.toThrow('Name one by id');
  expect(writesTo(company)).toEqual([]);
});

test("a refusal to say who else may work a doctor's shift is a note", async () => {
  const { failures, rowOn } = await (await aBareAccount({ allowsEligibleList: false })).check();

  expect(failures).toEqual([]);
  expect(rowOn('who else may work')).toMatchObject({ verdict: 'note', seen: 'Refused, or not readable' });
});
