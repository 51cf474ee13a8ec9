import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { removeCredential, saveCredential } from '@/lib/credentials/save-credential';
import { setExclusion } from '@/lib/people/set-exclusion';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { createDatabase } from '@/tests/support/database';
import { type Act, accepted, actingAs, insertAdmin } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { sentencesOf, storyAt } from '@/tests/support/story';

let db: Db;
let drop: () => Promise<void>;
let act: Act;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  act = actingAs(db, await insertAdmin(db));
});
afterAll(() => drop());

const readTimeline = async (name: string) => (await storyAt(db, `of=${name}&origin=locum`)).rows;

test("credentials and exclusions read on their doctor's timeline, after they are gone too", async () => {
  const ann = await insertDoctor(db, { name: 'Ann Reyes' });
  const alder = await insertHospital(db, { name: 'Alder' });
  const license = {
    kind: 'license',
    state: 'nc',
    number: '7',
    valid_from: '2027-01-01',
    valid_through: '2027-03-31',
  } as const;

  const { id } = accepted(await act((tx) => saveCredential(tx, ann.id, license)));
  await act((tx) => saveCredential(tx, ann.id, { ...license, valid_through: '2028-03-31' }, { id }));
  await act((tx) => removeCredential(tx, { id }));
  for (const isExcluded of [true, false]) await act((tx) => setExclusion(tx, ann.id, alder.id, isExcluded));

  const rows = await readTimeline(`people-${ann.id}`);

  expect(sentencesOf(rows)).toEqual([
    'Olive Marsh added the North Carolina license of Ann Reyes',
    'Olive Marsh changed the North Carolina license of Ann Reyes',
    'Olive Marsh removed the North Carolina license of Ann Reyes',
    'Olive Marsh kept Ann Reyes away from Alder',
    'Olive Marsh stopped keeping Ann Reyes away from Alder',
  ]);
  expect(rows[3]?.changes).toMatchObject([
    { label: 'Valid through', was: 'Mar 31, 2027', now: 'Mar 31, 2028' },
  ]);
  expect(rows[4]?.changes.map(({ now }) => now)).toEqual(
    expect.arrayContaining(['License', 'North Carolina']),
  );
});

test("the office's assignment and its approval are one act, with the status that it ended in", async () => {
  const ben = await insertDoctor(db, { name: 'Ben Okafor' });
  const { id } = await insertShift(db);
  accepted(await act((tx, acting) => bookDoctor(tx, acting, { id }, ben.id)));

  const rows = await readTimeline(`shifts-${id}`);

  expect(sentencesOf(rows)).toEqual(['Olive Marsh assigned Ben Okafor to the shift, and approved it']);
  expect(rows.find(({ isEcho }) => !isEcho)?.changes).toMatchObject([
    { label: 'Status', was: 'Open', now: 'Confirmed' },
    { label: 'Doctor', now: 'Ben Okafor' },
    { label: 'Approved' },
  ]);
});

test('a shift that is made for a doctor, and then needs cover, reads naturally', async () => {
  const jose = await insertDoctor(db, { name: 'José Muñoz' });
  const { id } = await insertShift(db, { doctor_id: jose.id });
  const cover = { doctor_id: null, status: 'open', cover_asked_at: new Date() } as const;
  await act((tx) => tx.updateTable('shifts').set(cover).where('id', '=', id).execute());

  expect(sentencesOf((await storyAt(db, `of=shifts-${id}`)).rows)).toEqual([
    'An operator created the shift for José Muñoz',
    'Olive Marsh took José Muñoz off the shift, and asked for cover',
  ]);
});

test('a call for cover names those who were asked', async () => {
  const cy = await insertDoctor(db, { name: 'Cy Lund' });
  const { id } = await insertShift(db);
  const cover = { cover_asked_at: new Date(), cover_asked_ids: [cy.id], series_id: crypto.randomUUID() };
  await act((tx) => tx.updateTable('shifts').set(cover).where('id', '=', id).execute());

  const rows = await readTimeline(`shifts-${id}`);

  expect(sentencesOf(rows)).toEqual(['Olive Marsh asked for cover for the shift']);
  expect(rows[0]?.changes).toMatchObject([
    { label: 'Cover asked for' },
    { label: 'Asked to cover', now: 'Cy Lund' },
  ]);
});
