import { expect, test } from 'vitest';
import { fingerprintOf } from '@/lib/fingerprint';
import { undoImport } from '@/lib/imports/undo-import';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { importingAs } from '@/tests/support/imports';
import { accepted, outcomeOf } from '@/tests/support/office';
import { insertShift } from '@/tests/support/records';
import { aPractice, HEADINGS, listLive, undo } from './practice';

const FILE = [HEADINGS, 'Piñon Creek,,3/20/27,9a,5p,,Ann Reyes,,', 'Piñon Creek,,3/21/27,9a,5p,,,2,'];

test('undoing cancels the drafts, once, and the file can then be imported again', async () => {
  const { db, bring, importer } = await aPractice();
  const { importId = 0 } = await bring('shifts', FILE);

  const { result } = await undo(importer, importId);

  expect(result).toEqual({ cancelled: 2, restored: 0, kept: 0 });
  expect(await listLive(db)).toEqual([]);
  expect(await db.selectFrom('outbox').selectAll().execute()).toEqual([]);
  expect(outcomeOf(await undoImport(importer(), importId))).toBe('undone');
  expect((await bring('shifts', FILE)).counts.new).toBe(2);
});

test('a shift that is touched stays, even if that happens after the question', async () => {
  const { db, act, bring, importer } = await aPractice();
  const { importId = 0 } = await bring('shifts', FILE);
  const [anns, open] = await listLive(db);
  const asked = accepted(await undoImport(importer(), importId));

  await act((tx, acting) => publishShift(tx, acting, anns!));

  expect(await undoImport(importer(), importId, fingerprintOf(asked))).toMatchObject({
    answer: 'Undo the rest',
  });
  expect(await listLive(db)).toHaveLength(2);

  expect((await undo(importer, importId)).result).toEqual({ cancelled: 1, restored: 0, kept: 1 });
  expect((await getShift(db, open!.id)).status).toBe('cancelled');
  expect((await bring('shifts', FILE)).rows.map(({ outcome }) => outcome)).toEqual(['unchanged', 'new']);
});

test('undoing puts a changed shift back, unless its doctor can no longer work it', async () => {
  const { db, bring, importer, ann, pinon } = await aPractice();
  const facts = {
    hospital_id: pinon.id,
    doctor_id: ann.id,
    starts_at: new Date('2027-03-20T15:00Z'),
    notes: 'Old',
  };
  const shift = await insertShift(db, facts);
  const file = ['Shift,Date,Doctor,Notes', `${shift.id},3/27/27,Ben Okafor,New`];

  await undo(importer, (await bring('shifts', file)).importId);
  expect(await getShift(db, shift.id)).toMatchObject(facts);

  const { importId } = await bring('shifts', file);
  await insertShift(db, facts);

  expect((await undo(importer, importId)).result).toMatchObject({
    refused: 'overlap',
    message: expect.stringContaining('Nothing was undone'),
  });
  expect((await getShift(db, shift.id)).notes).toBe('New');
});

test.each([
  ['old', '2027-03-05T15:00Z', '3/20/27'],
  ['new', '2027-03-20T15:00Z', '3/5/27'],
])('a shift whose %s hours have come since is not put back', async (_, starts, date) => {
  const { db, admin, bring, ann, pinon } = await aPractice();
  const { id } = await insertShift(db, {
    hospital_id: pinon.id,
    doctor_id: ann.id,
    starts_at: new Date(starts),
  });
  const { importId = 0 } = await bring('shifts', ['Shift,Date', `${id},${date}`]);

  const later = importingAs(db, admin, 'standalone', new Date('2027-03-10T15:00Z'));

  expect(outcomeOf(await undoImport(later.importer(), importId))).toBe('touched');
});

test('a shift is not put back at a hospital that has closed', async () => {
  const { db, bring, importer, pinon, marys } = await aPractice();
  const { id } = await insertShift(db, { hospital_id: pinon.id, starts_at: new Date('2027-03-20T15:00Z') });
  const { importId } = await bring('shifts', ['Shift,Hospital', `${id},St. Mary's`]);
  await db.updateTable('hospitals').set({ is_active: false }).where('id', '=', pinon.id).execute();

  expect((await undo(importer, importId)).result).toMatchObject({
    message: expect.stringContaining('Piñon Creek is closed'),
  });
  expect((await getShift(db, id)).hospital_id).toBe(marys.id);
});
