// Seeded runs of imports, edited reports, undos and the office's own acts, on few enough slots that they keep meeting.
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import type { Db } from '@/db/client';
import { addSite, addUser } from '@/demo/wiw/builders';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { setMode } from '@/lib/company/mode';
import { pick } from '@/lib/records';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { cancelShift } from '@/lib/shifts/cancel';
import { publishShift } from '@/lib/shifts/publish';
import { unassignShift } from '@/lib/shifts/unassign';
import { addDays } from '@/lib/time/days';
import { importingAs } from '@/tests/support/imports';
import { accepted, actingAs, openOffice } from '@/tests/support/office';
import { downloadReport, HEADINGS, listLive, undo } from './practice';

const day = fc.constantFrom(5, 6).map((days) => addDays(new Date().toISOString().slice(0, 10), days));
const hospital = fc.constantFrom('Alder Animal Hospital', 'Birch Clinic');
const doctor = fc.constantFrom('', '', 'Ann Reyes', 'Ben Okafor', 'Cy Park');
const places = fc.constantFrom('1', '1', '2', '3');
const notes = fc.constantFrom('', '', 'Boots');

const newRow = fc
  .tuple(hospital, day, doctor, places, notes)
  .map(([site, date, ...rest]) => [site, '', date, '9a', '5p', '', ...rest].join(','));

const cells = fc
  .record(
    { Hospital: hospital, Doctor: doctor, Places: places, Notes: notes, Date: day },
    { requiredKeys: [] },
  )
  .map((edit) => ({ ...edit, ...(edit.Date && { Start: '9 am', End: '5 pm' }) }));

const step = fc.record({
  kind: fc.constantFrom('add', 'edit', 'edit', 'publish', 'publish', 'book', 'unassign', 'cancel'),
  rows: fc.array(newRow, { minLength: 1, maxLength: 3 }),
  edits: fc.array(fc.tuple(fc.nat(), cells), { minLength: 1, maxLength: 4 }),
  choice: fc.nat(),
  isUndone: fc.boolean(),
});

/** One line for each place, since When I Work may split and fold the rows. */
async function listPlaces(db: Db) {
  return (await listLive(db))
    .flatMap((shift) =>
      Array<string>(shift.places).fill(
        JSON.stringify(pick(shift, ['hospital_id', 'starts_at', 'ends_at', 'doctor_id', 'is_published'])),
      ),
    )
    .sort();
}

test.each([
  ['standalone', 'standalone', DEFAULT_QUIRKS],
  ['coexist', 'coexist', DEFAULT_QUIRKS],
  ['coexist, with every unknown the other way', 'coexist', CONTRARY_QUIRKS],
] as const)(
  'in %s, an import does what its preview said, once, and can be undone',
  { timeout: 120_000 },
  async (_, mode, quirks) => {
    const office = await openOffice({ quirks });
    onTestFinished(office.close);
    const { db, account, admin, ann } = office;

    addSite(account, { name: 'Birch Clinic' });
    addUser(account, { first_name: 'Cy', last_name: 'Park' });
    await office.scan();
    await office.write((tx) => setMode(tx, mode));

    const { bring, preview, importer } = importingAs(db, admin, mode);
    const act = actingAs(db, admin, mode);

    async function expectDelivered() {
      const wanted = await listPlaces(db);
      if (mode === 'standalone') return;

      await office.deliver();
      expect((await office.undelivered()).map(({ summary, error }) => [summary, error])).toEqual([]);
      await office.scan();
      expect(await listPlaces(db)).toEqual(wanted);
    }

    async function importTwice(file: string | string[], isUndone: boolean) {
      const before = await listPlaces(db);
      const { rows, importId } = await bring('shifts', file, { leavesOutWrong: true });

      const again = await preview('shifts', file);
      const repeated = again.rows.filter(
        ({ outcome }, index) => ['new', 'changed'].includes(outcome) && rows[index]?.outcome !== 'wrong',
      );
      expect(repeated).toEqual([]);
      if (!isUndone || !importId) return;

      const { result } = await undo(importer, importId);
      if ('refused' in result && result.refused === 'merged') return;

      accepted(result);
      expect(await listPlaces(db)).toEqual(before);
      expect((await preview('shifts', file)).rows.map(({ outcome }) => outcome)).toEqual(
        rows.map(({ outcome }) => outcome),
      );
    }

    for (const { kind, rows, edits, choice, isUndone } of fc.sample(step, { seed: 16, numRuns: 40 })) {
      const live = await listLive(db);
      const choose = (index: number) => ({ id: live[index % live.length]?.id ?? 0 });

      if (kind === 'add' || live.length === 0) await importTwice([HEADINGS, ...rows], isUndone);
      else if (kind === 'edit') {
        const byId = Object.fromEntries(edits.map(([index, edit]) => [choose(index).id, edit]));

        await importTwice((await downloadReport(db)).edit(byId), isUndone);
      } else if (kind === 'publish')
        for (const { id } of live) await act((tx, acting) => publishShift(tx, acting, { id }));
      else if (kind === 'book') await act((tx, acting) => bookDoctor(tx, acting, choose(choice), ann.id));
      else if (kind === 'unassign') await act((tx, acting) => unassignShift(tx, acting, choose(choice)));
      else await act((tx, acting) => cancelShift(tx, acting, choose(choice), 'Not needed'));

      await expectDelivered();
    }
  },
);
