import { describe, expect, test } from 'vitest';
import { addLocation, addShift, addUser } from '@/demo/wiw/builders';
import { runHere } from '@/lib/jobs/run-here';
import { listSkips } from '@/lib/wheniwork/scans/runs';
import { scanShifts } from '@/lib/wheniwork/scans/scan-shifts';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { inDays, LIST_SHIFTS, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';

async function expectAllMirrored({ account, db }: Company) {
  const mirrored = await db.selectFrom('wiw_shifts').select('id').orderBy('id').execute();

  expect(mirrored.map(({ id }) => id)).toEqual(account.shifts.map(({ id }) => id));
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('drafts, open shifts and other schedules are mirrored over any gap, and a second scan changes nothing', async () => {
    const company = await aCompany({ scansYears: true, quirks, env: { WIW_SCAN_FROM: '2019-01-01' } });
    const { account, scan, watchAudits } = company;
    const location_id = addLocation(account).id;
    const user_id = addUser(account).id;

    for (const place of [{}, { location_id }]) {
      for (const state of [{}, { user_id }, { published: false }, { user_id, published: false }]) {
        addShift(account, { ...place, ...state });
      }
    }
    addShift(account, { user_id, start_time: Date.parse('2019-02-01') });
    addShift(account, inDays(4 * 365));

    // Closer together than the 90 days at which a range is cut, so that a cut would lose some.
    for (let day = -200; day < 200; day += 3) addShift(account, inDays(day));

    const first = await watchAudits();
    expect(await scan()).toMatchObject({ state: 'done', progress: 1 });
    await expectAllMirrored(company);
    expect(new Set((await first()).map((row) => `${row.actor_name} ${row.source}`))).toEqual(
      new Set(['when-i-work scan']),
    );

    const second = await watchAudits();
    expect(await scan()).toMatchObject({ state: 'done', created: 0, updated: 0, deleted: 0 });
    expect(await second()).toEqual([]);
  });
});

test('twelve scans that find nothing new leave no row, and then one change leaves that field alone', async () => {
  const { account, scan, watchAudits, wiw } = await aCompany();
  const shift = addShift(account);
  await scan();

  const audits = await watchAudits();
  for (let round = 0; round < 12; round += 1) await scan();
  expect(await audits()).toEqual([]);

  wiw.office.editShift(shift.id, { notes: 'Bring boots' });
  await scan();

  const rows = (await audits()).filter((row) => ['wiw_shifts', 'shifts'].includes(row.table_name));
  expect(rows.map((row) => [row.table_name, row.old_values, row.new_values])).toEqual([
    ['wiw_shifts', { notes: '' }, { notes: 'Bring boots' }],
    ['shifts', { notes: '' }, { notes: 'Bring boots' }],
  ]);
});

test('a silent cap on the rows of an answer loses no shift', async () => {
  const company = await aCompany({ quirks: { rowCap: 50 } });
  for (let index = 0; index < 170; index += 1) addShift(company.account, inDays(index / 4));

  await company.scan();

  await expectAllMirrored(company);
});

test('a day with more shifts than the cap loses none of them either', async () => {
  const company = await aCompany({ quirks: { rowCap: 50 } });
  for (let index = 0; index < 120; index += 1) {
    const { start_time } = inDays(2 + index / 120);
    addShift(company.account, { start_time, end_time: start_time + 3_600_000 });
  }

  await company.scan();

  await expectAllMirrored(company);
});

test('an unreadable shift is reported by id, keeps its last values, and stops nothing', async () => {
  const { account, db, scan, shiftOf, wiw } = await aCompany();
  const [garbled, sound] = [addShift(account), addShift(account)];
  await scan();
  const before = await shiftOf(garbled);

  wiw.faults.garble('shifts', garbled.id, { start_time: 'soon', notes: 'Unread' });
  wiw.office.editShift(sound.id, { notes: 'Read' });
  const run = await scan();

  expect(run).toMatchObject({ state: 'done', deleted: 0 });
  expect(await listSkips(db, run.id, 10)).toMatchObject([
    { table_name: 'wiw_shifts', record_id: garbled.id },
  ]);
  expect(await shiftOf(garbled)).toEqual(before);
  expect(await shiftOf(sound)).toMatchObject({ notes: 'Read' });
});

test('a job that is retried goes on from the window that failed', async () => {
  const company = await aCompany({ scansYears: true });
  const { account, db, locum, wiw } = company;
  for (const day of [-380, 2, 700]) addShift(account, inDays(day));
  const attempt = () => runHere(db, (job) => scanShifts(locum.wiw!, job), 'one job');

  wiw.faults.inject({ ...LIST_SHIFTS, kind: 'forbidden', skip: 3 });
  await expect(attempt()).rejects.toThrow('403');
  const failed = requestsTo(company, '/2/shifts').at(-1);

  wiw.requests.length = 0;
  await attempt();

  expect(requestsTo(company, '/2/shifts')[0]?.query).toEqual(failed?.query);
  expect(await db.selectFrom('scan_runs').select(['state', 'error']).execute()).toEqual([
    { state: 'done', error: null },
  ]);
  await expectAllMirrored(company);
});

test('a second full scan stands aside while one is running', async () => {
  const { db, locum, scan, wiw } = await aCompany();
  const hold = wiw.faults.hold({ ...LIST_SHIFTS, when: 'before' });
  const first = scan();
  await hold.reached;

  expect(await runHere(db, (job) => scanShifts(locum.wiw!, job))).toBe('skipped');

  hold.release();
  expect(await first).toMatchObject({ state: 'done' });
});
