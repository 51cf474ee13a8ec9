import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { digestOf } from '@/lib/wheniwork/scans/digest';
import { aCompany, aDatabase } from '@/tests/support/fixtures';

test('a shift that is passed over as unchanged still counts as seen', async () => {
  const { account, db, scan } = await aCompany();
  addShift(account);
  const first = await scan();

  const second = await scan();
  const { synced_at, digest } = await db.selectFrom('wiw_shifts').selectAll().executeTakeFirstOrThrow();

  expect(second).toMatchObject({ state: 'done', seen: first.seen, deleted: 0 });
  expect(synced_at!.getTime()).toBeGreaterThanOrEqual(second.started_at.getTime());
  expect(digest).not.toBeNull();
});

test('a copy that was edited by hand is put right, although When I Work shows nothing new', async () => {
  const { account, db, scan } = await aCompany();
  addShift(account, { notes: 'Bring boots' });
  await scan();

  await sql`update wiw_shifts set notes = 'Typed over'`.execute(db);
  await scan();

  expect(await db.selectFrom('wiw_shifts').select('notes').execute()).toEqual([{ notes: 'Bring boots' }]);
});

test('a write to any mirrored column forgets the digest', async () => {
  const { db } = await aDatabase();

  const { rows } = await sql<{ attname: string }>`
    select attname from pg_attribute, pg_trigger
    where attrelid = 'wiw_shifts'::regclass and attnum > 0 and tgname = 'forget_digest' and attnum <> all (tgattr)
    order by attnum
  `.execute(db);

  expect(rows.map((row) => row.attname)).toEqual(['id', 'synced_at', 'digest']);
});

test('values that differ at all have different digests, and equal ones the same', () => {
  const texts = ['', '0', 'a', 'ab', 'ba', 'abc', 'abd', 'a\0', 'é', '🐕', '🐈', 'null'];
  const others = [
    0,
    1,
    -1,
    0.5,
    2 ** 32,
    2 ** 32 + 1,
    null,
    true,
    false,
    [],
    [1, 2],
    [2, 1],
    [[1], 2],
    [[1, 2]],
  ];

  const records = [...texts, ...others].flatMap((notes) =>
    Array.from({ length: 500 }, (_, id) => [
      { id, notes },
      { id, color: notes },
    ]).flat(),
  );
  const digests = records.map(digestOf);

  expect(new Set(digests).size).toBe(records.length);
  expect(digests.every(Number.isSafeInteger)).toBe(true);
  expect(structuredClone(records).map(digestOf)).toEqual(digests);
});
