import { describe, expect, test } from 'vitest';
import { addLocation, addShift, addUser } from '@/demo/wiw/builders';
import { ROLE } from '@/demo/wiw/records';
import { checkAccount, findLastCheck } from '@/lib/wheniwork/check/check';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { inDays } from '@/tests/support/wiw';
import { writesTo } from '../transition/admin-actions';

async function findingOn({ locum }: Company, words: string) {
  const { findings } = await checkAccount(locum.wiw!);

  return findings.find(({ assumption }) => assumption.includes(words));
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('the check passes in mirror, writes nothing and is remembered', async () => {
    const company = await aCompany({ quirks, mode: 'mirror' });
    const { account, db, locum, wiw } = company;
    const held = addShift(account, { ...inDays(3), user_id: addUser(account).id });
    wiw.office.drop(held.id, [addUser(account).id]);
    wiw.office.createShift({ ...inDays(3), requires_openshift_approval: true });
    addShift(account, { ...inDays(4), location_id: addLocation(account).id });

    const { findings } = await checkAccount(locum.wiw!);

    expect(findings.filter(({ verdict }) => verdict !== 'ok')).toEqual([]);
    expect(findings.at(-1)?.seen).toBe('All 2, in 2 schedules');
    expect(writesTo(company)).toEqual([]);
    expect(await findLastCheck(db)).toMatchObject({ has_passed: true, has_written: false, findings });
  });

  test('a wrong password fails the check at its first step, and is not shown', async () => {
    const { locum } = await aCompany({ quirks, env: { WIW_PASSWORD: 'not-the-one' } });

    const check = await checkAccount(locum.wiw!);

    expect(check).toMatchObject({ has_passed: false, findings: [{ verdict: 'fail' }] });
    expect(JSON.stringify(check)).not.toContain('not-the-one');
  });
});

test('a login that asks for a second factor fails the check', async () => {
  const company = await aCompany({ quirks: { mfa: true } });

  expect(await findingOn(company, 'login')).toMatchObject({ verdict: 'fail' });
});

test('an API user who is an employee fails the check', async () => {
  const company = await aCompany();
  company.account.users[0]!.role = ROLE.employee;

  expect(await findingOn(company, 'admin')).toMatchObject({ verdict: 'fail', seen: 'Its role is employee.' });
});

test.each([
  { rowCap: 30, apart: 1, verdict: 'fail' },
  { rowCap: 30, apart: 0.25, verdict: 'fail' },
  { rowCap: 50, apart: 0.25, verdict: 'note' },
])('a cap of $rowCap rows on shifts $apart days apart is a $verdict', async ({ rowCap, apart, verdict }) => {
  const company = await aCompany({ quirks: { rowCap } });
  for (let count = 0; count < 70; count += 1) addShift(company.account, inDays(2 + count * apart));

  expect(await findingOn(company, 'is whole')).toMatchObject({ verdict });
});

test('a plan with no time clock is a note, and a date in a strange form a failure', async () => {
  const { account, locum, wiw } = await aCompany();
  wiw.faults.inject({ path: '/2/times', kind: 'forbidden' });
  wiw.faults.garble('shifts', addShift(account).id, { notified_at: 'last Tuesday' });

  expect((await checkAccount(locum.wiw!)).findings).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ assumption: 'The times can be read', verdict: 'note' }),
      expect.objectContaining({ seen: '"last Tuesday" is not a known form.', verdict: 'fail' }),
    ]),
  );
});

test.each([
  { name: 'is allowed', verdict: 'ok', meaning: 'Takes will obey' },
  {
    name: 'is forbidden',
    quirks: { allowsEligibleList: false },
    verdict: 'note',
    meaning: 'not be enforced',
  },
  { name: 'gets a bare 403', isBare403: true, verdict: 'note', meaning: 'not be enforced' },
  { name: 'has no open shift', isTaken: true, verdict: 'note', meaning: 'Check again' },
])('asking who may take a shift: an account that $name is $verdict', async (given) => {
  const company = await aCompany({ quirks: given.quirks });
  const { account, wiw } = company;

  addShift(account, { ...inDays(3), user_id: given.isTaken ? addUser(account).id : 0 });
  if (given.isBare403) wiw.faults.inject({ path: /eligible$/, kind: 'forbidden-no-code', times: 100 });

  expect(await findingOn(company, 'who may take')).toMatchObject({
    verdict: given.verdict,
    meaning: expect.stringContaining(given.meaning),
  });
});

test.each(['error-500', 'empty-list'] as const)(
  'a list of eligible users that gives %s is only a note',
  async (kind) => {
    const company = await aCompany();
    addShift(company.account, inDays(3));
    company.wiw.faults.inject({ path: /eligible$/, kind, times: 100 });

    expect(await findingOn(company, 'who may take')).toMatchObject({ verdict: 'note' });
  },
);

test('an account with no bids and no swaps gets a note on each', async () => {
  const company = await aCompany();

  expect(await findingOn(company, 'bids can be read')).toMatchObject({ verdict: 'note' });
  expect(await findingOn(company, 'who was asked')).toMatchObject({ verdict: 'note' });
});

test('swaps that show no recipients are a note', async () => {
  const company = await aCompany();
  const { account, wiw } = company;
  const held = addShift(account, { user_id: addUser(account).id });
  wiw.faults.garble('swaps', wiw.office.drop(held.id, [addUser(account).id]).id, { statuses: undefined });

  expect(await findingOn(company, 'who was asked')).toMatchObject({
    verdict: 'note',
    seen: 'None of 1 request',
  });
});

test('an approval request that is listed but not shown by its id fails the check', async () => {
  const company = await aCompany();
  company.wiw.office.createShift({ requires_openshift_approval: true });
  company.wiw.faults.inject({ path: /approvalrequests\/\d+$/, kind: 'empty-list' });

  expect(await findingOn(company, 'bids can be read')).toMatchObject({ verdict: 'fail' });
});
