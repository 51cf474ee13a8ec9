import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { CONTRARY_QUIRKS } from '@/demo/wiw/quirks';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { DAY, HOUR } from '@/lib/time/spans';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

const inDays = (days: number) => {
  const start_time = Math.floor(Date.now() / HOUR) * HOUR + days * DAY;
  return { start_time, end_time: start_time + 8 * HOUR };
};

async function offersTo({ db, personOf }: Company, user: { id: number }) {
  const shopper = { doctor: await personOf(user), filters: NO_FILTERS, now: new Date() };
  return (await listOffers(db, shopper)).offers;
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('new and changed offers arrive, and an unchanged one is only stamped', async () => {
    const { account, db, scan, shiftOf, watchAudits, wiw } = await aCompany({ quirks });
    const [same, changed] = [addShift(account), addShift(account, inDays(88))];
    await scan();

    const created = wiw.office.createShift(inDays(50));
    wiw.office.editShift(changed.id, { notes: 'Bring boots' });
    const audits = await watchAudits();
    const run = await scan(scanOpen);

    expect(await shiftOf(created)).toMatchObject({ status: 'open' });
    expect(await shiftOf(changed)).toMatchObject({ notes: 'Bring boots' });
    expect((await audits()).filter((row) => row.record_id === same.id)).toEqual([]);
    expect(
      await db.selectFrom('wiw_shifts').select('id').where('synced_at', '<', run.started_at).execute(),
    ).toEqual([]);
  });

  test.each([1, 3])('it records who took one of %i places', async (instances) => {
    const company = await aCompany({ quirks });
    const { account, personOf, scan, shiftOf, wiw } = company;
    const [taker, other] = [addUser(account), addUser(account)];
    const shift = addShift(account, { instances });
    await scan();

    const theirs = wiw.office.take(shift.id, taker.id);
    await scan(scanOpen);

    expect(await shiftOf(theirs)).toMatchObject({ doctor_id: (await personOf(taker)).id, places: 1 });
    expect(await offersTo(company, other)).toMatchObject(instances === 1 ? [] : [{ places: 2 }]);
  });

  test('a deleted shift goes off offer, but only the full scan deletes it', async () => {
    const company = await aCompany({ quirks });
    const { account, scan, shiftOf, wiw } = company;
    const doctor = addUser(account);
    const shift = addShift(account);
    await scan();

    wiw.office.deleteShift(shift.id);

    expect(await scan(scanOpen)).toMatchObject({ state: 'done', deleted: 0 });
    expect(await shiftOf(shift)).toMatchObject({ cancelled_at: null });
    expect(await offersTo(company, doctor)).toEqual([]);
    expect(await scan()).toMatchObject({ deleted: 1 });
  });

  test('one scan takes twelve taken shifts off offer, in a few requests', async () => {
    const company = await aCompany({ quirks });
    const { account, scan, shiftOf, wiw } = company;
    const [taker, other] = [addUser(account), addUser(account)];
    const shifts = Array.from({ length: 12 }, (_, index) => addShift(account, inDays(2 + index * 7)));
    await scan();

    const theirs = shifts.map((shift) => wiw.office.take(shift.id, taker.id));
    const run = await scan(scanOpen);

    expect(run.requests).toBeLessThan(shifts.length);
    for (const row of theirs) expect((await shiftOf(row)).doctor_id).not.toBeNull();
    expect(await offersTo(company, other)).toHaveLength(0);
  });
});

test('a shift that was unpublished, or moved past the horizon, is followed', async () => {
  const { account, scan, shiftOf, wiw } = await aCompany();
  const [withdrawn, moved] = [addShift(account), addShift(account)];
  await scan();

  wiw.office.editShift(withdrawn.id, { published: false });
  wiw.office.editShift(moved.id, inDays(200));
  await scan(scanOpen);

  expect(await shiftOf(withdrawn)).toMatchObject({ status: 'new' });
  expect(await shiftOf(moved)).toMatchObject({ status: 'open', starts_at: new Date(moved.start_time) });
});

test('lists that come back empty by mistake change nothing', async () => {
  const { account, scan, watchAudits, wiw } = await aCompany();
  for (let day = 2; day < 10; day += 1) addShift(account, inDays(day));
  await scan();

  wiw.faults.inject({ kind: 'empty-list', path: '/2/shifts', times: 100 });
  const audits = await watchAudits();
  await scan(scanOpen);

  expect(await audits()).toEqual([]);
});

test('a shift that was missing for a while comes back on offer', async () => {
  const company = await aCompany({ quirks: CONTRARY_QUIRKS });
  const { account, scan } = company;
  const doctor = addUser(account);
  addShift(account);
  await scan();

  const hidden = account.shifts.splice(0);
  await scan(scanOpen);
  expect(await offersTo(company, doctor)).toEqual([]);

  account.shifts.push(...hidden);
  await scan(scanOpen);
  expect(await offersTo(company, doctor)).toHaveLength(1);
});

test('a page that was read before a take does not put the shift back on offer', async () => {
  const { account, personOf, scan, shiftOf, take, wiw } = await aCompany();
  const doctor = addUser(account);
  const shift = addShift(account);
  await scan();

  const page = wiw.faults.hold({ path: '/2/shifts', when: 'after' });
  const scanning = scan(scanOpen);
  await page.reached;
  await take(doctor, shift);
  page.release();
  await scanning;

  expect(await shiftOf(shift)).toMatchObject({ doctor_id: (await personOf(doctor)).id });
});

test('the taker of one of several places is recorded by the scan after one that failed half way', async () => {
  const { account, db, scan, wiw } = await aCompany();
  const taker = addUser(account);
  const shift = addShift(account, { instances: 3 });
  await scan();

  const theirs = wiw.office.take(shift.id, taker.id);
  wiw.faults.inject({ kind: 'error-500', path: '/2/shifts', skip: 1, times: 100 });
  await expect(scan(scanOpen)).rejects.toThrow();

  wiw.faults.clear();
  await scan(scanOpen);

  expect(await db.selectFrom('shifts').select('id').where('wiw_id', '=', theirs.id).execute()).toHaveLength(
    1,
  );
});
