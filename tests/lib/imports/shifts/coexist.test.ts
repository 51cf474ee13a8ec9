import { describe, expect, onTestFinished, test } from 'vitest';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { importingAs, problemsOf } from '@/tests/support/imports';
import { accepted, openOffice, planIn } from '@/tests/support/office';
import { insertNamed, insertShift } from '@/tests/support/records';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { downloadReport, HEADINGS, listLive, undo } from './practice';

const MERGED = expect.stringContaining('When I Work would merge it');

async function anOffice(quirks?: Quirks) {
  const office = await openOffice({ quirks });
  onTestFinished(office.close);

  const { starts_at, ends_at } = planIn(5);
  const dayIn = (days: number) => addDays(new Date().toISOString().slice(0, 10), days);

  return {
    ...office,
    ...importingAs(office.db, office.admin, 'coexist'),
    dayIn,
    site: office.account.sites[0]?.name,

    /** They are all in the same hours. */
    async twin(doctor?: { id: number }) {
      const shift = await office.openShift({ starts_at, ends_at });
      if (doctor) accepted(await office.act((tx, acting) => bookDoctor(tx, acting, shift, doctor.id)));
      await office.deliver();

      return shift.id;
    },

    async expectArrived() {
      await office.deliver();
      expect((await office.undelivered()).map(({ summary, error }) => [summary, error])).toEqual([]);
      await office.scan();
      await office.expectInStep();
    },
  };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('a shift is reopened and changed only where no other like it is open', async () => {
    const { db, twin, ann, ben, bring, preview, dayIn, expectArrived } = await anOffice(quirks);
    const [anns, bens] = [await twin(ann), await twin(ben)];

    const listProblems = async (edits: Record<number, Record<string, string>>) =>
      (await preview('shifts', (await downloadReport(db)).edit(edits))).rows.flatMap(problemsOf);
    const moved = { Doctor: '', Date: dayIn(8), Start: '9 am', End: '5 pm' };

    expect(await listProblems({ [anns]: { Doctor: '' }, [bens]: moved })).toEqual([MERGED]);

    await bring('shifts', (await downloadReport(db)).edit({ [anns]: { Doctor: '', Notes: 'New' } }));
    await expectArrived();

    expect(await listProblems({ [bens]: { Doctor: '', Notes: 'Newer' } })).toEqual([MERGED]);
  });

  test('an open shift that is moved does not take along one that is reopened', async () => {
    const { db, twin, ann, bring, dayIn, expectArrived } = await anOffice(quirks);
    const [anns, open] = [await twin(ann), await twin()];
    const moved = { Date: dayIn(8), Start: '9 am', End: '5 pm' };

    await bring('shifts', (await downloadReport(db)).edit({ [anns]: { Doctor: '' }, [open]: moved }));

    await expectArrived();
    expect((await listLive(db)).map(({ places }) => places)).toEqual([1, 1]);
  });

  test('a doctor is put on an open shift before one like it is reopened', async () => {
    const { db, twin, ann, bring, preview, expectArrived } = await anOffice(quirks);
    const [anns, open] = [await twin(ann), await twin()];

    const file = (await downloadReport(db)).edit({
      [anns]: { Doctor: '' },
      [open]: { Doctor: 'Ben Okafor' },
    });
    const [headings = '', first = '', second = ''] = file.split('\n');

    expect((await preview('shifts', file)).rows.flatMap(problemsOf)).toEqual([MERGED]);

    await bring('shifts', [headings, second, first]);
    await expectArrived();
  });

  test('an undo puts no doctor back while the reopening is on its way to an open shift like it', async () => {
    const { db, twin, ann, bring, importer, deliver, undelivered } = await anOffice(quirks);
    const anns = await twin(ann);
    await twin();
    const { importId } = await bring('shifts', (await downloadReport(db)).edit({ [anns]: { Doctor: '' } }));

    expect((await undo(importer, importId)).result).toMatchObject({ message: MERGED });

    await deliver();
    expect(await undelivered()).toEqual([]);
  });

  test('an undo does not reopen and move a shift beside an open one like it', async () => {
    const { db, twin, bring, importer, deliver, dayIn, openShift, expectArrived } = await anOffice(quirks);
    const id = await twin();
    const { importId } = await bring('shifts', ['Shift,Date,Doctor', `${id},${dayIn(8)},Ann Reyes`]);
    await deliver();

    const { starts_at, ends_at } = await getShift(db, id);
    await openShift({ starts_at, ends_at });

    expect((await undo(importer, importId)).result).toMatchObject({ message: MERGED });
    await expectArrived();
  });
});

test("a shift that is published does not wait behind an import's other drafts", async () => {
  const { db, act, bring, site, dayIn } = await anOffice();
  await bring('shifts', [HEADINGS, ...[9, 10, 11].map((days) => `${site},,${dayIn(days)},9a,5p,,,,`)]);
  const last = (await listLive(db)).at(-1)!;
  await act((tx, acting) => publishShift(tx, acting, last));

  const sent: string[] = [];
  await deliverOutbox(db, { push: async ({ record }) => void sent.push(record) });

  expect(sent.slice(0, 2)).toEqual([`shift ${last.id}`, `shift ${last.id}`]);
});

test("a row is wrong if its hospital's usual region is not in When I Work", async () => {
  const { db, preview, site, dayIn } = await anOffice();
  const hospital = await db
    .updateTable('hospitals')
    .set({ region_id: null })
    .returning('id')
    .executeTakeFirstOrThrow();
  await insertShift(db, {
    hospital_id: hospital.id,
    region_id: await insertNamed(db, 'regions', 'Only Ours'),
  });

  const { rows } = await preview('shifts', [HEADINGS, `${site},,${dayIn(9)},9a,5p,,,,`]);

  expect(rows.flatMap(problemsOf)).toEqual([expect.stringContaining('When I Work does not know')]);
});

test('an undo does not delete a draft that was published in When I Work since the last scan', async () => {
  const { account, bring, importer, deliver, undelivered, site, dayIn } = await anOffice();
  const { importId } = await bring('shifts', [HEADINGS, `${site},,${dayIn(5)},9a,5p,,Ann Reyes,,`]);
  await deliver();
  account.shifts[0]!.published = true;

  await undo(importer, importId);
  await deliver();

  expect(account.shifts).toHaveLength(1);
  expect(await undelivered()).toMatchObject([{ state: 'parked', conflict: { is_published: true } }]);
});
