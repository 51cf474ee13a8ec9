import { expect, test } from 'vitest';
import type { ShiftFacts } from '@/lib/shifts/save';
import { type Standing, viewShift } from '@/lib/shifts/shopping/view-shift';
import { after, DAY } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import { insertDoctor, insertShift } from '@/tests/support/records';

test("a shift's page says how it stands for this doctor, and hides drafts and offers to others", async () => {
  const { db } = await aDatabase();
  const [doctor, other] = [await insertDoctor(db), await insertDoctor(db)];

  const cases: [Partial<ShiftFacts>, Standing | undefined][] = [
    [{}, { is: 'open' }],
    [{ doctor_id: doctor.id }, { is: 'theirs' }],
    [{ doctor_id: other.id }, { is: 'barred', because: 'already_taken' }],
    [{ cancelled_at: new Date() }, { is: 'barred', because: 'gone' }],
    [{ doctor_id: doctor.id, is_published: false }, undefined],
    [{ offered_to: [other.id] }, undefined],
  ];

  for (const [index, [facts, standing]] of cases.entries()) {
    const shift = await insertShift(db, { ...facts, starts_at: after(new Date(), (index + 1) * DAY) });
    const view = await viewShift({ db, mode: 'coexist' }, doctor, shift.id);

    expect(view?.standing, JSON.stringify(facts)).toEqual(standing);
  }
});
