import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { cancelShift } from '@/lib/shifts/cancel';
import type { Step } from '@/lib/shifts/desk/batch';
import { type Sketch, toPlan, toSketch } from '@/lib/shifts/desk/sketch';
import { findDetails, selectDetails } from '@/lib/shifts/details';
import { editShift } from '@/lib/shifts/edit';
import { stampShift } from '@/lib/shifts/moves/move';
import { scheduleShifts } from '@/lib/shifts/schedule-shifts';
import { cancelFollowing } from '@/lib/shifts/series/cancel-following';
import { editFollowing } from '@/lib/shifts/series/edit-following';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { after, DAY, HOUR } from '@/lib/time/spans';
import { accepted, actingAs, type Office, openOffice, outcomeOf } from '@/tests/support/office';

let office: Office;
let template: Sketch;
let zone: string;
let daysUsed = 0;

beforeAll(async () => {
  office = await openOffice();

  const shift = (await findDetails(office.db, (await office.openShift()).id))!;
  template = { ...toSketch(shift), from: '09:00', to: '17:00' };
  zone = shift.zone;
});
afterAll(() => office.close());

/** Published on consecutive days that no other test uses, and on both sides. */
async function makeSeries(count: number, fields: Partial<Sketch> = {}, doctorId?: number) {
  const series_id = randomUUID();
  daysUsed += 10;

  const plans = Array.from({ length: count }, (_, place) => ({
    ...toPlan({ ...template, ...fields, day: addDays(template.day, daysUsed + place) }, zone)!,
    series_id,
  }));
  const made = accepted(
    await office.act((tx, acting) => scheduleShifts(tx, acting, plans, { doctorId, isPublished: true })),
  );
  await office.deliver();

  return Promise.all(made.map(({ id }) => getShift(office.db, id)));
}

async function editFrom({ id }: Shift, change: (seen: Sketch) => Partial<Sketch>) {
  const seen = toSketch((await findDetails(office.db, id))!);
  const edit = { seen, typed: { ...seen, ...change(seen) } };

  return accepted(await office.act((tx, acting) => editFollowing(tx, acting, { id }, edit)));
}

async function sketchSeries({ series_id }: Shift) {
  const query = selectDetails(office.db)
    .where('series_id', '=', series_id)
    .orderBy('starts_at')
    .orderBy('shifts.id');

  return (await query.execute()).map(toSketch);
}

const outcomesOf = (steps: Step[]) => steps.map(({ result }) => outcomeOf(result));

test.each([1, -1])("a doctor's daily series moves by %i days without clashing with itself", async (days) => {
  const series = await makeSeries(3, {}, office.ann.id);

  const steps = await editFrom(series[0]!, ({ day }) => ({ day: addDays(day, days) }));

  expect(outcomesOf(steps)).toEqual(['done', 'done', 'done']);
  expect(await sketchSeries(series[0]!)).toMatchObject(
    series.map(({ starts_on }) => ({ day: addDays(starts_on, days), from: '09:00' })),
  );

  await office.deliver();
  await office.expectInStep();
});

test('members that were moved, deleted or cancelled meanwhile, in either app, are taken as they now stand', async () => {
  const [first, later, deleted, cancelled, earlier] = (await makeSeries(5)) as [
    Shift,
    Shift,
    Shift,
    Shift,
    Shift,
  ];
  const moveThere = ({ wiw_id, starts_at, ends_at }: Shift, by: number) =>
    office.wiw.office.editShift(wiw_id!, {
      start_time: starts_at.getTime() + by,
      end_time: ends_at.getTime() + by,
    });

  moveThere(later, 2 * HOUR);
  moveThere(earlier, -6 * DAY);
  office.wiw.office.deleteShift(deleted.wiw_id!);
  await office.scan();
  await office.act((tx, acting) => cancelShift(tx, acting, { id: cancelled.id }, ''));

  const steps = await editFrom(first, () => ({ to: '20:00' }));

  expect(steps.map(({ before }) => before.id)).toEqual([first.id, later.id, deleted.id, cancelled.id]);
  expect(outcomesOf(steps)).toEqual(['done', 'done', 'cancelled', 'cancelled']);
  expect((await sketchSeries(first)).slice(1, 4)).toMatchObject([
    { from: '09:00', to: '20:00' },
    { from: '11:00', to: '20:00' },
    { from: '09:00', to: '17:00' },
  ]);

  await office.deliver();
  await office.expectInStep();
});

test('a place that was split off follows the series, but keeps its one place', async () => {
  const [first, second] = (await makeSeries(2, { places: 3 })) as [Shift, Shift];
  await office.act((tx, acting) => bookDoctor(tx, acting, { id: second.id }, office.ben.id));
  await office.deliver();

  expect(outcomesOf(await editFrom(first, () => ({ places: 4 })))).toEqual(['done', 'done', 'one_place']);
  expect(outcomesOf(await editFrom(first, () => ({ places: 5, notes: 'Side door' })))).toEqual([
    'done',
    'done',
    'done',
  ]);
  expect(await sketchSeries(first)).toMatchObject(
    [5, 5, 1].map((places) => ({ places, notes: 'Side door' })),
  );

  await office.deliver();
  await office.expectInStep();
});

test('a place that was taken in When I Work stays in the series', async () => {
  const [first, second] = (await makeSeries(2, { places: 2, needs_dea: true })) as [Shift, Shift];

  const taken = office.wiw.office.take(second.wiw_id!, office.ben.wiw_id!);
  await office.scan();

  expect(await office.shiftOf(taken)).toMatchObject({ series_id: first.series_id, needs_dea: true });
  expect(await sketchSeries(first)).toHaveLength(3);
});

test('a rule that bars one doctor leaves out that shift alone, and a need for DEA is not pushed', async () => {
  const [first, second] = (await makeSeries(3)) as [Shift, Shift];
  await office.act((tx, acting) => bookDoctor(tx, acting, { id: second.id }, office.ben.id));
  await office.deliver();

  expect(outcomesOf(await editFrom(first, () => ({ needs_dea: true })))).toEqual([
    'done',
    'unlicensed',
    'done',
  ]);
  expect(await office.undelivered()).toEqual([]);
});

test('cancelling leaves out what has begun or been worked, and deletes the rest in When I Work', async () => {
  const series = await makeSeries(3, {}, office.ben.id);
  const [first, worked] = series as [Shift, Shift];
  await office.write((tx) =>
    tx.updateTable('shifts').set({ clocked_in_at: worked.starts_at }).where('id', '=', worked.id).execute(),
  );

  const act = actingAs(office.db, office.admin, 'coexist', after(first.starts_at, HOUR));
  const steps = accepted(await act((tx, acting) => cancelFollowing(tx, acting, { id: first.id }, 'Closed')));
  await office.deliver();

  expect(outcomesOf(steps)).toEqual(['begun', 'worked', 'done']);
  expect(series.map((shift) => office.rowsAt(shift).length)).toEqual([1, 1, 0]);
});

test('nothing follows from a shift that has changed since it was seen, or in the mode mirror', async () => {
  const [first, second] = (await makeSeries(2)) as [Shift, Shift];
  const target = { id: first.id, stamp: stampShift(first) };
  const cancelIn = async (mode: 'mirror' | 'coexist') =>
    outcomeOf(
      await actingAs(office.db, office.admin, mode)((tx, acting) => cancelFollowing(tx, acting, target, '')),
    );

  expect(await cancelIn('mirror')).toBe('read_only');

  await office.act((tx, acting) => editShift(tx, acting, target, { needs_dea: true }));

  expect(await cancelIn('coexist')).toBe('changed');
  expect(await getShift(office.db, second.id)).toMatchObject({ cancelled_at: null });
});
