import { sql } from 'kysely';
import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { listConcerns } from '@/lib/office/attention';
import { listLines } from '@/lib/time-clock/timesheet';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { sentencesOf, storyAt } from '../support/story';
import { anUpgradedCompany } from './fixture';

// Release 1's finished entry: Ann's, from 14:00 to 22:00 UTC on this day.
const ENTRY = 1;
const TIME = 1005;
const DAY = '2024-03-04';

// Release 1 changed an entry as these do, and left its approval alone.
const change = (set: string) => `update time_entries set ${set} where id = ${ENTRY}`;
const APPROVE = change(`approved_at = '2024-03-05 09:00:00.123456Z'`);
const UNAPPROVE = change('approved_at = null');
const LENGTHEN = change(`ends_at = '2024-03-05 03:00Z'`);
const SHORTEN = change(`ends_at = '2024-03-04 22:00Z'`);

const payroll = (isClosed: boolean) =>
  `insert into wiw_payrolls (id, account_id, synced_at, start_date, end_date, is_closed)
   values (7, 4100, now(), '2024-02-27 05:00Z', '2024-03-05 04:59:59Z', ${isClosed})`;

const PARK = `update outbox set record = 'time entry ${ENTRY}', state = 'parked' where record = 'time entry 2'`;

const AS_APPROVED = {
  approved_at: '2024-03-05T09:00:00.123Z',
  doctor_id: 2,
  starts_at: '2024-03-04T14:00:00.000Z',
  ends_at: '2024-03-04T22:00:00.000Z',
  break_minutes: 0,
};

function upgradeAfter(statements: string[]) {
  return anUpgradedCompany('release-1', async (db) => {
    for (const statement of statements) await sql.raw(statement).execute(db);
  });
}

function getEntry(db: Db) {
  return db.selectFrom('time_entries').selectAll().where('id', '=', ENTRY).executeTakeFirstOrThrow();
}

test.each(
  Object.entries({
    'changed twice': [APPROVE, LENGTHEN, change(`starts_at = '2024-03-04 13:00Z', ends_at = null`)],
    'given to another doctor': [APPROVE, change('doctor_id = 3')],
    deleted: [APPROVE, change('deleted_at = now()')],
    'changed in a period that is open': [APPROVE, LENGTHEN, payroll(false)],
    'changed in a period that had been closed': [APPROVE, payroll(true), LENGTHEN],
    'changed here, but not in the period that was closed there': [APPROVE, LENGTHEN, payroll(true), PARK],
  }),
)("the upgrade ends release 1's approval of an entry that was then %s", async (_, statements) => {
  const { db } = await upgradeAfter(statements);

  expect(await getEntry(db)).toMatchObject({ approved_at: null, earlier_approval: AS_APPROVED });
});

test.each(
  Object.entries({
    'changed beforehand': [LENGTHEN, APPROVE],
    'changed as it was approved': [change(`approved_at = now(), ends_at = '2024-03-05 03:00Z'`)],
    'changed and put back': [APPROVE, LENGTHEN, SHORTEN],
    'changed and approved anew': [APPROVE, LENGTHEN, UNAPPROVE, APPROVE],
    'given a note': [APPROVE, change(`notes = 'Busy day'`)],
    'changed, and closed so in When I Work': [APPROVE, LENGTHEN, payroll(true)],
    'changed, and found so by the scan that found its period closed': [
      APPROVE,
      `set local locum.request_id = 'scan-9'; ${payroll(true)}; ${LENGTHEN}`,
    ],
  }),
)("the upgrade keeps release 1's approval of an entry that was %s", async (_, statements) => {
  const { db } = await upgradeAfter(statements);

  expect(await getEntry(db)).toMatchObject({ approved_at: expect.any(Date), earlier_approval: null });
});

test('13 hours that release 1 showed as approved for 8 stay flagged through a scan, until they are put back', async () => {
  const { db, scan, wiw } = await upgradeAfter([
    APPROVE,
    LENGTHEN,
    `update wiw_times set is_approved = true, end_time = '2024-03-05 03:00Z' where id = ${TIME}`,
  ]);
  const readLine = async () => (await listLines(db, { first: DAY, last: DAY }, new Date()))[0];

  // Release 1 knew nothing of this lunch.
  wiw.office.addBreak(TIME, { length: 30 });
  wiw.office.editTime(TIME, { is_approved: true, end_time: Date.parse('2024-03-05T03:00Z'), notes: 'Late' });
  const { rows } = await storyAt(db, `of=time_entries-${ENTRY}`);
  await scan(scanEntities);

  expect(sentencesOf(rows).at(-1)).toMatch(/^Locum found a change to .+ since its approval$/);
  expect(await readLine()).toMatchObject({
    paidMinutes: 12.5 * 60,
    flags: ['changed_after_approval', 'over_long'],
    entry: { notes: 'Late', approved_at: null },
  });
  expect(await listConcerns(db, new Date())).toContainEqual(
    expect.objectContaining({ title: 'Changed after approval', count: 1 }),
  );

  wiw.office.editTime(TIME, { end_time: Date.parse(AS_APPROVED.ends_at) });
  await scan(scanEntities);

  expect(await readLine()).toMatchObject({
    paidMinutes: 7.5 * 60,
    flags: [],
    entry: { approved_at: new Date(AS_APPROVED.approved_at) },
  });
});

test("an approval that waits in release 1's outbox covers the lunch that its time has always had", async () => {
  const { approved_at, starts_at, ends_at } = AS_APPROVED;
  const was = { starts_at, ends_at, approved_at: null, deleted_at: null };
  const payload = { id: ENTRY, fields: ['approved_at'], was, now: { ...was, approved_at } };

  const { db, deliver, scan, wiw } = await upgradeAfter([
    APPROVE,
    `insert into outbox (channel, kind, record, summary, payload, due_at)
     values ('push', 'time entry', 'time entry ${ENTRY}', 'Approved time', '${JSON.stringify(payload)}', '2024-01-01')`,
  ]);
  wiw.office.addBreak(TIME, { length: 30 });

  await deliver();
  await scan(scanEntities);

  expect(await listLines(db, { first: DAY, last: DAY }, new Date())).toMatchObject([
    { paidMinutes: 7.5 * 60, flags: [], entry: { approved_at: expect.any(Date) } },
  ]);
});
