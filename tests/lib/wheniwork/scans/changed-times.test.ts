import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { addTime, addUser } from '@/demo/wiw/builders';
import { addPayroll } from '@/demo/wiw/payroll-builders';
import { mirrorHistory } from '@/lib/audit/mirror-history';
import { runHere } from '@/lib/jobs/run-here';
import { listPayLines } from '@/lib/payroll/ledger';
import { addDays } from '@/lib/time/days';
import { DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { confirmDeletions } from '@/lib/wheniwork/scans/deletions';
import { listHolds } from '@/lib/wheniwork/scans/holds';
import { scanEntities, scanEntitiesOnSchedule } from '@/lib/wheniwork/scans/scan-entities';
import type { CompanyOptions } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { inDays, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';
import { spanOfDays, TODAY } from '../payroll-company';

const LIST_TIMES = { method: 'GET', path: '/2/times' };

/** Four old times and four recent ones, read in full. The newest change to them is a day old. */
async function aReadCompany(options?: CompanyOptions) {
  const company = await aCompany(options);
  const { account, db, scan } = company;
  const user = addUser(account);

  const timeAt = (days: number) => addTime(account, { ...inDays(days), updated_at: inDays(days).end_time });
  const old = [timeAt(-70), timeAt(-69), timeAt(-68), timeAt(-67)] as const;
  const recent = [timeAt(-5), timeAt(-4), timeAt(-3), timeAt(-1.5)] as const;

  await scan();
  const first = await scan(scanEntitiesOnSchedule);

  return {
    ...company,
    user,
    old,
    recent,
    first,
    hourly: () => scan(scanEntitiesOnSchedule),
    passADay: () => sql`update scan_runs set started_at = started_at - interval '24 hours'`.execute(db),
    entryOf: ({ id }: { id: number }) =>
      db.selectFrom('time_entries').selectAll().where('wiw_id', '=', id).executeTakeFirstOrThrow(),
  };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('the hourly scan follows every change to a time of any age, and deletes only a recent one', async () => {
    const { entryOf, first, hourly, old, recent, user, watchAudits, wiw } = await aReadCompany({ quirks });
    const audits = await watchAudits();

    expect([first.times_read, (await hourly()).times_read]).toEqual(['all', 'changes']);
    expect(await audits()).toEqual([]);

    wiw.office.editTime(old[0].id, { end_time: old[0].end_time! + HOUR });
    wiw.office.editTime(old[1].id, { is_approved: true });
    wiw.office.editTime(recent[0].id, inDays(-72));
    wiw.office.deleteTime(recent[1].id);
    wiw.office.addBreak(recent[2].id, { length: 20 });
    const late = wiw.office.addTime({ user_id: user.id, ...inDays(-65) });

    expect(await hourly()).toMatchObject({ state: 'done', times_read: 'changes', created: 1, deleted: 1 });
    expect(await entryOf(old[0])).toMatchObject({ ends_at: new Date(old[0].end_time!) });
    expect(await entryOf(old[1])).toMatchObject({ approved_at: expect.any(Date) });
    expect(await entryOf(old[2])).toMatchObject({ deleted_at: null });
    expect(await entryOf(recent[0])).toMatchObject({
      starts_at: new Date(inDays(-72).start_time),
      deleted_at: null,
    });
    expect(await entryOf(recent[1])).toMatchObject({ deleted_at: expect.any(Date) });
    expect(await entryOf(recent[2])).toMatchObject({ breaks_taken: [{ minutes: 20 }] });
    expect(await entryOf(late)).toMatchObject({ deleted_at: null });
  });

  test('a period that it has closed is frozen from all of its times, not only the changed', async () => {
    const { account, db, hourly, old, wiw } = await aReadCompany({ quirks });
    const days = { first: addDays(TODAY, -73), last: addDays(TODAY, -64) };
    const payroll = addPayroll(account, spanOfDays(days));

    wiw.office.deleteTime(old[0].id);
    wiw.office.addBreak(old[1].id, { length: 60 });
    expect(await hourly()).toMatchObject({ times_read: 'changes' });

    wiw.office.closePayroll(payroll.id);
    expect(await hourly()).toMatchObject({ times_read: 'all' });
    expect(await listPayLines(db, days, new Date())).toMatchObject(
      [420, 480, 480].map((paidMinutes) => ({ paidMinutes, isFrozen: true })),
    );

    expect(await hourly()).toMatchObject({ times_read: 'changes' });
  });
});

test('a run that is resumed after a closing does not freeze a time that was deleted in between', async () => {
  const { account, db, hourly, locum, recent, wiw } = await aReadCompany();
  const days = { first: addDays(TODAY, -9), last: TODAY };
  const payroll = addPayroll(account, spanOfDays(days));

  const attempt = (failingStep?: string) =>
    runHere(db, (job) =>
      scanEntitiesOnSchedule(locum.wiw!, {
        ...job,
        key: 'one job',
        step: (name, work) => (name === failingStep ? Promise.reject(new Error('Stopped')) : work()),
      }),
    );
  await expect(attempt('closings')).rejects.toThrow('Stopped');

  wiw.office.deleteTime(recent[0].id);
  wiw.office.closePayroll(payroll.id);
  await attempt();
  await hourly();

  expect(await listPayLines(db, days, new Date())).toMatchObject([
    { isFrozen: true },
    { isFrozen: true },
    { isFrozen: true },
  ]);
});

test('old times are left unread until the next day, whose scan finds what changed without a stamp', async () => {
  const { db, entryOf, hourly, old, passADay, recent, watchAudits, wiw } = await aReadCompany();

  wiw.office.deleteTime(old[0].id);
  old[1].is_approved = true;
  Object.assign(recent[0], inDays(-72));

  await hourly();
  expect(await entryOf(old[0])).toMatchObject({ deleted_at: null });
  expect(await entryOf(old[1])).toMatchObject({ approved_at: null });
  expect(await entryOf(recent[0])).toMatchObject({
    starts_at: new Date(inDays(-72).start_time),
    deleted_at: null,
  });

  await passADay();
  const audits = await watchAudits();

  expect(await hourly()).toMatchObject({ times_read: 'all', deleted: 1 });
  expect(await entryOf(old[0])).toMatchObject({ deleted_at: expect.any(Date) });
  expect(await entryOf(old[1])).toMatchObject({ approved_at: expect.any(Date) });

  // The trail dates them from the full reading before, since the scan in between could not have seen them.
  const full = await db
    .selectFrom('scan_runs')
    .select('started_at')
    .where('times_read', '=', 'all')
    .orderBy('id')
    .execute();
  const dates = await mirrorHistory.unseenSince(db, await audits());
  expect(new Set([...dates.values()].map(Number))).toEqual(new Set([Number(full[0]!.started_at)]));
});

test('a scan by hand reads all times, whenever the last one was', async () => {
  const { old, scan, wiw } = await aReadCompany();
  wiw.office.deleteTime(old[0].id);

  expect(await scan(scanEntities)).toMatchObject({ times_read: 'all', deleted: 1 });
});

test('a change is not lost to a clock that is hours behind ours, or to a stamp in the future', async () => {
  const { entryOf, hourly, old, wiw } = await aReadCompany();
  await hourly();

  wiw.office.editTime(old[0].id, { notes: 'Behind', updated_at: Date.now() - 5 * HOUR });
  wiw.office.editTime(old[1].id, { notes: 'Ahead', updated_at: Date.now() + 400 * DAY });
  await hourly();
  await hourly();
  expect(await entryOf(old[0])).toMatchObject({ notes: 'Behind' });

  wiw.office.editTime(old[2].id, { notes: 'On time' });
  await hourly();
  expect(await entryOf(old[2])).toMatchObject({ notes: 'On time' });
});

test('scans that fail, and one that is given empty lists, do not move past a change', async () => {
  const { entryOf, hourly, old, recent, wiw } = await aReadCompany();

  wiw.office.editTime(old[0].id, { notes: 'Missed', updated_at: Date.now() - 30 * MINUTE });
  wiw.office.editTime(recent[0].id, { notes: 'Newer' });

  wiw.faults.inject({ ...LIST_TIMES, kind: 'empty-list' });
  await hourly();
  expect(await entryOf(old[0])).toMatchObject({ notes: '' });
  expect(await entryOf(recent[0])).toMatchObject({ notes: 'Newer' });

  wiw.faults.inject({ ...LIST_TIMES, kind: 'error-500', times: Infinity });
  await expect(hourly()).rejects.toThrow('500');
  await expect(hourly()).rejects.toThrow('500');
  wiw.faults.clear();

  expect(await hourly()).toMatchObject({ times_read: 'changes' });
  expect(await entryOf(old[0])).toMatchObject({ notes: 'Missed' });
});

test('many missing times are judged by a full reading, whose hold a later scan keeps and then carries out', async () => {
  const company = await aReadCompany();
  const { account, db, hourly, write } = company;
  account.times = [];

  expect(await hourly()).toMatchObject({ state: 'held', times_read: 'all', deleted: 0 });

  account.times = [...company.recent];
  for (let day = 61; day < 67; day += 1) addTime(account, inDays(-day));
  await hourly();
  expect(await listHolds(db)).toEqual([]);

  account.times = [];
  await hourly();
  expect(await hourly()).toMatchObject({ state: 'held' });
  expect(await listHolds(db)).toMatchObject([{ missing: 10 }]);

  await write(confirmDeletions);
  expect(await hourly()).toMatchObject({ state: 'done', deleted: 10 });
});

test('an account that refuses the times is not taken to have been read', async () => {
  const company = await aReadCompany();
  company.wiw.faults.inject({ ...LIST_TIMES, kind: 'forbidden', times: Infinity });

  expect(await company.hourly()).toMatchObject({ state: 'done', times_read: null, deleted: 0 });
  expect(requestsTo(company, '/2/times').at(-1)?.query).not.toHaveProperty('updated_at');
});
