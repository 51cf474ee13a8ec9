import { describe, expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { confirmDeletions } from '@/lib/wheniwork/scans/deletions';
import { listHolds } from '@/lib/wheniwork/scans/holds';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { inDays, LIST_SHIFTS, QUIRK_SETS } from '@/tests/support/wiw';

async function countCancelled({ db }: Company) {
  return (await db.selectFrom('shifts').select('id').where('status', '=', 'cancelled').execute()).length;
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('a shift that vanishes is deleted with audit and cancelled, and returns if it reappears', async () => {
    const { account, scan, shiftOf, watchAudits, wiw } = await aCompany({ quirks });
    const shift = addShift(account, { notes: 'Bring boots' });
    await scan();
    const before = await shiftOf(shift);

    const audits = await watchAudits();
    wiw.office.deleteShift(shift.id);

    expect(await scan()).toMatchObject({ state: 'done', deleted: 1 });
    expect(await shiftOf(shift)).toMatchObject({ id: before.id, status: 'cancelled' });
    expect((await audits()).filter((row) => row.table_name === 'wiw_shifts')).toMatchObject([
      {
        event: 'deleted',
        record_id: shift.id,
        actor_name: 'when-i-work',
        old_values: { notes: 'Bring boots' },
      },
    ]);

    account.shifts.push(shift);
    await scan();
    expect(await shiftOf(shift)).toEqual({ ...before, revision: 2, revised_at: expect.any(Date) });
  });
});

test('a scan that fails or is cut off deletes nothing', async () => {
  const company = await aCompany({ scansYears: true });
  const { account, db, scan, wiw } = company;
  const shift = addShift(account);
  await scan();
  wiw.office.deleteShift(shift.id);

  for (const kind of ['error-500', 'cut-body', 'throttle-403', 'forbidden'] as const) {
    wiw.faults.inject({ ...LIST_SHIFTS, kind, skip: 8, times: 100 });
    await expect(scan(), kind).rejects.toThrow('When I Work');
    wiw.faults.clear();

    const run = await db.selectFrom('scan_runs').selectAll().orderBy('id', 'desc').executeTakeFirst();
    expect(run, kind).toMatchObject({ state: 'failed', deleted: 0 });
    expect(await countCancelled(company), kind).toBe(0);
  }
});

test('a shift that moves into a window that has been read is not deleted', async () => {
  const { account, scan, shiftOf, wiw } = await aCompany({ scansYears: true });
  const shift = addShift(account, inDays(900));
  await scan();

  const hold = wiw.faults.hold({ ...LIST_SHIFTS, when: 'before', skip: 8 });
  const running = scan();
  await hold.reached;
  wiw.office.editShift(shift.id, inDays(2));
  hold.release();

  expect(await running).toMatchObject({ state: 'done', deleted: 0 });
  expect(await shiftOf(shift)).toMatchObject({ status: 'open', starts_at: new Date(inDays(2).start_time) });
});

test('empty answers delete nothing, and the hold lifts by itself when the shifts are back', async () => {
  const company = await aCompany();
  const { account, db, scan, wiw } = company;
  for (let day = 1; day <= 20; day += 1) addShift(account, inDays(day));
  await scan();

  wiw.faults.inject({ ...LIST_SHIFTS, kind: 'empty-list', times: 1000 });
  expect(await scan()).toMatchObject({ state: 'held', deleted: 0 });
  expect(await listHolds(db)).toMatchObject([{ table_name: 'wiw_shifts', missing: 20, out_of: 20 }]);

  wiw.faults.clear();
  expect(await scan()).toMatchObject({ state: 'done', deleted: 0 });
  expect(await listHolds(db)).toEqual([]);
  expect(await countCancelled(company)).toBe(0);
});

test('a suspicious share waits for an admin, whose word covers only what was held and is still missing', async () => {
  const company = await aCompany();
  const { account, db, scan, wiw, write } = company;
  const shifts = Array.from({ length: 40 }, (_, day) => addShift(account, inDays(day + 1)));
  await scan();

  for (const shift of shifts.slice(0, 15)) wiw.office.deleteShift(shift.id);
  expect(await scan()).toMatchObject({ state: 'held', deleted: 0 });
  expect(await scan()).toMatchObject({ state: 'held', deleted: 0 });
  expect(await write((tx) => confirmDeletions(tx))).toBe(15);

  account.shifts.push(...shifts.slice(0, 1));
  for (const shift of shifts.slice(15, 27)) wiw.office.deleteShift(shift.id);

  expect(await scan()).toMatchObject({ state: 'held', deleted: 14 });
  expect(await countCancelled(company)).toBe(14);
  expect(await listHolds(db)).toMatchObject([{ missing: 12, confirmed_at: null }]);
});
