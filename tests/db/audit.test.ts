import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { type Origin, transact } from '@/db/transact';
import { aDatabase } from '@/tests/support/fixtures';
import { asSystem, auditsOf, insertShifts } from '@/tests/support/records';

test('a creation and a deletion record every field, and an update only those that changed', async () => {
  const { db } = await aDatabase();

  await asSystem(db, async (tx) => {
    await tx.insertInto('regions').values({ name: 'Raleigh' }).execute();
    await tx.updateTable('regions').set({ name: 'Triangle', is_active: true }).execute();
    await tx.deleteFrom('regions').execute();
  });

  const [created, updated, deleted, ...rest] = await auditsOf(db, 'regions');
  const fields = { id: created?.record_id, wiw_id: null, is_active: true };

  expect(created).toMatchObject({
    event: 'created',
    old_values: null,
    new_values: { ...fields, name: 'Raleigh' },
  });
  expect([updated?.old_values, updated?.new_values]).toEqual([{ name: 'Raleigh' }, { name: 'Triangle' }]);
  expect(deleted).toMatchObject({
    event: 'deleted',
    old_values: { ...fields, name: 'Triangle' },
    new_values: null,
  });
  expect(rest).toEqual([]);
});

test('one statement that changes 50 shifts leaves 50 rows, and none if it is rolled back', async () => {
  const { db } = await aDatabase();
  const ids = await insertShifts(db, Array(50).fill({}));
  const updates = async () => (await auditsOf(db, 'shifts')).filter((row) => row.event === 'updated');

  const abandoned = asSystem(db, async (tx) => {
    await tx.updateTable('shifts').set({ notes: 'Never mind' }).execute();
    throw new Error('Rolled back');
  });
  await expect(abandoned).rejects.toThrow('Rolled back');
  expect(await updates()).toEqual([]);

  await sql`update shifts set notes = 'Bring boots'`.execute(db);
  expect((await updates()).map((row) => row.record_id).sort()).toEqual(ids.sort());
});

test('a doctor, an admin, a scan and plain SQL on one connection each get their own name', async () => {
  const { db } = await aDatabase();
  const request = { id: 'r-1', url: '/shifts/7', address: '192.0.2.1', userAgent: 'Safari' };
  const origins: Origin[] = [
    { actor: { id: 7, name: "Zoë O'Hara" }, source: 'app', request },
    { actor: { id: 8, name: 'Ada Admin' }, source: 'command' },
    { actor: { id: null, name: 'when-i-work' }, source: 'scan', request: { id: 'scan-1' } },
  ];
  const addRegion = sql`insert into regions (name) values ('Raleigh')`;

  await db.connection().execute(async (connection) => {
    for (const origin of origins) await transact(connection, origin, (tx) => addRegion.execute(tx));
    await addRegion.execute(connection);
  });

  const { rows } = await sql<{ name: string }>`select session_user as name`.execute(db);
  const noRequest = { request_id: null, url: null, ip_address: null, user_agent: null };

  expect(await auditsOf(db, 'regions')).toMatchObject([
    {
      actor_id: 7,
      actor_name: "Zoë O'Hara",
      source: 'app',
      request_id: 'r-1',
      url: '/shifts/7',
      ip_address: '192.0.2.1',
      user_agent: 'Safari',
    },
    { ...noRequest, actor_id: 8, actor_name: 'Ada Admin', source: 'command' },
    { ...noRequest, actor_id: null, actor_name: 'when-i-work', source: 'scan', request_id: 'scan-1' },
    { ...noRequest, actor_id: null, actor_name: rows[0]?.name, source: 'sql' },
  ]);
});

test('bookkeeping is left out, and a write that changes nothing else leaves no row', async () => {
  const { db } = await aDatabase();

  await sql`
    insert into wiw_positions (id, account_id, name, color, is_deleted, synced_at)
    values (3458185949, 1, 'Surgery', '', false, now());
    update wiw_positions set name = name;
    update wiw_positions set synced_at = now() + interval '1 hour', updated_at = now();
    update wiw_positions set synced_at = now() + interval '2 hours', color = 'ff0000';
  `.execute(db);

  const [created, ...later] = await auditsOf(db, 'wiw_positions');

  expect(created?.record_id).toBe(3_458_185_949);
  expect(created?.new_values).not.toHaveProperty('synced_at');
  expect(later.map((row) => row.new_values)).toEqual([{ color: 'ff0000' }]);
});

test('an instant is recorded in UTC, whatever the zone of the session that wrote it', async () => {
  const { db } = await aDatabase();

  await asSystem(db, (tx) =>
    sql`set local timezone = 'Asia/Tokyo'; update company set status_cutover_at = '2027-03-09T12:00Z'`.execute(
      tx,
    ),
  );

  expect((await auditsOf(db, 'company')).at(-1)?.new_values).toEqual({
    status_cutover_at: '2027-03-09T12:00:00+00:00',
  });
});

test('the trail refuses UPDATE, DELETE and TRUNCATE, and an audited table refuses TRUNCATE', async () => {
  const { db } = await aDatabase();
  const trail = await auditsOf(db, 'company');

  for (const statement of [
    "update audits set actor_name = 'somebody else'",
    'delete from audits',
    'truncate audits cascade',
    'truncate shifts cascade',
  ]) {
    await expect(sql.raw(statement).execute(db), statement).rejects.toThrow('is refused');
  }

  expect(await auditsOf(db, 'company')).toEqual(trail);
});

test("in a long trail, the first page and one record's history are read from an index", async () => {
  const { db } = await aDatabase();

  await sql`
    insert into audits (table_name, record_id, event)
    select 'shifts', n % 5000, 'updated' from generate_series(1, 30000) n;
    analyze audits;
  `.execute(db);

  const planOf = async (query: string) =>
    JSON.stringify((await sql.raw(`explain ${query}`).execute(db)).rows);
  const firstPage = await planOf('select * from audits order by id desc limit 50');
  const history = await planOf(
    "select * from audits where table_name = 'shifts' and record_id = 7 order by id desc limit 50",
  );

  expect(firstPage).toContain('Index Scan Backward');
  expect(firstPage).not.toMatch(/Seq Scan|Sort/);
  expect(history).toMatch(/Index Cond: [^"]*record_id = 7/);
  expect(history).not.toContain('Seq Scan');
});
