import { expect, test } from 'vitest';
import { secondsFromNow } from '@/db/clock';
import type { ScanKind } from '@/db/types';
import { addShift, addUser } from '@/demo/wiw/builders';
import { runHere } from '@/lib/jobs/run-here';
import { SCAN_KINDS } from '@/lib/wheniwork/scans/kinds';
import { listRecentRuns } from '@/lib/wheniwork/scans/runs';
import { SCANNERS } from '@/lib/wheniwork/scans/scanners';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

const tryScan = ({ db, locum }: Company, kind: ScanKind) =>
  runHere(db, (job) => SCANNERS[kind](locum.wiw!, job));

/** Starts a scan and stops it at its first request. Returns the function that lets it finish. */
async function pauseScan(company: Company, kind: ScanKind) {
  const request = company.wiw.faults.hold({ method: 'GET', path: /^\/2\/(?!login)/, when: 'after' });
  const outcome = tryScan(company, kind);
  await request.reached;

  return () => {
    request.release();
    return outcome;
  };
}

test.each(SCAN_KINDS)('a second scan of %s is skipped while the first is running', async (kind) => {
  const company = await aCompany();
  const finish = await pauseScan(company, kind);

  expect(await Promise.all([tryScan(company, kind), tryScan(company, kind)])).toEqual(['skipped', 'skipped']);

  await finish();
  expect(await listRecentRuns(company.db, kind, 10)).toMatchObject([{ state: 'done' }]);
});

test('during a full scan the open-shift scan is skipped, and the entity scan is not', async () => {
  const company = await aCompany();
  const finish = await pauseScan(company, 'shifts');

  expect(await tryScan(company, 'open')).toBe('skipped');
  expect(await tryScan(company, 'entities')).not.toBe('skipped');
  expect(await finish()).not.toBe('skipped');
});

test('a full scan takes over from an open-shift scan, which then writes nothing', async () => {
  const company = await aCompany();
  const shift = addShift(company.account, { notes: 'Old' });
  const finish = await pauseScan(company, 'open');

  company.wiw.office.editShift(shift.id, { notes: 'New' });
  await tryScan(company, 'shifts');

  expect(await finish()).toBe('skipped');
  expect(await company.shiftOf(shift)).toMatchObject({ notes: 'New' });
});

test('a scan whose lease has lapsed loses its turn', async () => {
  const company = await aCompany();
  const finish = await pauseScan(company, 'open');
  await company.write((tx) =>
    tx
      .updateTable('scan_runs')
      .set({ lease_until: secondsFromNow(-1) })
      .execute(),
  );

  expect(await tryScan(company, 'open')).not.toBe('skipped');
  expect(await finish()).toBe('skipped');
});

test('a take goes through when scans have used up their share of the request budget', async () => {
  const { account, locum, scan, take, write } = await aCompany({ env: { WIW_REQUESTS_PER_MINUTE: '100' } });
  const doctor = addUser(account);
  const shift = addShift(account);
  await scan();

  // Dated ahead, so that they are still spent however slow the machine is.
  await write(async (tx) => {
    await tx.deleteFrom('request_budget').execute();
    await tx
      .insertInto('request_budget')
      .values(Array(80).fill({ sent_at: secondsFromNow(3600) }))
      .execute();
  });

  await expect(locum.wiw!.client('background').read('/2/users')).rejects.toMatchObject({
    failure: 'throttled',
  });
  expect(await take(doctor, shift)).toMatchObject({ outcome: 'taken' });
});
