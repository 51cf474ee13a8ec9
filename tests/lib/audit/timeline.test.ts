import { sql } from 'kysely';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { databaseTime } from '@/db/clock';
import { addShift, addTime } from '@/demo/wiw/builders';
import { groupIntoActs } from '@/lib/audit/acts';
import { recordAsOf } from '@/lib/audit/as-of';
import { CORE_KINDS } from '@/lib/audit/kinds';
import { mirrorHistory } from '@/lib/audit/mirror-history';
import { listAuditRows } from '@/lib/audit/rows';
import { setException } from '@/lib/rollout/set-reach';
import { assignShift } from '@/lib/shifts/assign';
import { editShift } from '@/lib/shifts/edit';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { after, HOUR } from '@/lib/time/spans';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { actingAs, type Office, openOffice } from '@/tests/support/office';
import { sentencesOf, storyAt } from '@/tests/support/story';
import { inDays } from '@/tests/support/wiw';

let office: Office;

beforeAll(async () => {
  office = await openOffice({ quirks: { lastPlaceGetsNewId: true } });
});
afterAll(() => office.close());

const rowsAt = async (query: string) => (await storyAt(office.db, query)).rows;

test('the first import does not claim to know when anything happened', async () => {
  expect(await rowsAt(`of=people-${office.ann.id}`)).toMatchObject(
    ['added', "added When I Work's copy of"].map((deed) => ({
      actor: 'Someone in When I Work',
      deed,
      topic: { words: 'Ann Reyes' },
      when: expect.stringMatching(/^Before the first import/),
    })),
  );
});

test("a shift's timeline has both apps' doings, under each id that it had there, up to its deletion", async () => {
  const { act, ann, db, deliver, scan, wiw } = office;
  const moments = [await databaseTime(db)];

  const { id, wiw_id: firstId } = await office.openShift({ notes: 'Side door' });
  await act((tx, acting) => assignShift(tx, acting, { id }, ann.id));
  await deliver();
  const { wiw_id } = await getShift(db, id);
  moments.push(await databaseTime(db));

  wiw.office.editShift(wiw_id!, { notes: 'Front door' });
  await scan();
  wiw.office.deleteShift(wiw_id!);
  await scan();
  moments.push(await databaseTime(db));

  const rows = await rowsAt(`of=shifts-${id}`);
  const deleted = rows.filter(({ raw }) => raw.table_name === 'wiw_shifts' && raw.event === 'deleted');

  expect(sentencesOf(rows)).toEqual([
    'Olive Marsh created the shift',
    'Olive Marsh published the shift',
    "Olive Marsh made When I Work's copy of the shift",
    'Olive Marsh assigned Ann Reyes to the shift',
    "Olive Marsh made When I Work's copy of the shift",
    'Someone in When I Work changed the shift',
    'Someone in When I Work cancelled the shift',
  ]);
  expect(deleted.map(({ raw }) => raw.record_id)).toEqual([wiw_id, firstId]);
  expect(deleted[0]?.changes).toContainEqual({ field: 'user_id', label: 'User', was: 'Ann Reyes' });
  expect(rows.filter(({ when }) => /^Between (.+ and|two scans, both on) /.test(when))).toEqual(
    rows.filter(({ origin }) => origin === 'wiw'),
  );
  expect(await rowsAt(`q=%23${wiw_id}`)).toEqual(rows);

  const kinds = [...CORE_KINDS, ...mirrorHistory.kinds];
  const past = await Promise.all(
    moments.map((at) => recordAsOf(db, kinds, { table: 'shifts', id }, at, 'UTC')),
  );
  const shown = past.map((records) =>
    records.map(({ fields }) => fields && Object.fromEntries(fields.map(({ label, now }) => [label, now]))),
  );

  expect(shown).toMatchObject([
    [undefined],
    [
      { Status: 'Waiting for approval', Doctor: 'Ann Reyes', Notes: 'Side door' },
      { User: 'Ann Reyes', Notes: 'Side door' },
    ],
    [{ Status: 'Cancelled', Notes: 'Front door' }, undefined],
  ]);
});

test('a change is put after the last scan that could have seen it, and not after one that could not', async () => {
  const { account, ann, db, scan, shiftOf, wiw } = office;
  const shift = addShift(account, { ...inDays(-3), user_id: ann.wiw_id! });
  await scan();
  const entities = await scan(scanEntities);

  addTime(account, { ...inDays(-3), user_id: ann.wiw_id!, shift_id: shift.id });
  const shifts = await scan();
  await scan(scanEntities);
  wiw.office.editShift(shift.id, { notes: 'Edited' });
  await scan();

  const rows = await listAuditRows(
    db,
    sql`table_name = 'shifts' and record_id = ${(await shiftOf(shift)).id}`,
    2,
  );
  const since = await mirrorHistory.unseenSince(db, rows);

  expect(rows.map((row) => ['clocked_in_at' in row.new_values!, since.get(row.id)])).toEqual([
    [false, shifts.started_at],
    [true, entities.started_at],
  ]);
});

test('a take is put after the last open-shift scan only if the shift was within its sight', async () => {
  const { account, ben, db, scan, wiw } = office;
  const [near, far] = [addShift(account, inDays(30)), addShift(account, inDays(120))];
  const full = await scan();

  wiw.office.editShift(far.id, { user_id: ben.wiw_id! });
  const open = await scan(scanOpen);
  wiw.office.editShift(near.id, { user_id: ben.wiw_id! });
  await scan(scanOpen);
  await scan();

  const rows = await listAuditRows(db, sql`table_name = 'wiw_shifts'`, 2);
  const since = await mirrorHistory.unseenSince(db, rows);

  expect(rows.map((row) => [row.record_id, since.get(row.id)])).toEqual([
    [far.id, full.started_at],
    [near.id, open.started_at],
  ]);
});

test("a time entry's timeline has its corrections and each adjustment, and so does its shift's", async () => {
  const { account, act, ben, db, scan, shiftOf } = office;
  const shift = addShift(account, { ...inDays(-2), user_id: ben.wiw_id! });
  const time = addTime(account, { ...inDays(-2), user_id: ben.wiw_id!, shift_id: shift.id });
  await scan();
  await scan(scanEntities);
  const entry = await db
    .selectFrom('time_entries')
    .selectAll()
    .where('wiw_id', '=', time.id)
    .executeTakeFirstOrThrow();

  await actingAs(
    db,
    ben,
  )((tx) => requestCorrection(tx, { doctorId: ben.id, entryId: entry.id, reason: 'Later' }));
  for (const hours of [1, 2]) {
    const span = { starts_at: entry.starts_at, ends_at: after(entry.ends_at!, hours * HOUR) };
    await act((tx, acting) => adjustEntry(tx, acting, entry, span, 'Stayed on'));
  }

  const rows = await rowsAt(`of=time_entries-${entry.id}`);

  expect(sentencesOf(rows)).toEqual([
    'Someone in When I Work added the time entry',
    'Ben Okafor asked for a correction of the shift',
    'Olive Marsh answered a request to correct the shift',
    'Olive Marsh adjusted the time entry',
    'Olive Marsh adjusted the time entry',
  ]);
  expect(rows.map(({ raw }) => raw.table_name)).toContain('wiw_times');
  expect(await rowsAt(`of=shifts-${(await shiftOf(shift)).id}`)).toEqual(expect.arrayContaining(rows));
});

test("a person's timeline keeps the small records that have been deleted", async () => {
  const { act, ben } = office;

  for (const isLetIn of [false, null]) await act((tx) => setException(tx, 'schedule', ben.id, isLetIn));

  expect(sentencesOf(await rowsAt(`of=people-${ben.id}&origin=locum`))).toEqual([
    'Olive Marsh added the rollout exception of Ben Okafor',
    'Olive Marsh deleted the rollout exception of Ben Okafor',
  ]);
});

test('copies that are delivered later fold under their own acts, and what was done in When I Work does not', async () => {
  const { act, db, deliver, draft, scan, wiw } = office;
  const { id } = await draft();
  await act((tx, acting) => publishShift(tx, acting, { id }));
  await act((tx, acting) => editShift(tx, acting, { id }, { notes: 'Side door' }));
  await deliver();

  wiw.office.editShift((await getShift(db, id)).wiw_id!, { notes: 'Front door' });
  await scan();

  const acts = groupIntoActs(await rowsAt(`of=shifts-${id}`));

  expect(acts.map(({ rows, copies }) => [...sentencesOf(rows), copies.length > 0])).toEqual([
    ['Someone in When I Work changed the shift', false],
    ['Olive Marsh changed the shift', true],
    ['Olive Marsh published the shift', true],
    ['Olive Marsh created the shift', true],
  ]);
  expect(acts[1]?.copies[0]?.changes).toContainEqual({
    field: 'notes',
    label: 'Notes',
    was: '',
    now: 'Side door',
  });
});

test('a page is filled with acts, each with its copies, however many rows came between', async () => {
  const { admin, db } = office;
  const row = (request_id: string, table_name: string, source: string) => {
    return {
      request_id,
      table_name,
      source,
      event: 'updated',
      record_id: 0,
      actor_id: admin.id,
      actor_name: 'Olive',
    };
  };
  const write = (rows: ReturnType<typeof row>[]) => db.insertInto('audits').values(rows).execute();

  await write([row('early', 'company', 'app')]);
  await write(
    Array.from({ length: 49 }, (_, index) => ({
      ...row(`later-${index}`, 'company', 'app'),
      transaction_id: -index,
    })),
  );
  await write([row('bulk', 'company', 'app')]);
  await write([row('early', 'wiw_shifts', 'job'), ...Array(60).fill(row('bulk', 'wiw_shifts', 'job'))]);

  const first = await storyAt(db, '');
  const second = await storyAt(db, '', first.next);
  const acts = groupIntoActs([...first.rows, ...second.rows]).map(({ rows, copies }) => [
    rows[0]?.act,
    copies.length,
  ]);

  expect([acts[0], acts[1], acts[50]]).toEqual([
    ['bulk', 20],
    ['later-48', 0],
    ['early', 1],
  ]);
  expect(first.copiesCutShort).toEqual(['bulk']);

  // Asked for by themselves, or without their act, they are all there.
  await write([row('unknown', 'wiw_shifts', 'job')]);
  const whole = await storyAt(db, 'request=bulk');

  expect(whole.rows.length + (await storyAt(db, 'request=bulk', whole.next)).rows.length).toBe(61);
  expect(groupIntoActs(await rowsAt(''))[0]?.rows).toMatchObject([{ act: 'unknown' }]);
});
