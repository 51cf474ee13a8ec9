import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { groupIntoActs } from '@/lib/audit/acts';
import { countDailyChanges } from '@/lib/audit/daily';
import { createShifts } from '@/lib/shifts/save';
import { createDatabase } from '@/tests/support/database';
import { importingAs } from '@/tests/support/imports';
import { type Act, actingAs, insertAdmin } from '@/tests/support/office';
import { shiftFacts } from '@/tests/support/records';
import { sentencesOf, storyAt } from '@/tests/support/story';

const SENTENCE = 'Olive Marsh imported 120 hospitals from clients.csv (1 wrong row left out)';

let db: Db;
let drop: () => Promise<void>;
let act: Act;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  const admin = await insertAdmin(db);
  act = actingAs(db, admin);

  const file = ['Name,Phone', 'Wrong,12', ...Array.from({ length: 120 }, (_, index) => `Clinic ${index},`)];
  await importingAs(db, admin).bring('hospitals', file, { fileName: 'clients.csv', leavesOutWrong: true });
});
afterAll(() => drop());

test('an import leads its act, although its own row is pages away', async () => {
  const page = await storyAt(db, '');
  const acts = groupIntoActs(page.rows);

  expect(acts.map(({ rows }) => [rows.length, sentencesOf(rows.slice(0, 1))])).toEqual([[51, [SENTENCE]]]);
  expect(page.cutShort).toBe(acts[0]?.rows[0]?.act);
  expect((await storyAt(db, 'type=hospitals')).rows.some(({ isLead }) => isLead)).toBe(false);
});

test('its own pages have it once, and each of its rows', async () => {
  const query = `request=${(await storyAt(db, '')).cutShort}`;
  const first = await storyAt(db, query);
  const second = await storyAt(db, query, first.next);
  const third = await storyAt(db, query, second.next);

  const [only, another] = groupIntoActs([first, second, third].flatMap(({ rows }) => rows));

  expect([only?.rows.length, only?.rows[0]?.isLead, another, third.next]).toEqual([
    121,
    true,
    undefined,
    null,
  ]);
});

test("a record's timeline says which file it came from", async () => {
  expect(sentencesOf((await storyAt(db, 'of=hospitals-1')).rows)).toEqual([
    SENTENCE,
    'Olive Marsh added Clinic 0',
  ]);
});

test("undoing is told too, and Today's chart counts an import once", async () => {
  const counts = { new_rows: 2, changed_rows: 1, unchanged_rows: 0, wrong_rows: 0 };

  await act(async (tx, { now }) => {
    await tx
      .insertInto('imports')
      .values({ kind: 'shifts', file_name: 'march.csv', ...counts })
      .execute();
    await createShifts(tx, [shiftFacts(), shiftFacts(), shiftFacts()], { now });
  });
  await act((tx, { now }) => createShifts(tx, [shiftFacts(), shiftFacts()], { now }));
  await act((tx, { now }) =>
    tx.updateTable('imports').set({ undone_at: now }).where('kind', '=', 'shifts').execute(),
  );

  expect(sentencesOf((await storyAt(db, 'type=imports')).rows).slice(1)).toEqual([
    'Olive Marsh imported 3 shifts from march.csv (2 new, 1 changed)',
    'Olive Marsh undid the import of 3 shifts from march.csv',
  ]);

  const days = await countDailyChanges(db, 2, new Date(0), new Date());
  expect(days.reduce((sum, day) => sum + day.counts.locum, 0)).toBe(3);
});
