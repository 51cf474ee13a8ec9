import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { savePaySettings } from '@/lib/company/save-pay-settings';
import { closePeriod, stampLines } from '@/lib/payroll/close';
import { listObstacles } from '@/lib/payroll/obstacles';
import { getPayRules } from '@/lib/payroll/rules';
import { totalHours } from '@/lib/time-clock/hours/hours';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { listSheet } from '@/lib/time-clock/office/sheet';
import { listWork } from '@/lib/time-clock/office/work';
import { recordPunch } from '@/lib/time-clock/punch';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { withdrawCorrection } from '@/lib/time-clock/withdraw-correction';
import { actingAs, outcomeOf } from '@/tests/support/office';
import { sentencesOf, storyAt } from '@/tests/support/story';
import { aPayrollOffice, at, NOW, WEEKS } from './office';

const [FIRST, SECOND, THIRD, FOURTH] = WEEKS;

type Office = Awaited<ReturnType<typeof aPayrollOffice>>;

const paidIn = async ({ lines }: Office, days: (typeof WEEKS)[number]) =>
  (await lines(days)).map((line) => `${line.late ? 'late ' : ''}${line.paidMinutes}`);

const allFiles = ({ file }: Office) => Promise.all([file(FIRST), file(FIRST, 'gusto'), file(FIRST, 'adp')]);

function punch({ admin, ann, db }: Office, shiftId: number, direction: 'in' | 'out', time: string) {
  const request = {
    key: crypto.randomUUID(),
    personId: ann.id,
    direction,
    shiftId,
    at: at(time).getTime(),
    isOffline: true,
    position: null,
    note: '',
  };

  return actingAs(
    db,
    admin,
    'standalone',
    at('04-20 12:00'),
  )((tx, acting) => recordPunch(tx, acting, ann, request));
}

test('a period closes once all is settled, and shifts with no time need a tick', async () => {
  const office = await aPayrollOffice();
  const { act, ann, approve, book, close, db, retime, work } = office;
  const obstacles = async () =>
    listObstacles(await listWork(db, FIRST, NOW)).flatMap(({ view, count }) => (count ? view : []));

  const entry = await retime(await work('04-05 09:00', 480), '04-05 09:00', 500);
  await book('04-06 09:00', 480);
  await act((tx) => requestCorrection(tx, { doctorId: ann.id, entryId: entry.id, reason: 'Longer' }));
  expect(await obstacles()).toEqual(['unapproved', 'flagged', 'corrections', 'missing']);

  await approve(entry);
  expect(await close(FIRST, true)).toBe('unsettled');

  const { id } = await db.selectFrom('corrections').select('id').executeTakeFirstOrThrow();
  await act((tx) => withdrawCorrection(tx, ann.id, id));

  expect([
    await close(FIRST),
    await close({ ...FIRST, last: SECOND.last }, true),
    await close({ first: '2027-07-05', last: '2027-07-11' }, true),
    await close({ first: '2027-06-28', last: '2027-07-04' }),
    await close(FIRST, true),
    await close(FIRST, true),
  ]).toEqual(['has_gaps', 'changed', 'not_begun', 'has_gaps', 'done', 'already_closed']);

  const inMirror = actingAs(db, office.admin, 'mirror', NOW);
  expect(
    outcomeOf(await inMirror((tx, acting) => closePeriod(tx, acting, { ...SECOND, acceptsGaps: true }))),
  ).toBe('read_only');
});

test("a closed period's files are the same whatever becomes of its people, places, entries and settings", async () => {
  const office = await aPayrollOffice({ adp_company_code: 'ABC' });
  const { close, db, retime, set, work } = office;
  const entry = await work('04-05 09:00', 600, { break_minutes: 30 });

  const open = await allFiles(office);
  await close(FIRST);
  expect(await allFiles(office)).toEqual(open);

  await db.updateTable('people').set({ name: 'Ann Lee', email: null, employee_code: '1' }).execute();
  await db.updateTable('hospitals').set({ name: 'Birch', time_zone: 'America/Denver' }).execute();
  await set({
    deducts_breaks: true,
    daily_overtime_minutes: 480,
    pay_period: 'monthly',
    adp_company_code: 'Z',
  });
  expect(await paidIn(office, SECOND)).toEqual([]);

  await retime(entry, '04-05 09:00', 660);
  expect(await allFiles(office)).toEqual(open);

  // The correction goes by the rules of its own period.
  expect(totalHours(await office.lines(SECOND))).toMatchObject({ paid: 1, overtime: 0 });
  await expect(db.deleteFrom('closed_lines').execute()).rejects.toThrow('never changes');
});

test('a late punch is a correction in the next open period, is approved there, and is paid once', async () => {
  const office = await aPayrollOffice();
  const { approve, book, close, db, file, lines } = office;
  const shift = await book('04-06 09:00', 480);
  await close(FIRST, true);
  await close(SECOND);

  await punch(office, shift.id, 'in', '04-06 09:00');
  await punch(office, shift.id, 'out', '04-06 17:00');

  expect(await Promise.all(WEEKS.map((week) => paidIn(office, week)))).toEqual([['0'], [], ['late 480'], []]);
  expect((await file(THIRD)).rows).toMatchObject([
    {
      Date: '2027-04-06',
      'Scheduled hours': '0',
      'Paid hours': '8',
      Flags: 'Correction; No location; Offline',
    },
  ]);
  expect(await listSheet(db, { ...THIRD, view: 'unapproved' }, NOW)).toHaveLength(1);
  expect(await close(THIRD)).toBe('unsettled');

  await approve((await lines(THIRD))[0]!.entry!);
  expect(await close(THIRD)).toBe('done');

  expect(await Promise.all(WEEKS.map((week) => paidIn(office, week)))).toEqual([['0'], [], ['late 480'], []]);
  expect(totalHours(await lines({ first: FIRST.first, last: FOURTH.last })).paid).toBe(8);
});

test.each<
  [string, (office: Office, entry: Awaited<ReturnType<Office['work']>>) => Promise<unknown>, string[]]
>([
  ['shortened', ({ retime }, entry) => retime(entry, '04-11 00:30', 420), ['late -60']],
  ['moved within its period', ({ retime }, entry) => retime(entry, '04-08 09:00', 480), []],
  [
    'moved to the open period',
    ({ retime }, entry) => retime(entry, '04-13 09:00', 480),
    ['late -480', '480'],
  ],
  [
    'deleted',
    ({ act }, entry) => act((tx, acting) => deleteEntry(tx, acting, entry, 'Wrong')),
    ['late -480'],
  ],
  ['removed by hand-typed SQL', ({ db }) => db.deleteFrom('time_entries').execute(), ['late -480']],
  [
    "moved over midnight by its hospital's zone",
    ({ db }) => sql`update hospitals set time_zone = 'Pacific/Kiritimati'`.execute(db),
    ['late -480', '480'],
  ],
])('an entry of a closed period that is %s', async (_, change, expected) => {
  const office = await aPayrollOffice();
  const entry = await office.work('04-11 09:00', 480);
  await office.close(FIRST);

  await change(office, entry);

  expect([await paidIn(office, FIRST), await paidIn(office, SECOND)]).toEqual([['480'], expected]);
});

test('a closed period that froze nothing still lists a late entry among its work', async () => {
  const { close, db, retime, work } = await aPayrollOffice();
  await close(FIRST);
  await retime(await work('04-06 09:00', 480), '04-06 09:00', 500);

  expect(await listSheet(db, { ...FIRST, view: 'changed' }, NOW)).toMatchObject([{ paidMinutes: 500 }]);
});

test('a period does not close with other hours than the admin saw', async () => {
  const { act, approve, lines, retime, work } = await aPayrollOffice();
  const entry = await work('04-05 09:00', 480);
  const stamp = stampLines(await lines(FIRST));
  await approve(await retime(entry, '04-05 09:00', 720));

  expect(
    outcomeOf(await act((tx, acting) => closePeriod(tx, acting, { ...FIRST, acceptsGaps: false, stamp }))),
  ).toBe('hours_changed');
});

test('hours that are taken back, and requests about closed days, stand in the way of the period that would pay them', async () => {
  const { act, ann, close, db, file, work } = await aPayrollOffice();
  const [gone, asked] = [await work('04-05 09:00', 480), await work('04-06 09:00', 480)];
  await close(FIRST);

  await db.deleteFrom('time_entries').where('id', '=', gone.id).execute();
  expect(await close(SECOND)).toBe('has_gaps');
  expect((await file(SECOND)).rows).toMatchObject([{ 'Paid hours': '-8', Approved: 'no' }]);

  await act((tx) => requestCorrection(tx, { doctorId: ann.id, entryId: asked.id, reason: 'Longer' }));
  expect(await listSheet(db, { ...SECOND, view: 'corrections' }, NOW)).toMatchObject([{ day: '2027-04-06' }]);
  expect(await close(SECOND, true)).toBe('unsettled');
});

test('a correction passes an old period that nobody closed, to the one that will be paid next', async () => {
  const office = await aPayrollOffice();
  const entry = await office.work('04-05 09:00', 480);
  await office.close(FIRST);
  await office.close(THIRD);

  await office.retime(entry, '04-05 09:00', 600);

  expect([await paidIn(office, SECOND), await paidIn(office, FOURTH)]).toEqual([[], ['late 120']]);
});

test("a hospital's new zone that moves work from one closed period to another pays it once", async () => {
  const { close, db, lines, work } = await aPayrollOffice();
  await work('04-11 09:00', 480);
  for (const week of [FIRST, SECOND, THIRD]) await close(week);

  await db.updateTable('hospitals').set({ time_zone: 'Pacific/Kiritimati' }).execute();

  expect((await lines(FOURTH)).filter(({ late }) => late).map(({ paidMinutes }) => paidMinutes)).toEqual([
    -480, 480,
  ]);
});

test('a reopened period keeps its days, whatever the setting has become', async () => {
  const office = await aPayrollOffice();
  await office.close(SECOND);
  await office.set({ pay_period: 'semimonthly' });

  await office.reopen(SECOND);

  expect(await office.close(SECOND)).toBe('done');
});

test('a period that was closed with no ADP code takes the first that is set, and no later one', async () => {
  const { act, close, db, file } = await aPayrollOffice();
  await close(FIRST);

  for (const adp_company_code of ['x1', 'zzz']) {
    const { exempt_ids: _, ...rules } = await getPayRules(db);
    await act((tx) => savePaySettings(tx, 'standalone', { ...rules, adp_company_code }));
  }

  expect([(await file(FIRST, 'adp')).name, (await file(SECOND, 'adp')).name]).toEqual([
    'PRX1_EPI.csv',
    'PRZZZEPI.csv',
  ]);
});

test('a correction moves the overtime of the rest of its week, in a later closed period too', async () => {
  const office = await aPayrollOffice({ weekly_overtime_minutes: 2400, pay_period: 'semimonthly' });
  const { close, lines, retime, work } = office;
  const early = await work('04-13 07:00', 720);
  for (const day of [14, 15, 16]) await work(`04-${day} 07:00`, 720);

  for (const [first, last] of [
    ['04-01', '04-15'],
    ['04-16', '04-30'],
    ['05-01', '05-15'],
  ])
    expect(await close({ first: `2027-${first}`, last: `2027-${last}` })).toBe('done');
  await retime(early, '04-13 07:00', 600);

  expect(totalHours(await lines({ first: '2027-05-16', last: '2027-05-31' }))).toMatchObject({
    paid: -2,
    regular: 0,
    overtime: -2,
  });
});

test('reopening needs a reason, and cannot pay a correction twice or lose one', async () => {
  const office = await aPayrollOffice();
  const { approve, close, db, reopen, retime, work } = office;
  const entry = await work('04-05 09:00', 480);
  await close(FIRST);
  await close(SECOND);

  await approve(await retime(entry, '04-05 09:00', 540));
  await close(THIRD);

  expect([await reopen(THIRD, ''), await reopen(FOURTH), await reopen(FIRST), await reopen(THIRD)]).toEqual([
    'needs_reason',
    'not_closed',
    'corrected_later',
    'done',
  ]);
  expect([await paidIn(office, THIRD), await paidIn(office, FOURTH)]).toEqual([['late 60'], []]);

  await reopen(FIRST);
  expect([await paidIn(office, FIRST), await paidIn(office, THIRD)]).toEqual([['540'], []]);

  expect(sentencesOf((await storyAt(db, '')).rows).slice(-3)).toEqual([
    'Olive Marsh closed the pay period from Mon, Apr 19, 2027',
    'Olive Marsh reopened the pay period from Mon, Apr 19, 2027',
    'Olive Marsh reopened the pay period from Mon, Apr 5, 2027',
  ]);
});

test('a punch that meets a closing is either in it or after it', async () => {
  const office = await aPayrollOffice();
  const { act, book, db } = office;
  const shift = await book('04-06 09:00', 480);
  await punch(office, shift.id, 'in', '04-06 09:00');
  await db.updateTable('punches').set({ is_offline: false, verdict: 'on_site' }).execute();
  let clockOut: Promise<unknown> | undefined;

  await act(async (tx, acting) => {
    expect(await closePeriod(tx, acting, { ...FIRST, acceptsGaps: true })).toBeUndefined();
    clockOut = punch(office, shift.id, 'out', '04-06 17:00');

    const blocked = sql`select from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid))`;
    await expect.poll(async () => (await blocked.execute(tx)).rows).toHaveLength(1);
  });
  await clockOut;

  expect([await paidIn(office, FIRST), await paidIn(office, SECOND)]).toEqual([['0'], ['late 480']]);
});
