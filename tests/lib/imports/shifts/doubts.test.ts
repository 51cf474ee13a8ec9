import { expect, test } from 'vitest';
import { previewImport } from '@/lib/imports/preview-import';
import { problemsOf } from '@/tests/support/imports';
import { insertCredential } from '@/tests/support/licenses';
import { accepted } from '@/tests/support/office';
import { insertShift } from '@/tests/support/records';
import { buildWorkbook } from '@/tests/support/workbook';
import { aPractice, downloadReport, HEADINGS, listLive, undo } from './practice';

test('a corrected sheet is warned of the shifts that it would double, and undoing the first mentions it', async () => {
  const { bring, importer } = await aPractice();
  const same = 'Piñon Creek,Emergency,3/22/27,9a,5p,,,,';

  const first = await bring('shifts', [
    HEADINGS,
    same,
    same.replace('3/22', '3/20'),
    same.replace('3/22', '3/21'),
  ]);
  const { rows, notes } = await bring('shifts', [
    HEADINGS,
    same,
    'Piñon Creek,Emergency,3/20/27,10a,5p,,,,',
    'Piñon Creek,,3/21/27,9a,5p,,,,',
    'Piñon Creek,Emergency,3/22/27,1p,9p,,,,',
  ]);

  expect(rows.map(({ warnings }) => warnings)).toEqual([
    [],
    [expect.stringContaining('does not list: Sat, Mar 20, 9 am to 5 pm MDT, 8 h, Emergency.')],
    [expect.stringContaining('does not list: Sun, Mar 21')],
    [],
  ]);
  expect(notes).toContain('1 new row has no position, so a doctor with any position can be booked.');
  expect(JSON.stringify((await undo(importer, first.importId)).question)).toContain('A later file');
});

test('an open shift that no doctor is licensed for is warned of', async () => {
  const { db, preview, ann, ben, pinon, marys } = await aPractice();
  await db.updateTable('hospitals').set({ state: 'CO' }).where('id', '=', pinon.id).execute();
  await db.updateTable('hospitals').set({ state: 'NJ' }).where('id', '=', marys.id).execute();
  for (const doctor of [ann, ben])
    await insertCredential(db, doctor, {
      state: 'CO',
      valid_from: '2026-01-01',
      valid_through: '2028-01-01',
    });

  const { rows } = await preview('shifts', [
    HEADINGS,
    'Piñon Creek,,3/20/27,9a,5p,,,,',
    "St. Mary's,,3/20/27,9a,5p,,,,",
  ]);

  expect(rows.map(({ warnings }) => warnings)).toEqual([
    [],
    [expect.stringContaining('No doctor could take this')],
  ]);
});

test("a sheet that is named for a hospital is that hospital's, and one that lacks it says so", async () => {
  const { db, bring, preview, pinon, marys } = await aPractice();
  const rows = [
    ['Date', 'Start', 'End'],
    ['3/20/27', '9a', '5p'],
  ];
  const file = buildWorkbook(['Pinon Creek', 'St Marys', 'Elsewhere'].map((name) => ({ name, rows })));

  const chosen = await preview('shifts', file, { hospitalId: pinon.id });
  const { notes } = await bring('shifts', file);

  expect(chosen.rows.map(({ details }) => details[0])).toEqual(['Piñon Creek', "St. Mary's", 'Piñon Creek']);
  expect((await listLive(db)).map(({ hospital_id }) => hospital_id)).toEqual([pinon.id, marys.id]);
  expect(notes[0]).toContain('The sheet "Elsewhere" is left out: it needs a column for the hospital');
});

test('a weekday or a number of hours that does not fit is noticed', async () => {
  const { db, preview, pinon } = await aPractice();
  const shift = await insertShift(db, { hospital_id: pinon.id, starts_at: new Date('2027-04-20T15:00Z') });

  const { rows } = await preview(
    'shifts',
    [
      'Day,Date,Start,End,Break,Hours',
      'Thu,3/19/27,9a,5p,,8',
      'Saturday,3/20/27,08:00,05:00,,9',
      'sun,3/21/27,9a,5p,30,7.5',
      ',,,,,0',
    ],
    { hospitalId: pinon.id },
  );
  const edited = await preview('shifts', (await downloadReport(db)).edit({ [shift.id]: { Hours: '6' } }));

  expect(rows.map((row) => [...problemsOf(row), ...row.warnings][0])).toEqual([
    'Column A (Day): "Thu" does not fit the date, which is Fri, Mar 19, 2027.',
    expect.stringMatching(/^Its hours say "9", .* they make 21 h\.$/),
    undefined,
  ]);
  expect(edited.rows[0]?.warnings).toEqual([expect.stringContaining('they make 8 h')]);
});

test('a row whose doctor was emptied says who still has the shift', async () => {
  const { bring } = await aPractice();
  await bring('shifts', [HEADINGS, 'Piñon Creek,,3/20/27,9a,5p,,Ann Reyes,,']);

  const { rows } = await bring('shifts', [HEADINGS, 'Piñon Creek,,3/20/27,9a,5p,,,,']);

  expect(rows[0]?.details).toContain('filled by Ann Reyes');
});

test("a sheet's own numbers under Shift do not move the company's oldest shifts", async () => {
  const { db, preview, pinon, marys } = await aPractice();
  const over = await insertShift(db, { hospital_id: pinon.id, starts_at: new Date('2026-05-01T15:00Z') });
  const elsewhere = await insertShift(db, {
    hospital_id: marys.id,
    starts_at: new Date('2027-04-01T15:00Z'),
  });
  const rows = [over, elsewhere].map(({ id }) => `${id},3/20/27,9a,5p`);

  const numbered = await preview('shifts', ['Shift,Date,Start,End', ...rows], { hospitalId: pinon.id });
  const meant = await preview('shifts', ['Locum id,Date,Start,End', ...rows]);

  expect([numbered.counts.wrong, meant.counts.changed]).toEqual([2, 2]);
});

test('wrong rows keep the hospital that their sheet or the user gave them', async () => {
  const { db, bring, importer, order, pinon, marys } = await aPractice();
  const rows = [
    ['Date', 'Start', 'End'],
    ['3/20/27', '9a', 'late'],
  ];
  const file = buildWorkbook(['St Marys', 'March'].map((name) => ({ name, rows })));

  const { wrongRows = '' } = accepted(
    await previewImport(importer(), order('shifts', file, { hospitalId: pinon.id })),
  );
  await bring('shifts', wrongRows.replaceAll('late', '5p'));

  expect((await listLive(db)).map(({ hospital_id }) => hospital_id)).toEqual([marys.id, pinon.id]);
});
