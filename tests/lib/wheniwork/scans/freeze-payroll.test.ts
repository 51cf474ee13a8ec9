import { expect, test } from 'vitest';
import { actorOf } from '@/lib/people/person';
import { HOUR } from '@/lib/time/spans';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import type { CompanyOptions } from '@/tests/support/company';
import { inHours, listUndelivered } from '@/tests/support/working-day';
import { aPayrollCompany, LAST, THIS } from '../payroll-company';

const REFUSING = { quirks: { closedPeriodRefusesTimes: true } };

/** A shift of 8 hours in the earlier fortnight, with no time yet. */
async function aCompanyAboutToClose(options?: CompanyOptions) {
  const company = await aPayrollCompany([-240], options);
  const { paidIn, payroll, scan, wiw } = company;

  return {
    ...company,
    readPay: async () => ({ frozen: await paidIn(LAST), corrections: await paidIn(THIS) }),

    async closeThere() {
      wiw.office.closePayroll(payroll.id);
      await scan(scanEntities);
    },
  };
}

test('late punches for a shift that the office had typed in When I Work are not paid again', async () => {
  const company = await aCompanyAboutToClose();
  const { addTime, clockIn, clockOut, closeThere, deliver, readPay, shift } = company;
  addTime();

  await clockIn(shift, inHours(-240), { receivedAt: new Date() });
  await clockOut(shift, inHours(-232), { receivedAt: new Date() });
  await closeThere();
  await deliver();

  expect(await readPay()).toEqual({ frozen: [480], corrections: [] });
  expect(await listUndelivered(company)).toEqual([]);
});

test("a parked conflict is frozen with When I Work's side", async () => {
  const { act, addTime, adjust, closeThere, db, deliver, doctor, readPay, scan, wiw } =
    await aCompanyAboutToClose();
  const time = addTime();
  await scan(scanEntities);

  wiw.office.editTime(time.id, { end_time: time.end_time! + 2 * HOUR });
  await adjust({ ends_at: inHours(-231) });
  await deliver();
  await closeThere();
  expect(await readPay()).toEqual({ frozen: [600], corrections: [-60] });

  const { id } = await db
    .selectFrom('outbox')
    .select('id')
    .where('state', '=', 'parked')
    .executeTakeFirstOrThrow();
  await act((tx) => discardAndWithdraw(tx, 'coexist', actorOf(doctor), id));

  expect(await readPay()).toEqual({ frozen: [600], corrections: [] });
});

test('a change that got through, though its answer was lost, is frozen', async () => {
  const company = await aCompanyAboutToClose();
  const { addTime, adjust, closeThere, deliver, readPay, scan, wiw } = company;
  addTime();
  await scan(scanEntities);

  await adjust({ ends_at: inHours(-231) });
  wiw.faults.inject({ method: 'PUT', path: /times/, kind: 'lose-answer' });
  await deliver();
  expect(await listUndelivered(company)).toHaveLength(1);
  await closeThere();

  expect(await readPay()).toEqual({ frozen: [540], corrections: [] });
});

test('a break that was added there while an approval waited is frozen', async () => {
  const { addTime, approve, closeThere, deliver, readPay, scan, wiw } = await aCompanyAboutToClose();
  const time = addTime();
  await scan(scanEntities);

  await approve();
  wiw.office.addBreak(time.id, { length: 30 });
  await closeThere();
  await deliver();

  expect(await readPay()).toEqual({ frozen: [450], corrections: [] });
});

test('an hour that was kept here before the freeze is a correction, which the next closing there carries', async () => {
  const { account, addTime, adjust, closeThere, db, deliver, readPay, scan, wiw } =
    await aCompanyAboutToClose(REFUSING);
  addTime();
  await scan(scanEntities);

  wiw.faults.inject({ path: '/2/times', kind: 'forbidden', times: 100 });
  await closeThere();
  wiw.faults.clear();

  await adjust({ ends_at: inHours(-231) });
  await deliver();
  await scan(scanEntities);
  expect(await readPay()).toEqual({ frozen: [480], corrections: [60] });

  wiw.office.closePayroll(account.payrolls.at(-1)!.id);
  await scan(scanEntities);

  expect(await db.selectFrom('closings').select('id').execute()).toHaveLength(2);
  expect(await readPay()).toEqual({ frozen: [480], corrections: [60] });
});

test('a list of breaks that is wrongly empty at its first reading is not frozen', async () => {
  const { addTime, closeThere, readPay, scan, wiw } = await aCompanyAboutToClose();
  wiw.office.addBreak(addTime().id, { length: 30 });

  wiw.faults.inject({ method: 'GET', path: /shift-breaks/, kind: 'empty-list' });
  await closeThere();
  await scan(scanEntities);

  expect(await readPay()).toEqual({ frozen: [450], corrections: [] });
});
