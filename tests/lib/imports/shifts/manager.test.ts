import { expect, test } from 'vitest';
import { listImports } from '@/lib/imports/history';
import { previewImport } from '@/lib/imports/preview-import';
import { undoImport } from '@/lib/imports/undo-import';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { outcomeOf } from '@/tests/support/office';
import { insertDoctor, insertShift } from '@/tests/support/records';
import { aPractice, HEADINGS, listLive, NOW, undo } from './practice';

async function aManagedPractice() {
  const practice = await aPractice();
  const { db, pinon } = practice;
  const manager = await insertDoctor(db, {
    name: 'Max Holt',
    is_doctor: false,
    managed_hospital_ids: [pinon.id],
  });

  return { ...practice, manager, theirs: importingAs(db, manager, 'standalone', NOW) };
}

test("a manager's rows are requests for their hospital, of which the office hears once", async () => {
  const { db, theirs, manager, pinon, region_id } = await aManagedPractice();
  const file = ['Date,Start,End,Doctor', '3/20/27,9a,5p,Ann Reyes', '3/21/27,9a,5p,'];

  await theirs.bring('shifts', file);
  await theirs.bring('shifts', file);

  const request = {
    hospital_id: pinon.id,
    region_id,
    requested_by: manager.id,
    doctor_id: null,
    status: 'new',
  };
  expect(await listLive(db)).toMatchObject([request, request]);
  expect(await db.selectFrom('outbox').select('kind').where('channel', '=', 'mail').execute()).toEqual([
    { kind: 'shifts-requested' },
  ]);
});

test('a manager reaches no other hospital, shift or import, and learns nothing of them', async () => {
  const { db, theirs, bring, manager, ann, pinon, marys } = await aManagedPractice();
  const other = await insertShift(db, { hospital_id: marys.id });
  await insertShift(db, {
    hospital_id: pinon.id,
    doctor_id: ann.id,
    is_published: false,
    starts_at: new Date('2027-03-22T15:00Z'),
  });
  const { importId = 0 } = await bring('shifts', [HEADINGS, "St. Mary's,,3/20/27,9a,5p,,,,"]);

  const preview = await theirs.preview('shifts', [
    'Shift,Hospital,Position,Date,Start,End',
    `${other.id},St. Marys,,3/20/27,9a,5p`,
    ',Piñon Creek,Emergancy,3/20/27,9a,5p',
    ',Piñon Creek,,2/20/27,9a,5p',
    ',Piñon Creek,,3/22/27,9a,5p',
  ]);

  expect(preview.rows.map(problemsOf)).toEqual([
    ['Column B (Hospital): "St. Marys" is not one of your hospitals.'],
    ['Column C (Position): "Emergancy" is not a position. Did you mean "Emergency"?'],
    ['Column D (Date): That time has already passed.'],
    [],
  ]);
  expect(JSON.stringify(preview)).not.toMatch(/Reyes|Mary's/);

  const chosen = await theirs.preview('shifts', ['Date,Start,End', '3/20/27,9a,5p'], {
    hospitalId: marys.id,
  });
  expect(chosen.counts.wrong).toBe(1);

  expect(outcomeOf(await previewImport(theirs.importer(), theirs.order('people', 'Name\nEve')))).toBe(
    'office_only',
  );
  expect(outcomeOf(await undoImport(theirs.importer(), importId))).toBe('gone');
  expect(await listImports(db, manager, 10)).toEqual([]);
});

test('a manager can undo their own import', async () => {
  const { db, theirs } = await aManagedPractice();
  const { importId } = await theirs.bring('shifts', ['Date,Start,End', '3/20/27,9a,5p']);

  await undo(theirs.importer, importId);

  expect(await listLive(db)).toEqual([]);
});
