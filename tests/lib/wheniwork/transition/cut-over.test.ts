import { expect, test } from 'vitest';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { setException } from '@/lib/rollout/set-reach';
import { editShift } from '@/lib/shifts/edit';
import { before, DAY } from '@/lib/time/spans';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { carryOutCutover, findLastCutover, requestCutover } from '@/lib/wheniwork/transition/cutovers';
import { previewReturn } from '@/lib/wheniwork/transition/go-back';
import { aCompany } from '@/tests/support/fixtures';
import { ASSIGN } from '@/tests/support/wiw';
import { entriesOf, rollOut } from '@/tests/support/working-day';
import { findDifferences } from '../parity/differences';
import { adminActions, listPushes } from './admin-actions';

async function aCompanyAtWork() {
  const company = await aCompany();
  const [user, shift] = [addUser(company.account), addShift(company.account)];
  await company.scan();

  return { ...company, company, user, shift, office: await adminActions(company) };
}

test('each condition holds the cutover back until it is met', async () => {
  const { company, db, office, locum, shift, user, wiw, write } = await aCompanyAtWork();
  const unmet = () => office.unmetFor('standalone');

  expect(await unmet()).toEqual(['Scans are healthy', 'The API check has passed', 'Parity is clean']);

  await company.scan(scanEntities);
  await checkAccount(locum.wiw!);
  await findDifferences(company);
  expect(await unmet()).toEqual([]);

  const noteWritingCheck = (has_passed: boolean) =>
    db.insertInto('wiw_checks').values({ has_written: true, has_passed, findings: '[]' }).execute();
  await noteWritingCheck(false);
  await checkAccount(locum.wiw!);
  expect(await unmet()).toEqual(['The API check has passed']);
  await noteWritingCheck(true);

  await rollOut(company, 'emails', 'beta');
  expect(await unmet()).toEqual(['Every feature is at everyone']);
  await rollOut(company, 'emails', 'everyone');

  const doctor = await company.personOf(user);
  await write((tx) => setException(tx, 'time-clock', doctor.id, false));
  expect(await unmet()).toEqual(['Every feature is at everyone']);
  await write((tx) => setException(tx, 'time-clock', doctor.id, null));

  await db
    .updateTable('parity_runs')
    .set({ ran_at: before(new Date(), 3 * DAY) })
    .execute();
  expect(await unmet()).toEqual(['Parity is clean']);

  addShift(company.account);
  await findDifferences(company);
  expect(await unmet()).toEqual(['Parity is clean']);

  await office.draft(100);
  wiw.faults.inject({ ...ASSIGN, kind: 'drop' });
  await company.take(user, shift);
  expect(await office.unmetFor('mirror')).toEqual(['The outbox is empty', 'No take is unconfirmed']);
  expect(await unmet()).toEqual(['The outbox is empty', 'No take is unconfirmed', 'Parity is clean']);
});

test('a cutover sends what is waiting, reads the last changes, and is put down to its admin', async () => {
  const { account, company, db, office, locum, shift, user, wiw, write } = await aCompanyAtWork();
  const audits = await company.watchAudits();

  await office.draft(100, { notes: 'Last from Locum' });
  wiw.office.editShift(shift.id, { notes: 'Last from When I Work' });
  addTime(account);

  for (const _ of ['tap', 'tap again']) await write((tx) => requestCutover(tx, office.admin.id, false));
  await carryOutCutover(locum.wiw!);

  expect(await locum.mode()).toBe('standalone');
  expect(await findLastCutover(db)).toMatchObject({ finished_at: expect.any(Date), error: null });
  expect(account.shifts.at(-1)?.notes).toBe('Last from Locum');
  expect((await company.shiftOf(shift)).notes).toBe('Last from When I Work');
  expect(await entriesOf(company, await company.personOf(user))).toHaveLength(1);
  expect((await audits()).filter((row) => row.table_name === 'company')).toMatchObject([
    { actor_name: 'Olive Office', new_values: { mode: 'standalone' } },
  ]);
});

test('a parked change stops a cutover, which says why', async () => {
  const { db, office, locum, wiw, write } = await aCompanyAtWork();

  await office.draft(100);
  wiw.faults.inject({ method: 'POST', path: '/2/shifts', kind: 'forbidden' });
  await write((tx) => requestCutover(tx, office.admin.id, false));
  await carryOutCutover(locum.wiw!);

  expect(await locum.mode()).toBe('coexist');
  expect((await findLastCutover(db))?.error).toContain('1 parked');
});

test('with When I Work down only a forced cutover happens, and what was waiting goes on the way back', async () => {
  const { account, company, db, office, locum, wiw } = await aCompanyAtWork();
  wiw.isDown = true;

  await expect(office.cutOver()).rejects.toThrow(/503/);
  expect(await locum.mode()).toBe('coexist');

  const draft = await office.draft(100);
  await office.cutOver(true);
  expect(await locum.mode()).toBe('standalone');
  expect(await office.unmetFor('mirror')).toEqual(['The outbox is empty']);

  await office.act((tx, acting) => editShift(tx, acting, draft, { notes: 'Edited alone' }));
  expect(await previewReturn(db)).toMatchObject({ shifts: 1, stuck: [] });

  wiw.isDown = false;
  await office.goBack();
  await company.deliver();

  expect(await listPushes(company)).toEqual([]);
  expect(account.shifts.map(({ notes }) => notes)).toEqual(['', 'Edited alone']);
});

test('held deletions stop a cutover, and a forced one still reads the last times', async () => {
  const { account, company, office, locum, user } = await aCompanyAtWork();
  for (let count = 0; count < 3; count += 1) addShift(account);
  await company.scan();

  account.shifts.length = 0;
  await expect(office.cutOver()).rejects.toThrow('suspiciously many');

  addTime(account);
  await office.cutOver(true);

  expect(await locum.mode()).toBe('standalone');
  expect(await entriesOf(company, await company.personOf(user))).toHaveLength(1);
});
