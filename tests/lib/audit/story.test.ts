import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { transact } from '@/db/transact';
import { countDailyChanges } from '@/lib/audit/daily';
import type { Person } from '@/lib/people/person';
import { setReach } from '@/lib/rollout/set-reach';
import { createDrafts } from '@/lib/shifts/create';
import { COMMANDS, type CommandName } from '@/lib/shifts/desk/commands';
import { editShift } from '@/lib/shifts/edit';
import { createShifts } from '@/lib/shifts/save';
import { WHEN_I_WORK } from '@/lib/wheniwork/actor';
import { createDatabase } from '@/tests/support/database';
import { aDatabase } from '@/tests/support/fixtures';
import { accepted, actingAs, insertAdmin, planIn } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertShift, shiftFacts } from '@/tests/support/records';
import { sentencesOf, storyAt } from '@/tests/support/story';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
  const [ann, ben] = [
    await insertDoctor(db, { name: 'Ann Reyes' }),
    await insertDoctor(db, { name: 'Ben Okafor' }),
  ];
  const hospital = await insertHospital(db, { name: 'Alder', time_zone: 'America/Los_Angeles' });

  const act = actingAs(db, admin);
  const span = { starts_at: new Date('2021-03-09T16:00:00Z'), ends_at: new Date('2021-03-10T02:00:00Z') };
  const plan = planIn(0, { ...span, hospital_id: hospital.id });
  const { id } = accepted(await act((tx, acting) => createDrafts(tx, acting, [plan])))[0]!;

  const command = (name: CommandName, doctorId = 0) =>
    act((tx, acting) =>
      COMMANDS[name](
        tx,
        acting,
        { id },
        { doctorId, status: 'completed', reason: 'By phone', needsApproval: true },
      ),
    );

  await command('publish');
  await act((tx, acting) => editShift(tx, acting, { id }, { starts_at: new Date('2021-03-09T17:00:00Z') }));
  await command('assign', ann.id);
  await command('assign', ben.id);
  for (const name of ['approve', 'set_status', 'clear_status', 'unassign', 'unpublish', 'cancel'] as const) {
    await command(name);
  }

  await act((tx) => setReach(tx, 'schedule', { stage: 'beta', percentage: 0 }));
  await insertShift(db);
});
afterAll(() => drop());

test("a shift's life reads as sentences", async () => {
  expect(sentencesOf((await storyAt(db, 'of=shifts-1')).rows)).toEqual(
    [
      'created',
      'published',
      'changed',
      'assigned Ann Reyes to',
      'assigned Ben Okafor to',
      'approved',
      'set by hand the status of',
      'cleared the manual status of',
      'took Ben Okafor off',
      'unpublished',
      'cancelled',
    ].map((deed) => `Olive Marsh ${deed} the shift`),
  );
});

test("old and new values are names and the hospital's times, with the raw ones behind them", async () => {
  const [moved] = (await storyAt(db, 'field=starts_at')).rows;
  const [, swapped] = (await storyAt(db, 'field=doctor_id')).rows;

  expect(moved).toMatchObject({
    topic: { words: expect.stringMatching(/^the shift on Tue, Mar 9.* at Alder$/), href: '/admin/shifts/1' },
    changes: [{ label: 'Start', was: 'Tue, Mar 9, 2021, 8 am PST', now: 'Tue, Mar 9, 2021, 9 am PST' }],
    raw: { new_values: { starts_at: '2021-03-09T17:00:00+00:00' }, request_id: moved?.act },
  });
  expect(swapped?.changes).toMatchObject([{ label: 'Doctor', was: 'Ann Reyes', now: 'Ben Okafor' }]);
});

test("one action's rows share an act, and carry its reason", async () => {
  const [note, change, earlier] = (await storyAt(db, 'of=shifts-1')).rows;

  expect([note, change]).toMatchObject([{ reason: 'By phone' }, { deed: 'cancelled', act: note?.act }]);
  expect(earlier?.act).not.toBe(note?.act);
  expect((await storyAt(db, `request=${note?.act}`)).rows).toHaveLength(2);
});

test.each([
  ['type=rollouts&event=updated', 1],
  ['type=shifts&event=created', 2],
  ['type=shifts&actor=1', 11],
  ['type=shifts&origin=locum', 11],
  ['type=shifts&origin=system', 1],
  ['origin=wiw', 0],
  ['field=is_published', 2],
  ['type=shifts&from=2020-01-01&to=2099-01-01', 12],
  ['to=2020-01-01', 0],
  ['from=2099-01-01', 0],
  ['type=shifts&q=reyes ann', 2],
  ['type=shifts&q=ALDER', 11],
  ['q=nobody', 0],
  ["q=%25'%00&type=x&field={", 0],
  ['of=shifts-999', 0],
  ['of=outbox-1', 0],
  ['type=shifts&actor=me&origin=mars&event=born&from=2027-02-30', 12],
])('?%s finds %i rows', async (query, count) => {
  expect((await storyAt(db, query)).rows).toHaveLength(count);
});

test('a change by hand-typed SQL or by a command says so', async () => {
  expect((await storyAt(db, 'type=hospitals')).rows[0]?.actor).toMatch(/^The database user \w+/);
  expect((await storyAt(db, 'type=shifts&origin=system')).rows[0]?.actor).toBe('An operator');
});

function aScanOf(own: Db, count: number) {
  return transact(own, { actor: WHEN_I_WORK, source: 'scan', request: { id: `scan-${count}` } }, (tx) =>
    createShifts(tx, Array(count).fill(shiftFacts()), { now: new Date() }),
  );
}

test('pages miss and repeat nothing as rows arrive, and a long scan is cut short to a page of its own', async () => {
  const { db: own } = await aDatabase();
  for (const count of [15, 14, 13, 12, 11]) await aScanOf(own, count);

  const first = await storyAt(own, 'type=shifts');
  await aScanOf(own, 70);
  const second = await storyAt(own, 'type=shifts', first.next);

  expect([first.cutShort, second.next]).toEqual([undefined, null]);
  expect([...first.rows, ...second.rows].map((row) => row.raw.record_id)).toEqual(
    Array.from({ length: 65 }, (_, index) => 65 - index),
  );

  const cut = await storyAt(own, 'type=shifts');
  expect(cut.cutShort).toBe('scan-70');
  expect((await storyAt(own, 'type=shifts', cut.next)).rows).toEqual(first.rows);

  const whole = await storyAt(own, 'request=scan-70');
  expect([whole.cutShort, (await storyAt(own, 'request=scan-70', whole.next)).rows.length]).toEqual([
    undefined,
    20,
  ]);
});

test("changes are counted by origin and by the company's day", async () => {
  const { db: own } = await aDatabase();

  const rows = [
    ['2027-03-12T12:00:00Z', 'shifts', 'app', 1],
    ['2027-03-13T06:00:00Z', 'shifts', 'scan', null],
    ['2027-03-14T04:59:00Z', 'shifts', 'app', 1],
    ['2027-03-14T05:00:00Z', 'time_entries', 'webhook', null],
    ['2027-03-15T03:59:00Z', 'shifts', 'scan', null],
    ['2027-03-15T04:00:00Z', 'shifts', 'app', null],
    ['2027-03-15T04:00:00Z', 'shifts', 'job', 1],
    ['2027-03-15T04:00:00Z', 'wiw_shifts', 'scan', null],
  ] as const;
  await own
    .insertInto('audits')
    .values(
      rows.map(([at, table_name, source, actor_id]) => {
        return { created_at: new Date(at), table_name, source, actor_id, record_id: 1, event: 'updated' };
      }),
    )
    .execute();

  const [importedAt, now] = [new Date('2027-03-13T07:00:00Z'), new Date('2027-03-15T12:00:00Z')];

  expect(await countDailyChanges(own, 3, importedAt, now)).toEqual([
    { day: '2027-03-13', counts: { locum: 1, wiw: 0, system: 0 } },
    { day: '2027-03-14', counts: { locum: 0, wiw: 2, system: 0 } },
    { day: '2027-03-15', counts: { locum: 1, wiw: 0, system: 1 } },
  ]);
});
