import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { listJobs } from '@/inngest/jobs';
import { runHere } from '@/lib/jobs/run-here';
import { DAY } from '@/lib/time/spans';
import { listDifferences, readParity } from '@/lib/wheniwork/parity/report';
import { runParityOnSchedule } from '@/lib/wheniwork/parity/run';
import { scanEntities, scanEntitiesOnSchedule } from '@/lib/wheniwork/scans/scan-entities';
import { aCompany } from '@/tests/support/fixtures';

test('the daily comparison reads When I Work only for what no scan has just read, or what differs', async () => {
  const { account, db, locum, scan, wiw, write } = await aCompany();
  addUser(account);
  const [shift, time] = [addShift(account), addTime(account)];

  async function compare() {
    wiw.requests.length = 0;
    await runParityOnSchedule(locum.wiw!);

    return {
      read: [...new Set(wiw.requests.map(({ path }) => path))],
      compared: (await readParity(db, 1)).runs[0]?.compared,
      differing: (await listDifferences(db, 10)).map(({ wiw_id }) => wiw_id),
    };
  }

  await scan();
  await scan(scanEntities);
  expect(await compare()).toEqual({ read: [], compared: 2, differing: [] });

  await write((tx) => tx.updateTable('shifts').set({ notes: 'Drifted' }).execute());
  expect(await compare()).toEqual({ read: ['/2/shifts'], compared: 2, differing: [shift.id] });

  await scan(scanEntitiesOnSchedule);
  await sql`update scan_runs set started_at = started_at - interval '3 hours' where times_read = 'all'`.execute(
    db,
  );
  wiw.office.editTime(time.id, { is_approved: true });

  expect(await compare()).toEqual({
    read: ['/2/shifts', '/2/times'],
    compared: 2,
    differing: [shift.id, time.id],
  });
});

test.for([
  ['08:50', false],
  ['15:00', true],
] as const)('the job at %s UTC reads When I Work afresh: %s', async ([time, isAfresh]) => {
  // The day before, so that the scans are recent whatever the real hour.
  const yesterday = new Date(Date.now() - DAY).toISOString().slice(0, 10);
  vi.setSystemTime(new Date(`${yesterday}T${time}Z`));
  onTestFinished(() => void vi.useRealTimers());

  const { account, db, locum, scan, wiw } = await aCompany();
  addShift(account);
  await scan();
  await scan(scanEntities);
  wiw.requests.length = 0;

  await runHere(db, listJobs(locum).find(({ name }) => name === 'compare-with-wiw')!.run, 'test');

  expect(wiw.requests.some(({ path }) => path === '/2/shifts')).toBe(isAfresh);
});
