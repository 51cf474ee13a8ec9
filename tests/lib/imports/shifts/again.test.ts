import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { applyImport } from '@/lib/imports/apply-import';
import { previewImport } from '@/lib/imports/preview-import';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { cancelShift } from '@/lib/shifts/cancel';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { unassignShift } from '@/lib/shifts/unassign';
import { accepted, outcomeOf } from '@/tests/support/office';
import { insertShift } from '@/tests/support/records';
import { aPractice, downloadReport, HEADINGS, listLive, undo } from './practice';

const MARCH_20 = new Date('2027-03-20T15:00Z');

const row = (places = 1, doctor = '') => `Piñon Creek,,3/20/27,9a,5p,,${doctor},${places},`;

async function countPlaces(db: Db) {
  return (await listLive(db)).reduce((sum, { places }) => sum + places, 0);
}

test('a row copied in the report is one more opening, also where an import made the first', async () => {
  const { db, act, bring } = await aPractice();
  await bring('shifts', [HEADINGS, row()]);

  for (const expected of [2, 3]) {
    const { text } = await downloadReport(db);
    const file = text + text.split('\r\n')[1]?.replace(/^\d+/, '');

    await bring('shifts', file);
    await bring('shifts', file);
    expect(await countPlaces(db)).toBe(expected);

    if (expected < 3) continue;

    const added = (await listLive(db)).at(-1)!;
    await act((tx, acting) => cancelShift(tx, acting, added, 'Not needed'));
    expect((await bring('shifts', file)).counts.new).toBe(0);
  }
});

test('an opening that is listed beside the doctor who took the last one is new', async () => {
  const { db, act, bring, ann } = await aPractice();
  await bring('shifts', [HEADINGS, row()]);
  const [first] = await listLive(db);
  await act((tx, acting) => bookDoctor(tx, acting, first!, ann.id));

  const file = [HEADINGS, row(1, 'Ann Reyes'), row()];
  expect((await bring('shifts', file)).rows.map(({ outcome }) => outcome)).toEqual(['unchanged', 'new']);

  const [, second] = await listLive(db);
  await act((tx, acting) => cancelShift(tx, acting, second!, 'Not needed'));
  expect((await bring('shifts', file)).counts.new).toBe(0);
});

test('what an undo cancels can be imported again, beside what it kept', async () => {
  const { db, act, bring, importer } = await aPractice();
  const file = [HEADINGS, row(), row()];
  const { importId } = await bring('shifts', file);
  const [first] = await listLive(db);
  await act((tx, acting) => publishShift(tx, acting, first!));

  await undo(importer, importId);
  await bring('shifts', file);

  expect(await countPlaces(db)).toBe(2);
});

test('and so can what a later file counted on', async () => {
  const { db, bring, importer } = await aPractice();
  const { importId } = await bring('shifts', [HEADINGS, row(2)]);
  await bring('shifts', [HEADINGS, row(5)]);

  await undo(importer, importId);
  await bring('shifts', [HEADINGS, row(5)]);

  expect(await countPlaces(db)).toBe(5);
});

test('an edited report does not make its edit twice, after a take or a release has reversed it', async () => {
  const { db, act, bring, ann, pinon, marys } = await aPractice();
  const widened = await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });
  const filled = await insertShift(db, { hospital_id: marys.id, starts_at: MARCH_20 });
  const edits = { [widened.id]: { Places: '2' }, [filled.id]: { Doctor: 'Ben Okafor' } };

  const file = (await downloadReport(db)).edit(edits);
  await bring('shifts', file);
  await act(async (tx, acting) => {
    accepted(await bookDoctor(tx, acting, { id: widened.id }, ann.id));
    accepted(await unassignShift(tx, acting, { id: filled.id }));
  });

  expect((await bring('shifts', file)).counts).toMatchObject({ changed: 0, unchanged: 2 });
  expect(await countPlaces(db)).toBe(3);

  expect((await bring('shifts', (await downloadReport(db)).edit(edits))).counts.changed).toBe(2);
});

test('an edited report can be edited further, and imported again after an undo', async () => {
  const { db, bring, importer, pinon } = await aPractice();
  const { id } = await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });
  const report = await downloadReport(db);

  await undo(importer, (await bring('shifts', report.edit({ [id]: { Places: '2' } }))).importId);
  await bring('shifts', report.edit({ [id]: { Places: '2' } }));
  await bring('shifts', report.edit({ [id]: { Places: '2', Notes: 'More' } }));

  expect(await getShift(db, id)).toMatchObject({ places: 2, notes: 'More' });
});

test('a mended row warns of a shift like it that is there already', async () => {
  const { db, importer, order, preview, pinon } = await aPractice();
  await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });

  const file = [HEADINGS, row().replace('Creek', 'Creak')];
  const { wrongRows = '' } = accepted(await previewImport(importer(), order('shifts', file)));

  expect((await preview('shifts', wrongRows.replace('Creak', 'Creek'))).rows).toMatchObject([
    { outcome: 'new', warnings: ['There is already a shift with this hospital, position and hours.'] },
  ]);
});

test('a row that has turned wrong since the preview is not left out unasked, and a second press is no fault', async () => {
  const { db, importer, order, preview, pinon } = await aPractice();
  const file = order('shifts', [HEADINGS, row(), 'Nowhere,,3/20/27,9a,5p,,,,']);
  const { stamp } = await preview('shifts', file.bytes);
  const apply = async () => outcomeOf(await applyImport(importer(), file, { stamp, leavesOutWrong: true }));
  const setActive = (is_active: boolean) =>
    db.updateTable('hospitals').set({ is_active }).where('id', '=', pinon.id).execute();

  await setActive(false);
  expect(await apply()).toBe('stale');

  await setActive(true);
  expect([await apply(), await apply()]).toEqual(['done', 'done']);
  expect(await countPlaces(db)).toBe(1);
});
