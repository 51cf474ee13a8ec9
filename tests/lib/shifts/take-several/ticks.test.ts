import { expect, test } from 'vitest';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { selectDetails } from '@/lib/shifts/details';
import type { ShiftFacts } from '@/lib/shifts/save';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { describeTick } from '@/lib/shifts/take-several/describe-tick';
import { explainUnsent } from '@/lib/shifts/take-several/explain-unsent';
import type { Outcome } from '@/lib/shifts/take-several/outcome';
import { readWanted } from '@/lib/shifts/take-several/read-wanted';
import { reviewTicks } from '@/lib/shifts/take-several/review-ticks';
import { writeWanted } from '@/lib/shifts/take-several/tick';
import { TAKE_REFUSALS } from '@/lib/shifts/takes/refusals';
import { HOUR } from '@/lib/time/spans';
import { insertDoctor, insertHospital, insertNamed, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';
import { changeShift } from '@/tests/support/working-day';

const company = sharedCompany({ mode: 'standalone' });

/** Eight hours from this day and hour of January 2099, in New York. */
function aShift(date: number, hour: number, fields: Partial<ShiftFacts> = {}) {
  return insertShift(company.db, { starts_at: new Date(Date.UTC(2099, 0, date, hour + 5)), ...fields });
}

async function review(doctor: Person, ticked: Shift[], mode: Mode = 'standalone') {
  const wanted = ticked.map((shift) => ({ id: shift.id, terms: termsOf(shift) }));
  const reviews = await reviewTicks(company.db, { doctor, mode, canBid: true, now: new Date() }, wanted);

  return ticked.map(({ id }) => reviews[id]);
}

test('only a card that can be taken directly has a tick', async () => {
  const doctor = await insertDoctor(company.db);
  const open = await aShift(1, 8);
  await aShift(2, 8, { needs_approval: true });
  await aShift(3, 8);
  await aShift(3, 9, { doctor_id: doctor.id });

  const filters = { ...NO_FILTERS, from: '2099-01-01', to: '2099-01-03' };
  const { offers } = await listOffers(company.db, { doctor, filters, now: new Date() });

  expect(offers.map(({ tick }) => tick)).toMatchObject([
    { id: open.id, terms: termsOf(open), when: 'Thu, Jan 1, 8 am to 4 pm EST', length: 8 * HOUR },
    undefined,
    undefined,
  ]);
});

test('each tick is judged by what has become of its shift since', async () => {
  const [doctor, rival] = [await insertDoctor(company.db), await insertDoctor(company.db)];
  const changes: Partial<ShiftFacts>[] = [
    { notes: 'Park at the back' },
    { ends_at: new Date('2099-01-06T23:00Z') },
    { doctor_id: rival.id },
    { doctor_id: doctor.id },
    { needs_approval: true },
    { cancelled_at: new Date() },
    { is_published: false, ends_at: new Date('2099-01-11T23:00Z') },
    { offered_to: [rival.id], ends_at: new Date('2099-01-12T23:00Z') },
  ];

  const ticked: Shift[] = [];
  for (const [index, change] of changes.entries()) {
    ticked.push(await aShift(5 + index, 8));
    await changeShift(company, ticked[index]!, change);
  }

  expect(await review(doctor, ticked)).toMatchObject([
    { is: 'ready', warnings: [] },
    { is: 'changed', latest: { when: 'Tue, Jan 6, 8 am to 6 pm EST' } },
    { is: 'left_out', reason: TAKE_REFUSALS.already_taken },
    { is: 'theirs' },
    { is: 'left_out', reason: expect.stringContaining('Open it to request it') },
    ...Array(3).fill({ is: 'left_out', reason: TAKE_REFUSALS.gone }),
  ]);
  expect(await review(doctor, ticked.slice(0, 1), 'mirror')).toEqual([
    { is: 'left_out', reason: TAKE_REFUSALS.read_only },
  ]);
});

test('a change that is offered for accepting shows the position and the break too', async () => {
  const position_id = await insertNamed(company.db, 'positions', 'Emergency');
  const doctor = await insertDoctor(company.db, { position_ids: [position_id] });
  const [first, second] = [await aShift(13, 8), await aShift(14, 8)];

  await changeShift(company, first, { position_id });
  await changeShift(company, second, { break_minutes: 90 });

  expect(await review(doctor, [first, second])).toMatchObject([
    { is: 'changed', work: 'Emergency, with no break' },
    { is: 'changed', work: 'Any position, with an unpaid break of 90 min' },
  ]);
});

test('of two that overlap the later is left out, and then stands in the way of nothing', async () => {
  const doctor = await insertDoctor(company.db);
  const [early, middle, late] = [await aShift(15, 6), await aShift(15, 13), await aShift(15, 20)];

  expect(await review(doctor, [late, middle, early])).toMatchObject([
    { is: 'ready' },
    { is: 'left_out', reason: expect.stringContaining('It overlaps Thu, Jan 15, 6 am to 2 pm') },
    { is: 'ready' },
  ]);
});

test('a shift that was left out for an overlap is told of by what became of the others', async () => {
  const doctor = await insertDoctor(company.db);
  const shifts = [await aShift(17, 6), await aShift(17, 13), await aShift(17, 20)];
  const [early, middle, late] = shifts.map(({ id }) => id) as [number, number, number];

  const ticks = (
    await selectDetails(company.db).where('shifts.id', 'in', [early, middle, late]).execute()
  ).map(describeTick);
  const reviews = await reviewTicks(company.db, { doctor, mode: 'standalone', now: new Date() }, ticks);
  const middleAfter = (first: Outcome, last: Outcome) =>
    explainUnsent(ticks, reviews, { [early]: first, [late]: last })[middle];

  const gone: Outcome = { is: 'refused', reason: TAKE_REFUSALS.gone, mayRetry: false };
  const refusal = (words: string, mayRetry: boolean) => ({
    is: 'refused',
    reason: expect.stringContaining(words),
    mayRetry,
  });

  expect(middleAfter(gone, gone)).toEqual(refusal('no longer clashes', true));
  expect(middleAfter(gone, { is: 'taken' })).toEqual(refusal('It overlaps Sat, Jan 17, 8 pm', false));
  expect(middleAfter({ is: 'confirming' }, gone)).toEqual(refusal('It overlaps Sat, Jan 17, 6 am', true));
  expect(middleAfter({ ...gone, mayRetry: true }, gone)).toEqual(
    refusal('It overlaps Sat, Jan 17, 6 am', true),
  );
});

test('a shift whose hospital was hidden after the tick says so', async () => {
  const { id } = await insertHospital(company.db, { name: 'Cedar' });
  const doctor = await insertDoctor(company.db, { hidden_hospital_ids: [id] });

  expect(await review(doctor, [await aShift(19, 8, { hospital_id: id })])).toEqual([
    { is: 'ready', warnings: ['You have hidden this hospital, so the shift is not in your list.'] },
  ]);
});

test('a drive between two ticked shifts is a warning that names the other', async () => {
  const { db } = company;
  const doctor = await insertDoctor(db);
  const alder = await insertHospital(db, { name: 'Alder', latitude: 35.8, longitude: -78.6 });
  const birch = await insertHospital(db, { name: 'Birch', latitude: 35.8, longitude: -80.2 });
  const ticked = [
    await aShift(20, 6, { hospital_id: alder.id }),
    await aShift(20, 14, { hospital_id: birch.id }),
  ];

  expect(await review(doctor, ticked.slice(1))).toEqual([{ is: 'ready', warnings: [] }]);
  expect((await review(doctor, ticked))[1]).toEqual({
    is: 'ready',
    warnings: expect.arrayContaining([expect.stringMatching(/^(?=.*drive)(?=.*Alder)/i)]),
  });
});

test('the list of shifts is read leniently, and has a limit', () => {
  const many = (count: number) =>
    writeWanted(Array.from({ length: count }, (_, index) => ({ id: index + 1, terms: 'a1' })));

  expect(readWanted(' 7.ab , 7.ab,8.cd,')).toEqual([
    { id: 7, terms: 'ab' },
    { id: 8, terms: 'cd' },
  ]);
  expect(readWanted(many(31))).toHaveLength(31);
  expect([many(32), '', '7', '7.', '0.ab', `${'9'.repeat(30)}.ab`].map(readWanted)).toMatchObject(
    ['too_many', 'none', ...Array(4).fill('unreadable')].map((refused) => ({ refused })),
  );
});
