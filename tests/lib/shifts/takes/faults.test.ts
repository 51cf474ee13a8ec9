import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { FaultKind } from '@/demo/wiw/http/fault-kinds';
import { termsOf } from '@/lib/shifts/shift';
import { claimPlace } from '@/lib/shifts/takes/claim';
import { aCompany } from '@/tests/support/fixtures';
import { ASSIGN, inDays, LIST_SHIFTS, QUIRK_SETS, requestsTo, settleAfter } from '@/tests/support/wiw';

const TAKEN = { outcome: 'taken' };
const CONFIRMING = { outcome: 'confirming' };
const UNREACHABLE = { outcome: 'refused', code: 'wiw_unreachable' };

const AT_ONCE: Partial<Record<FaultKind, { outcome: string }>> = {
  'throttle-403': UNREACHABLE,
  'throttle-429': UNREACHABLE,
  forbidden: { outcome: 'refused', code: 'wiw_refused' },
  'error-500': UNREACHABLE,
  'empty-list': { outcome: 'refused' },
  'no-effect': { outcome: 'refused' },
  hang: CONFIRMING,
  drop: CONFIRMING,
  'cut-body': TAKEN,
  'lose-answer': TAKEN,
  'apply-then-hang': TAKEN,
  'apply-then-500': TAKEN,
};

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each([1, 3])(
    'whatever befalls the assignment of one of %i places, the doctor is told the truth',
    async (instances) => {
      const company = await aCompany({ quirks, timeoutMs: 2000 });
      const { account, scan, take, watchAudits, wiw } = company;
      const cases = (Object.keys(AT_ONCE) as FaultKind[]).map((kind, index) => {
        return {
          kind,
          doctor: addUser(account),
          shift: addShift(account, { ...inDays(index + 2), instances }),
        };
      });
      await scan();

      for (const { kind, doctor, shift } of cases) {
        wiw.requests.length = 0;
        wiw.faults.inject({ ...ASSIGN, kind });

        expect(await take(doctor, shift), kind).toMatchObject(AT_ONCE[kind]);
        expect(requestsTo(company, ASSIGN.path), kind).toHaveLength(1);
        expect(
          account.shifts.filter((row) => row.user_id === doctor.id),
          kind,
        ).toHaveLength(AT_ONCE[kind] === TAKEN ? 1 : 0);
      }

      expect(await settleAfter(company, 60)).toBe(2);

      const audits = await watchAudits();
      await scan();
      expect(await audits()).toEqual([]);
    },
  );

  test.each([1, 3])(
    'a lost answer for one of %i places is confirming until it can be read back',
    async (instances) => {
      const company = await aCompany({ quirks });
      const { account, personOf, scan, take, watchAudits, wiw } = company;
      const [doctor, shift] = [addUser(account), addShift(account, { instances })];
      await scan();
      const audits = await watchAudits();

      wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
      wiw.faults.inject({ ...LIST_SHIFTS, kind: 'error-500', skip: 1, times: 1000 });
      expect(await take(doctor, shift)).toMatchObject(CONFIRMING);
      expect(await settleAfter(company, 600)).toBe(0);
      expect(await take(doctor, shift)).toMatchObject(CONFIRMING);

      wiw.faults.clear();
      await scan();
      expect(await settleAfter(company, 60)).toBe(1);

      const person = await personOf(doctor);
      expect(await company.db.selectFrom('takes').select('state').execute()).toEqual([{ state: 'taken' }]);
      expect(requestsTo(company, ASSIGN.path)).toHaveLength(1);

      // Moving the take's clock by hand is audited too.
      const rows = (await audits()).filter((row) => row.source !== 'sql');
      expect(new Set(rows.map((row) => row.actor_id))).toEqual(new Set([person.id]));
    },
  );

  test('an empty list while a lost answer is read back is no reason to say no', async () => {
    const { account, scan, take, wiw } = await aCompany({ quirks });
    const [doctor, shift] = [addUser(account), addShift(account)];
    await scan();

    wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
    wiw.faults.inject({ ...LIST_SHIFTS, kind: 'empty-list', skip: 1 });
    const result = await take(doctor, shift);

    expect(account.shifts).toMatchObject([{ user_id: doctor.id }]);
    expect(result).not.toMatchObject({ outcome: 'refused' });
  });
});

test('an assignment that never arrived is given up only when it can no longer land', async () => {
  const company = await aCompany();
  const { account, db, scan, take, wiw } = company;
  const [doctor, shift] = [addUser(account), addShift(account)];
  await scan();

  wiw.faults.inject({ ...ASSIGN, kind: 'drop' });
  expect(await take(doctor, shift)).toMatchObject(CONFIRMING);
  expect(await settleAfter(company, 5)).toBe(0);
  expect(await settleAfter(company, 60)).toBe(1);

  expect(await db.selectFrom('takes').select('refusal').execute()).toEqual([{ refusal: 'wiw_unreachable' }]);
  expect(await take(doctor, shift)).toMatchObject(TAKEN);
});

test('a place that the office moved while its take was confirming is no reason to say no', async () => {
  const company = await aCompany();
  const { account, db, scan, take, wiw } = company;
  const [doctor, shift] = [addUser(account), addShift(account, { ...inDays(2), instances: 3 })];
  await scan();

  wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
  wiw.faults.inject({ ...LIST_SHIFTS, kind: 'error-500', skip: 1, times: 1000 });
  expect(await take(doctor, shift)).toMatchObject(CONFIRMING);

  wiw.faults.clear();
  wiw.office.editShift(account.shifts.find((row) => row.user_id === doctor.id)!.id, inDays(2.05));
  await settleAfter(company, 60);

  expect(await db.selectFrom('takes').select(['state', 'refusal']).execute()).toEqual([
    { state: 'taken', refusal: null },
  ]);
});

test('nothing is sent when the shift cannot be checked first', async () => {
  const company = await aCompany();
  const [doctor, shift] = [addUser(company.account), addShift(company.account)];
  await company.scan();

  company.wiw.isDown = true;

  expect(await company.take(doctor, shift)).toMatchObject(UNREACHABLE);
  expect(requestsTo(company, ASSIGN.path)).toEqual([]);
});

test('the claim of a process that died gives way to the next doctor', async () => {
  const { account, db, locum, personOf, scan, shiftOf, take } = await aCompany();
  const [first, second, wanted] = [addUser(account), addUser(account), addShift(account)];
  await scan();

  const shift = await shiftOf(wanted);
  await claimPlace(await locum.takeContext(), {
    doctor: await personOf(first),
    shiftId: shift.id,
    terms: termsOf(shift),
  });
  await db
    .updateTable('takes')
    .set({ check_at: new Date(0) })
    .execute();

  expect(await take(second, wanted)).toMatchObject(TAKEN);
  expect(account.shifts).toMatchObject([{ user_id: second.id }]);
});
