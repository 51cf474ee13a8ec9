import { expect, test } from 'vitest';
import { describeDoubtfulLines, describeFrozenUnsettled } from '@/components/payroll/file-warnings';
import { freezePeriod } from '@/lib/payroll/close';
import { after, HOUR } from '@/lib/time/spans';
import { acceptCorrection } from '@/lib/time-clock/office/accept-correction';
import { writeEntryItem } from '@/lib/time-clock/office/revise';
import { listWork } from '@/lib/time-clock/office/work';
import { requestCorrection } from '@/lib/time-clock/request-correction';
import { accepted } from '@/tests/support/office';
import { aPayrollOffice, at, NOW, WEEKS } from '../payroll/office';

const [WEEK] = WEEKS;
const MONTH = { first: WEEKS[0].first, last: WEEKS[3].last };
const HOURS = 60;

// biome-ignore format: a table
test.each([
  ['3 hours more than its shift', '04-07 09:00', 11 * HOURS, []],
  ['a minute more than that', '04-07 09:00', 11 * HOURS + 1, ['over_long']],
  ['an end on the wrong day', '04-07 09:00', 32 * HOURS, ['over_long']],
  ['a start just after its shift', '04-07 17:05', 10, []],
  ['a start on the next day', '04-08 09:00', 8 * HOURS, ['outside_shift']],
  ['an end on the day before', '04-06 09:00', 8 * HOURS, ['outside_shift']],
])('an entry with %s', async (_, start, minutes, flags) => {
  const { lines, retime, work } = await aPayrollOffice();
  await retime(await work('04-07 09:00', 8 * HOURS), start, minutes);

  expect((await lines(MONTH))[0]?.flags).toEqual(['changed_after_approval', ...flags, 'adjusted']);
});

test('accepting 32 hours for a shift of 8 records them, and leaves them flagged and in the way of closing', async () => {
  const { act, ann, approve, close, lines, work } = await aPayrollOffice();
  const entry = await work('04-07 09:00', 8 * HOURS);

  const times = { starts_at: entry.starts_at, ends_at: at('04-08 17:00') };
  await act((tx) =>
    requestCorrection(tx, { doctorId: ann.id, entryId: entry.id, reason: 'Late', times }, NOW),
  );
  const correctionId = (await lines(WEEK))[0]!.correction!.id;
  await act((tx, acting) => acceptCorrection(tx, acting, { correctionId, seen: writeEntryItem(entry) }));

  expect(await lines(WEEK)).toMatchObject([
    {
      paidMinutes: 32 * HOURS,
      entry: { approved_at: null },
      flags: ['changed_after_approval', 'over_long', 'adjusted'],
    },
  ]);
  expect(await close(WEEK, true)).not.toBe('done');

  await approve(entry);
  expect(describeDoubtfulLines(await lines(WEEK))).toBe(
    'It pays time that is flagged “Much longer than its shift”, for Ann Reyes.',
  );
  expect(await close(WEEK)).toBe('done');
});

test("hours asked for on a shift that has another doctor's are not approved, and both are flagged until one goes", async () => {
  const { act, ann, db, hire, lines, work } = await aPayrollOffice();
  const ben = await hire({ name: 'Ben Okafor' });
  const entry = await work('04-07 09:00', 8 * HOURS);
  const change = (facts: object) =>
    db.updateTable('time_entries').set(facts).where('id', '=', entry.id).execute();
  await change({ doctor_id: ben.id });

  const times = { starts_at: entry.starts_at, ends_at: entry.ends_at! };
  await act((tx) =>
    requestCorrection(tx, { doctorId: ann.id, shiftId: entry.shift_id!, reason: 'Mine', times }, NOW),
  );
  const { id: correctionId } = await db.selectFrom('corrections').select('id').executeTakeFirstOrThrow();
  accepted(await act((tx, acting) => acceptCorrection(tx, acting, { correctionId, seen: '' })));

  expect(await lines(WEEK)).toMatchObject([
    { doctorId: ann.id, entry: { approved_at: null }, flags: ['two_doctors', 'adjusted'] },
    { doctorId: ben.id, flags: ['two_doctors', 'adjusted'] },
  ]);

  // One who took over when the other left is no double.
  await change({ starts_at: times.ends_at, ends_at: after(times.ends_at, HOUR) });
  expect((await lines(WEEK)).map(({ flags }) => flags)).toEqual([['adjusted'], ['adjusted']]);

  await change({ ...times, deleted_at: NOW });
  expect((await lines(WEEK)).map(({ flags }) => flags)).toEqual([['adjusted']]);
});

test('a closed period stops warning of an overlap once that is corrected', async () => {
  const { act, approve, db, lines, retime, work } = await aPayrollOffice();
  const warning = async () => describeFrozenUnsettled(await lines(WEEK), await listWork(db, WEEK, NOW));

  await work('04-07 09:00', 8 * HOURS);
  const second = await work('04-07 17:00', 2 * HOURS);
  await db
    .updateTable('time_entries')
    .set({ starts_at: at('04-07 16:00'), approved_at: null })
    .where('id', '=', second.id)
    .execute();

  // As a closing in When I Work does, whatever stands in the way.
  await act(async (tx) => freezePeriod(tx, WEEK, await lines(WEEK)));
  expect(await warning()).toBe('1 unapproved entry and 2 overlapping entries');

  await approve(await retime(second, '04-07 17:00', 2 * HOURS));
  expect(await warning()).toBeUndefined();
});
