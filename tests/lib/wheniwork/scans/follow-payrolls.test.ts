import { describe, expect, test } from 'vitest';
import { CONTRARY_QUIRKS } from '@/demo/wiw/quirks';
import type { Simulator } from '@/demo/wiw/server';
import { getCompany } from '@/lib/company/company';
import { closePeriod } from '@/lib/payroll/close';
import { loadCalendar } from '@/lib/payroll/periods';
import { reopenPeriod } from '@/lib/payroll/reopen';
import { addDays } from '@/lib/time/days';
import { after, HOUR } from '@/lib/time/spans';
import { startOfDay } from '@/lib/time/zones';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import type { CompanyOptions } from '@/tests/support/company';
import { outcomeOf } from '@/tests/support/office';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { actAs, inHours, listUndelivered } from '@/tests/support/working-day';
import { aPayrollCompany, LAST, THIS, TODAY, ZONE } from '../payroll-company';

const REFUSING = { quirks: { closedPeriodRefusesTimes: true } };

/** A doctor with two shifts in the earlier fortnight, of which the first has its time. */
async function aCompanyWithPayrolls(options: CompanyOptions = {}) {
  const company = await aPayrollCompany([-240, -200], options);

  return {
    ...company,
    time: company.addTime(),

    async reopen() {
      const closingId = (await loadCalendar(company.db))(LAST.first).closing!.id;

      return outcomeOf(
        await company.act((tx, acting) =>
          reopenPeriod(tx, acting, { ...LAST, closingId, reason: 'Mistake' }),
        ),
      );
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

test.each<[string, (faults: Simulator['faults'], timeId: number) => void]>([
  ['its times are refused', (faults) => faults.inject({ path: '/2/times', kind: 'forbidden', times: 100 })],
  [
    'its breaks are throttled',
    (faults) => faults.inject({ path: /breaks/, kind: 'throttle-429', times: 100 }),
  ],
  ['a time cannot be read', (faults, id) => faults.garble('times', id, { start_time: 'soon' })],
])('nothing is frozen while %s, so no old work turns up as a correction', async (_, spoil) => {
  const { db, paidIn, payroll, scan, time, wiw } = await aCompanyWithPayrolls();
  wiw.office.addBreak(time.id, { length: 30 });
  wiw.office.closePayroll(payroll.id);

  spoil(wiw.faults, time.id);
  await scan(scanEntities).catch((error) => expect(error.failure).toBe('throttled'));
  expect(await db.selectFrom('closings').selectAll().execute()).toEqual([]);

  wiw.faults.clear();
  await scan(scanEntities);

  expect((await loadCalendar(db))(LAST.first).closing).toBeDefined();
  expect([await paidIn(LAST), await paidIn(THIS)]).toEqual([[450, 0], []]);
});

test('a period that began before the scans do is not frozen', async () => {
  const { db, payroll, scan, wiw } = await aCompanyWithPayrolls({
    env: { WIW_SCAN_FROM: addDays(LAST.first, 3) },
  });
  wiw.office.closePayroll(payroll.id);

  await scan(scanEntities);

  expect((await loadCalendar(db))(LAST.first)).toMatchObject({ isClosedThere: true, closing: undefined });
});

test('a refused change does not stay parked when Locum had closed the period first', async () => {
  const company = await aCompanyWithPayrolls(REFUSING);
  const { act, approve, clockOut, deliver, paidIn, payroll, scan, shift, wiw } = company;
  await scan(scanEntities);
  await approve();
  await deliver();
  await act((tx, acting) => closePeriod(tx, acting, { ...LAST, acceptsGaps: true }));
  wiw.office.closePayroll(payroll.id);

  await clockOut(shift, inHours(-231), { receivedAt: new Date() });
  await deliver();
  await scan(scanEntities);
  await deliver();

  expect([await paidIn(THIS), await listUndelivered(company)]).toEqual([[60], []]);
});

describe('an hour that was added here, and kept since the period is closed there,', () => {
  async function aKeptHour() {
    const company = await aCompanyWithPayrolls(REFUSING);
    const { adjust, deliver, payroll, scan, wiw } = company;
    wiw.office.closePayroll(payroll.id);
    await scan(scanEntities);

    await adjust({ ends_at: inHours(-231) });
    await deliver();
    wiw.office.reopenPayroll(payroll.id);

    return company;
  }

  test('stays beside a break that is added there', async () => {
    const { paidIn, scan, time, wiw } = await aKeptHour();
    wiw.office.addBreak(time.id, { length: 20 });
    await scan(scanEntities);

    expect(await paidIn(THIS)).toEqual([40]);
  });

  test('gives way, flagged, to another end that is set there', async () => {
    const { line, paidIn, scan, time, wiw } = await aKeptHour();
    wiw.office.editTime(time.id, { end_time: inHours(-228).getTime() });
    await scan(scanEntities);

    expect([await paidIn(THIS), (await line()).flags]).toEqual([[240], expect.arrayContaining(['conflict'])]);
  });

  test('does not overwrite such an end unseen', async () => {
    const { approve, deliver, line, time, wiw } = await aKeptHour();
    wiw.office.editTime(time.id, { end_time: inHours(-228).getTime() });
    await approve();
    await deliver();

    expect([time.end_time, (await line()).flags]).toEqual([
      inHours(-228).getTime(),
      expect.arrayContaining(['differs']),
    ]);
  });

  test('goes there with its next change, once the period is open', async () => {
    const { approve, deliver, line, time } = await aKeptHour();
    await approve();
    await deliver();

    expect(time).toMatchObject({ end_time: inHours(-231).getTime(), is_approved: true });
    expect((await line()).flags).toEqual(['adjusted']);
  });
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
        isKnown || quirks.closedPeriodRefusesTimes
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
