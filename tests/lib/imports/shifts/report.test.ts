import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyImport } from '@/lib/imports/apply-import';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { editShift } from '@/lib/shifts/edit';
import { getShift } from '@/lib/shifts/shift';
import { after, DAY, MINUTE } from '@/lib/time/spans';
import { problemsOf } from '@/tests/support/imports';
import { accepted, outcomeOf } from '@/tests/support/office';
import { auditsOf, insertDoctor, insertHospital, insertShift, insertShifts } from '@/tests/support/records';
import { aPractice, downloadReport, listLive, NOW } from './practice';

const MARCH_20 = new Date('2027-03-20T15:00Z');

test('importing the report changes nothing, whatever its shifts are like', async () => {
  const { db, bring, ann, pinon, region_id } = await aPractice();
  const namesake = await insertDoctor(db, { name: 'Ann Reyes', is_active: false });
  const closed = await insertHospital(db, { name: '=Piñon  Creek', is_active: false });

  const notes = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 30 }),
    fc.constantFrom(
      '- bring boots',
      '=1+1',
      "'=quoted",
      ' two\r\nlines ',
      '"a", b',
      '007',
      '#N/A',
      'x'.repeat(900),
    ),
  );
  const shifts = fc.record({
    // Around the night on which the clocks repeat an hour, and to the second.
    starts_at: fc
      .integer({ min: -20_000, max: 20_000 })
      .map((seconds) => after(new Date('2027-11-07T08:00Z'), seconds * 1000)),
    minutes: fc.constantFrom(1, 60, 480, 1440, 20_000),
    doctor_id: fc.constantFrom(null, ann.id, namesake.id),
    hospital_id: fc.constantFrom(null, pinon.id, closed.id),
    region_id: fc.constantFrom(null, region_id),
    break_minutes: fc.constantFrom(0, 1, 30),
    is_published: fc.boolean(),
    cancelled_at: fc.constantFrom(null, NOW),
    notes: notes.map((text) => text.replaceAll('\0', '')),
  });
  await insertShifts(
    db,
    fc
      .sample(shifts, { seed: 16, numRuns: 200 })
      .map(({ minutes, ...shift }) => ({ ...shift, ends_at: after(shift.starts_at, minutes * MINUTE) })),
  );
  const audits = await auditsOf(db, 'shifts');

  const { counts, columns } = await bring('shifts', (await downloadReport(db)).text);

  expect(counts).toEqual({ new: 0, changed: 0, unchanged: 200, wrong: 0 });
  expect(columns.filter(({ use }) => use === 'unknown')).toEqual([]);
  expect(await auditsOf(db, 'shifts')).toEqual(audits);
});

test('an edited row updates its shift, tells its doctor, and does nothing a second time', async () => {
  const { db, bring, ann, ben, pinon } = await aPractice();
  const at = (days: number) => ({ hospital_id: pinon.id, starts_at: after(MARCH_20, days * DAY) });

  const moved = await insertShift(db, { ...at(0), doctor_id: ann.id, notes: 'Old' });
  const filled = await insertShift(db, at(1));
  const freed = await insertShift(db, { ...at(2), doctor_id: ann.id });
  const handed = await insertShift(db, { ...at(3), doctor_id: ann.id });

  const file = (await downloadReport(db)).edit({
    [moved.id]: { Start: '3/20/27 10:00', Notes: '' },
    [filled.id]: { Doctor: 'ben okafor' },
    [freed.id]: { Doctor: '' },
    [handed.id]: { Doctor: 'ben@example.com', Hospital: 'St Marys' },
  });
  const { rows } = await bring('shifts', file);

  expect(rows[0]?.changes).toEqual([
    'Hours: was Sat, Mar 20, 9 am to 5 pm MDT, 8 h',
    'Notes: none, was "Old"',
  ]);
  expect(await listLive(db)).toMatchObject([
    { starts_at: new Date('2027-03-20T16:00Z'), doctor_id: ann.id, notes: '' },
    { doctor_id: ben.id, status: 'filled' },
    { doctor_id: null, status: 'open' },
    { doctor_id: ben.id, starts_at: new Date('2027-03-23T13:00Z'), status: 'filled' },
  ]);

  const told = await db.selectFrom('outbox').select('person_id').distinct().orderBy('person_id').execute();
  expect(told.map(({ person_id }) => person_id)).toEqual([ann.id, ben.id]);
  expect((await bring('shifts', file)).counts).toMatchObject({ changed: 0, unchanged: 4 });
});

test('an old report takes back nothing that has happened since', async () => {
  const { db, act, bring, preview, ann, pinon } = await aPractice();
  const shift = await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });
  const report = await downloadReport(db);

  await act((tx, acting) => bookDoctor(tx, acting, shift, ann.id));
  await act((tx, acting) => editShift(tx, acting, shift, { break_minutes: 30 }));
  await db.updateTable('hospitals').set({ name: 'Renamed' }).where('id', '=', pinon.id).execute();

  const { rows } = await bring('shifts', report.edit({ [shift.id]: { Notes: 'New' } }));

  expect(rows[0]?.warnings).toEqual([
    'It has changed in Locum since the report was made, and those changes stay.',
  ]);
  expect(await getShift(db, shift.id)).toMatchObject({ doctor_id: ann.id, break_minutes: 30, notes: 'New' });

  const contested = await preview('shifts', report.edit({ [shift.id]: { Doctor: 'Ben Okafor' } }));
  expect(problemsOf(contested.rows[0]!)[0]).toContain('(Doctor): This has also changed in Locum');

  const bare = await preview('shifts', ['Shift,Doctor,Notes', `${shift.id},,`]);
  expect(bare.rows).toMatchObject([
    { outcome: 'unchanged', warnings: ['It names no doctor, and Ann Reyes keeps it.'] },
  ]);
});

test('a take between the preview and the yes stops the import', async () => {
  const { db, act, importer, order, preview, ann, pinon } = await aPractice();
  const shift = await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });
  const file = ['Shift,Date', `${shift.id},3/21/2027`];
  const { stamp } = await preview('shifts', file);

  accepted(await act((tx, acting) => bookDoctor(tx, acting, shift, ann.id)));

  expect(outcomeOf(await applyImport(importer(), order('shifts', file), { stamp }))).toBe('stale');
  expect((await getShift(db, shift.id)).starts_at).toEqual(MARCH_20);
});

test('rows are judged in their order, so the preview is what applying does', async () => {
  const { db, bring, ann, pinon } = await aPractice();
  const [first, second, third] = await insertShifts(
    db,
    [0, 1, 2].map((days) => ({
      hospital_id: pinon.id,
      doctor_id: ann.id,
      starts_at: after(MARCH_20, days * DAY),
    })),
  );

  const { rows } = await bring(
    'shifts',
    ['Shift,Date', `${second},3/25/27`, `${first},3/21/27`, `${third},3/25/27`],
    { leavesOutWrong: true },
  );

  expect(rows.map(({ outcome }) => outcome)).toEqual(['changed', 'changed', 'wrong']);
  expect((await listLive(db)).map(({ starts_on }) => starts_on)).toEqual([
    '2027-03-21',
    '2027-03-25',
    '2027-03-22',
  ]);
});

test('an id must be of one shift that can still be changed', async () => {
  const { db, preview, ann } = await aPractice();
  const [cancelled, worked, several] = await insertShifts(db, [
    { cancelled_at: NOW },
    { doctor_id: ann.id, clocked_in_at: NOW },
    { places: 2 },
  ]);

  const { rows } = await preview('shifts', [
    'Shift,Doctor,Places',
    `${cancelled},Ann Reyes,`,
    `${worked},Ben Okafor,`,
    `${several},Ben Okafor,2`,
    `${several},,3`,
    '99999,,',
  ]);

  expect(rows.flatMap(problemsOf)).toEqual([
    'Column A (Shift): This shift is cancelled.',
    expect.stringContaining('Column B (Doctor): Time has been recorded on it.'),
    expect.stringContaining('Column C (Places): A shift that has a doctor has one opening.'),
    expect.stringContaining('is also the id in row 4.'),
    expect.stringContaining('"99999" is not the id of a shift here.'),
  ]);
});

test('a copied row with its id emptied is one more opening, once', async () => {
  const { db, bring, pinon } = await aPractice();
  await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });

  const { text } = await downloadReport(db);
  const file = text + text.split('\r\n')[1]?.replace(/^\d+/, '');
  await bring('shifts', file);
  await bring('shifts', file);

  expect((await listLive(db)).map(({ status }) => status)).toEqual(['open', 'new']);
});

test('changing shifts does not wait for a notice that refers to one, so the two cannot deadlock', async () => {
  const { db, bring, pinon } = await aPractice();
  const { id } = await insertShift(db, { hospital_id: pinon.id, starts_at: MARCH_20 });

  const outcome = await db.transaction().execute(async (tx) => {
    // The lock that a foreign key takes.
    await tx.selectFrom('shifts').select('id').forKeyShare().execute();

    return Promise.race([
      bring('shifts', ['Shift,Notes', `${id},New`]),
      sleep(10_000, 'waiting', { ref: false }),
    ]);
  });

  expect(outcome).toMatchObject({ counts: { changed: 1 } });
});
