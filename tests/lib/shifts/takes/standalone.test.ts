import { expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import type { ShiftFacts } from '@/lib/shifts/save';
import { type Shift, termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { ownRoster } from '@/lib/shifts/takes/own-roster';
import { after, DAY, HOUR } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor, insertShift } from '@/tests/support/records';

function take(db: Db, doctor: Person, shift: Shift) {
  return takeShift(
    { db, mode: 'standalone', roster: ownRoster },
    { doctor, shiftId: shift.id, terms: termsOf(shift) },
  );
}

test.each([1, 3])('of ten doctors who rush %i places, that many get one', async (places) => {
  const { db } = await aDatabase();
  const doctors = await Promise.all(Array.from({ length: 10 }, () => insertDoctor(db)));
  const shift = await insertShift(db, { places });

  const results = await Promise.all(doctors.map((doctor) => take(db, doctor, shift)));

  expect(results.filter(({ outcome }) => outcome !== 'taken')).toMatchObject(
    Array(10 - places).fill({ code: 'already_taken' }),
  );
  expect(await db.selectFrom('shifts').select(['status', 'places']).execute()).toEqual(
    Array(places).fill({ status: 'assigned', places: 1 }),
  );
});

test("only a live shift of the doctor's that really overlaps stands in the way", async () => {
  const { db } = await aDatabase();
  const starts_at = after(new Date(), 2 * DAY);

  const cases: [name: string, own: Partial<ShiftFacts>, answer: object][] = [
    ['a minute shared', { starts_at: after(starts_at, 8 * HOUR - 60_000) }, { code: 'overlap' }],
    ['back to back', { starts_at: after(starts_at, 8 * HOUR) }, { outcome: 'taken' }],
    ['a draft', { is_published: false }, { outcome: 'taken' }],
    ['cancelled', { cancelled_at: new Date() }, { outcome: 'taken' }],
  ];

  for (const [name, own, answer] of cases) {
    const doctor = await insertDoctor(db);
    await insertShift(db, { starts_at, doctor_id: doctor.id, ...own });

    expect(await take(db, doctor, await insertShift(db, { starts_at })), name).toMatchObject(answer);
  }
});

test('a doctor who was deactivated after the page was drawn is refused', async () => {
  const { db } = await aDatabase();
  const doctor = await insertDoctor(db);
  await db.updateTable('people').set({ is_active: false }).execute();

  expect(await take(db, doctor, await insertShift(db))).toMatchObject({ code: 'not_eligible' });
});

test('a shift that was up for bids can be taken, and is not approved automatically', async () => {
  const { db } = await aDatabase();
  await db.updateTable('company').set({ approves_takes: true }).execute();

  for (const [needs_approval, status] of [
    [true, 'assigned'],
    [false, 'filled'],
  ] as const) {
    const shift = await insertShift(db, { needs_approval });

    expect(await take(db, await insertDoctor(db), shift)).toMatchObject({ shift: { status } });
  }
});
