import { describe, expect, test } from 'vitest';
import { addPayroll } from '@/demo/wiw/builders';
import { CONTRARY_QUIRKS } from '@/demo/wiw/quirks';
import { getCompany } from '@/lib/company/company';
import { listPayLines } from '@/lib/payroll/ledger';
import { loadCalendar } from '@/lib/payroll/periods';
import { reopenPeriod } from '@/lib/payroll/reopen';
import { addDays } from '@/lib/time/days';
import { after, HOUR } from '@/lib/time/spans';
import { dayAt, startOfDay } from '@/lib/time/zones';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import type { CompanyOptions } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { outcomeOf } from '@/tests/support/office';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { actAs, inHours, listUndelivered } from '@/tests/support/working-day';
import { aWorker } from '../push/worker';

const ZONE = 'America/New_York';
const TODAY = dayAt(new Date(), ZONE);
const LAST = { first: addDays(TODAY, -17), last: addDays(TODAY, -4) };
const THIS = { first: addDays(TODAY, -3), last: addDays(TODAY, 10) };

/** Two fortnights, and a doctor with two shifts in the earlier, of which the first has its time. */
async function aCompanyWithPayrolls(options: CompanyOptions = {}) {
  const company = await aCompany(options);
  const { account, db, wiw } = company;

  const [payroll] = [LAST, THIS].map(({ first, last }) =>
    addPayroll(account, {
      start_date: startOfDay(first, ZONE).getTime(),
      end_date: startOfDay(addDays(last, 1), ZONE).getTime() - 1000,
    }),
  );

  const worker = await aWorker(company, -240, -200);
  const { user_id, id: shift_id, start_time, end_time } = worker.row;
  const time = wiw.office.addTime({ user_id, shift_id, start_time, end_time });

  return {
    ...company,
    ...worker,
    payroll: payroll!,
    time,
    paidIn: async (days: typeof LAST) =>
      (await listPayLines(db, days, new Date())).map((line) => line.paidMinutes),

    async reopen() {
      const input = {
        first: LAST.first,
        closingId: (await loadCalendar(db))(LAST.first).closing!.id,
        reason: 'Mistake',
      };

      return outcomeOf(await actAs(company, worker.doctor, (tx, acting) => reopenPeriod(tx, acting, input)));
    },
  };
}

test("its periods are Locum's, and their rhythm goes on beyond them", async () => {
  const { db, scan, watchAudits } = await aCompanyWithPayrolls();
  await scan(scanEntities);
  const calendar = await loadCalendar(db);

  expect([calendar(TODAY), calendar(addDays(TODAY, 11))]).toMatchObject([THIS, { last: addDays(TODAY, 24) }]);
  expect(await getCompany(db)).toMatchObject({ pay_period: 'fortnightly', week_starts_on: 1 });

  const audits = await watchAudits();
  await scan(scanEntities);
  expect(await audits()).toEqual([]);
});

test('a period that it has closed is frozen with its times and breaks, and stays so until an admin reopens it here', async () => {
  const { paidIn, payroll, reopen, scan, time, wiw } = await aCompanyWithPayrolls();
  wiw.office.addBreak(time.id, { length: 30 });
  wiw.office.closePayroll(payroll.id);
  await scan(scanEntities);
  expect(await reopen()).toBe('closed_there');

  wiw.office.reopenPayroll(payroll.id);
  wiw.office.editTime(time.id, { end_time: time.end_time! + HOUR });
  await scan(scanEntities);
  expect([await paidIn(LAST), await paidIn(THIS)]).toEqual([[450, 0], [60]]);

  expect(await reopen()).toBe('done');
  expect([await paidIn(LAST), await paidIn(THIS)]).toEqual([[510, 0], []]);
});

test('nothing is frozen while its times cannot be read', async () => {
  const { db, payroll, scan, wiw } = await aCompanyWithPayrolls();
  wiw.office.closePayroll(payroll.id);
  wiw.faults.inject({ method: 'GET', path: '/2/times', kind: 'forbidden', times: 100 });

  await scan(scanEntities);

  expect((await loadCalendar(db))(LAST.first)).toMatchObject({ isClosedThere: true });
  expect(await db.selectFrom('closings').selectAll().execute()).toEqual([]);
});

test("an entry that is split over a closed period's end is kept whole, though its old copy there is in the way", async () => {
  const company = await aCompanyWithPayrolls({ quirks: CONTRARY_QUIRKS });
  const { clockIn, clockOut, deliver, paidIn, payroll, scan, shifts, wiw } = company;
  const at = (hours: number) => after(startOfDay(THIS.first, ZONE), hours * HOUR);
  const late = { receivedAt: new Date() };

  await clockIn(shifts[1]!, at(-2), late);
  await clockOut(shifts[1]!, at(8), late);
  await deliver();
  wiw.office.closePayroll(payroll.id);
  await scan(scanEntities);

  await clockOut(shifts[1]!, at(2), late);
  await clockIn(shifts[1]!, at(3), late);
  await deliver();

  expect([await paidIn(THIS), await listUndelivered(company)]).toEqual([[-360, 300], []]);
});

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each([
    ['known', true],
    ['not yet known', false],
  ])(
    'late punches for a period whose closing is %s are paid once, and wait for nobody',
    async (_, isKnown) => {
      const company = await aCompanyWithPayrolls({ quirks });
      const { clockIn, clockOut, deliver, doctor, lines, paidIn, payroll, scan, shifts, time, wiw } = company;
      const late = { receivedAt: new Date() };
      await scan(scanEntities);

      wiw.office.closePayroll(payroll.id);
      if (isKnown) await scan(scanEntities);

      await clockOut(shifts[0]!, inHours(-231), late);
      await clockIn(shifts[1]!, inHours(-200), late);
      await clockOut(shifts[1]!, inHours(-192), late);
      await deliver();
      await scan(scanEntities);

      for (const { entry } of await lines())
        await actAs(company, doctor, (tx, acting) => approveEntry(tx, acting, entry!));
      await deliver();
      wiw.office.editTime(time.id, { notes: 'Checked' });
      await scan(scanEntities);

      expect(await listUndelivered(company)).toEqual([]);
      expect([await paidIn(LAST), await paidIn(THIS)]).toEqual(
        isKnown
          ? [
              [480, 0],
              [60, 480],
            ]
          : [[540, 480], []],
      );
      expect(
        (await lines()).map(({ flags, entry }) => [flags.includes('unsent'), Boolean(entry?.approved_at)]),
      ).toEqual(Array(2).fill([quirks.closedPeriodRefusesTimes, true]));
    },
  );
});
