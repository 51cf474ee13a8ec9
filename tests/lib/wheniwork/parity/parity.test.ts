import { describe, expect, test } from 'vitest';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { repairDifference } from '@/lib/wheniwork/parity/repair';
import { readParity, tellDifferences } from '@/lib/wheniwork/parity/report';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import type { CompanyOptions } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { changeShift, entriesOf } from '@/tests/support/working-day';
import { adminActions, hoursFrom, readWork, wiwHoursFrom, writesTo } from '../transition/admin-actions';
import { findDifferences } from './differences';

async function aScannedCompany(options?: CompanyOptions) {
  const company = await aCompany(options);
  const { account } = company;

  const user = addUser(account);
  const shiftAt = (hours: number) => addShift(account, wiwHoursFrom(hours));
  const shifts = [shiftAt(48), shiftAt(72), shiftAt(96), shiftAt(120)] as const;
  const times = [addTime(account, wiwHoursFrom(-30)), addTime(account, wiwHoursFrom(-60))] as const;
  await company.scan();
  await company.scan(scanEntities);

  return { ...company, user, shifts, times, office: await adminActions(company) };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('every kind of difference is found, told and repaired', async () => {
    const company = await aScannedCompany({ quirks });
    const { account, db, office, locum, shiftOf, shifts, times, user, wiw, write } = company;
    const [edited, deleted, drifted, lost] = shifts;

    wiw.office.editShift(edited.id, { notes: 'Bring boots' });
    wiw.office.deleteShift(deleted.id);
    const added = addShift(account, wiwHoursFrom(144));
    wiw.office.editTime(times[0].id, { is_approved: true });
    wiw.office.deleteTime(times[1].id);
    addTime(account, wiwHoursFrom(-90));

    // What a fault in Locum might leave.
    await changeShift(company, await shiftOf(drifted), { places: 2 });
    await changeShift(company, await shiftOf(lost), { cancelled_at: new Date() });
    await office.offer(168);
    const unsent = { doctor_id: (await company.personOf(user)).id, ...hoursFrom(-120) };
    await write(async (tx) => {
      await tx.deleteFrom('outbox').execute();
      await tx
        .insertInto('time_entries')
        .values({ ...unsent, source: 'office' })
        .execute();
    });

    const work = await readWork(company);
    const differences = await findDifferences(company);
    const told = await tellDifferences(db, 100);

    expect(told.flatMap(({ details }) => details).sort()).toEqual([
      'Approved: When I Work has Yes, Locum has No',
      'Notes: When I Work has Bring boots, Locum has none',
      ...Array(4).fill('Only Locum has it'),
      ...Array(3).fill('Only When I Work has it'),
      'Openings: When I Work has 1, Locum has 2',
    ]);
    expect(told.map(({ href }) => href)).toEqual(
      expect.arrayContaining([`/admin/shifts/${(await shiftOf(edited)).id}`, `/admin/audit?q=${added.id}`]),
    );
    expect(await readWork(company)).toEqual(work);
    expect(writesTo(company)).toEqual([]);

    for (const difference of differences) await repairDifference(locum.wiw!, office.origin, difference);
    expect((await readParity(db, 1)).outstanding).toBe(0);

    await company.deliver();
    expect(await findDifferences(company)).toEqual([]);
    expect([account.shifts.length, account.times.length]).toEqual([5, 3]);
    expect(await readParity(db, 5)).toMatchObject({
      runs: [{ differences: 0, compared: 8 }, { differences: 10 }],
      lastDifferenceAt: expect.any(Date),
    });
  });
});

test('changes that are waiting to be sent are no differences', async () => {
  const company = await aScannedCompany();
  const { office, shiftOf, shifts, user } = company;
  const [entry] = await entriesOf(company, await company.personOf(user));

  await office.offer(168);
  await office.act(async (tx, acting) => editShift(tx, acting, await shiftOf(shifts[0]), { notes: 'New' }));
  await office.act(async (tx, acting) => cancelShift(tx, acting, await shiftOf(shifts[1]), 'Closed'));
  await office.act((tx, acting) => approveEntry(tx, acting, entry!));

  expect(await findDifferences(company)).toEqual([]);
});

test('a change that is delivered during the comparison is no difference', async () => {
  const company = await aScannedCompany({ scansYears: true });
  const { office, user, wiw } = company;
  const [, entry] = await entriesOf(company, await company.personOf(user));
  await office.act((tx, acting) => approveEntry(tx, acting, entry!));

  // The second window of times is the one that reaches the present.
  const hold = wiw.faults.hold({ path: '/2/times', when: 'after', skip: 1 });
  const comparing = findDifferences(company);
  await hold.reached;
  await company.deliver();
  hold.release();

  expect(await comparing).toEqual([]);
});

test('in mirror, a shift that only Locum has stays a difference', async () => {
  const company = await aScannedCompany();
  const { db, office, locum, write } = company;

  await write((tx) => setMode(tx, 'standalone'));
  await office.offer(168);
  await write((tx) => setMode(tx, 'mirror'));
  const [difference] = await findDifferences(company);

  expect(await repairDifference(locum.wiw!, office.origin, difference!)).toBe(false);
  expect((await readParity(db, 1)).outstanding).toBe(1);
});

test('a record that can no longer be read does not count as repaired', async () => {
  const company = await aScannedCompany();
  const { db, office, locum, shifts, wiw } = company;

  wiw.office.editShift(shifts[0].id, { notes: 'Bring boots' });
  const [difference] = await findDifferences(company);
  wiw.faults.garble('shifts', shifts[0].id, { start_time: 'soon' });

  await expect(repairDifference(locum.wiw!, office.origin, difference!)).rejects.toThrow('could not be read');
  expect((await readParity(db, 1)).outstanding).toBe(1);
});
