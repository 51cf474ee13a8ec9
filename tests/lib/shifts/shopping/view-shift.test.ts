import { expect, test } from 'vitest';
import type { ShiftFacts } from '@/lib/shifts/save';
import { maySeeNotes, type Standing, viewShift } from '@/lib/shifts/shopping/view-shift';
import { after, DAY } from '@/lib/time/spans';
import { insertDoctor, insertHospital, insertShift } from '@/tests/support/records';
import { sharedCompany } from '@/tests/support/shared-company';

const company = sharedCompany();

test("a shift's page says how it stands for this doctor, and hides drafts and offers to others", async () => {
  const { db } = company;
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

test('a doctor who had a shift reads its notes only if it is open to them again', async () => {
  const { db } = company;
  const hospital = await insertHospital(db, { name: 'Elm Vets' });
  const doctor = await insertDoctor(db, { excluded_hospital_ids: [hospital.id] });

  const cases: [Partial<ShiftFacts>, boolean][] = [
    [{}, true],
    [{ hospital_id: hospital.id }, false],
    [{ offered_to: [(await insertDoctor(db)).id] }, false],
    [{ cancelled_at: new Date() }, false],
    [{ hospital_id: hospital.id, doctor_id: doctor.id }, true],
  ];

  for (const [facts, isShown] of cases) {
    const { id } = await insertShift(db, { ...facts, former_doctor_id: doctor.id });
    const { shift, standing } = (await viewShift({ db, mode: 'coexist' }, doctor, id))!;

    expect(maySeeNotes(doctor, shift, standing), JSON.stringify(facts)).toBe(isShown);
  }
});
