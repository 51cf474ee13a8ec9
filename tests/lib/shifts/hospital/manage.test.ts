import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import {
  cancelOwnShift,
  editOwnShift,
  listManagedHospitals,
  listManagedShifts,
  requestShifts,
} from '@/lib/shifts/hospital/manage';
import type { Plan } from '@/lib/shifts/moves/plan';
import { getShift } from '@/lib/shifts/shift';
import { createDatabase } from '@/tests/support/database';
import { accepted, actingAs, outcomeOf, planIn } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertNamed, insertShift } from '@/tests/support/records';

let db: Db;
let drop: () => Promise<void>;
let manager: Person;
let own: number;
let other: number;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  own = (await insertHospital(db, { name: 'Alder' })).id;
  other = (await insertHospital(db, { name: 'Birch' })).id;
  manager = await insertDoctor(db, { name: 'Mia Holt', is_doctor: false, managed_hospital_ids: [own] });
});
afterAll(() => drop());

const request = (...plans: Plan[]) =>
  actingAs(db, manager)((tx, acting) => requestShifts(tx, acting, manager, plans));
const edit = ({ id }: { id: number }, change: Partial<Plan>) =>
  actingAs(db, manager)((tx, acting) => editOwnShift(tx, acting, manager, { id }, change));
const cancel = ({ id }: { id: number }) =>
  actingAs(db, manager)((tx, acting) => cancelOwnShift(tx, acting, manager, { id }, 'Not needed'));

test('a manager sees who covers their own shifts, and nothing of drafts’ doctors or other hospitals', async () => {
  const { id: doctor_id } = await insertDoctor(db, { name: 'Ann Reyes' });
  await insertShift(db, { ...planIn(100), doctor_id, hospital_id: own });
  await insertShift(db, { ...planIn(101), doctor_id, hospital_id: own, is_published: false });
  await insertShift(db, { ...planIn(102), doctor_id, hospital_id: other });
  await insertShift(db, { ...planIn(103), doctor_id });

  expect(await listManagedHospitals(db, manager)).toMatchObject([{ name: 'Alder' }]);
  expect(
    await listManagedShifts(db, manager, planIn(90).starts_at.toISOString().slice(0, 10), 50),
  ).toMatchObject([
    { hospital: 'Alder', doctor: 'Ann Reyes' },
    { hospital: 'Alder', doctor: null },
  ]);
});

test("a request is a draft in the manager's name, which they can edit and cancel", async () => {
  const [shift] = accepted(await request(planIn(2, { hospital_id: own })));

  expect(shift).toMatchObject({ status: 'new' });
  expect(await edit(shift!, { notes: 'Side door' })).toMatchObject({ notes: 'Side door' });
  expect(await cancel(shift!)).toMatchObject({ status: 'cancelled' });
  expect(
    await db
      .selectFrom('shift_activity')
      .selectAll()
      .where('shift_id', '=', shift!.id)
      .orderBy('id')
      .execute(),
  ).toMatchObject(['request', 'edit', 'cancel'].map((verb) => ({ verb, actor_id: manager.id })));
});

test('a request is for their own hospital, and for the future', async () => {
  const ours = planIn(2, { hospital_id: own });

  expect(outcomeOf(await request(ours, planIn(2, { hospital_id: other })))).toBe('not_their_hospital');
  expect(outcomeOf(await request(planIn(2)))).toBe('not_their_hospital');
  expect(outcomeOf(await request(ours, planIn(-1, { hospital_id: own })))).toBe('in_past');
});

test("another hospital's shift gets the same answer as one that does not exist", async () => {
  const absent = await cancel({ id: 999_999 });

  for (const hospital_id of [other, null]) {
    const shift = await insertShift(db, { hospital_id });

    expect([await edit(shift, { notes: 'Mine' }), await cancel(shift)]).toEqual([absent, absent]);
    expect(await getShift(db, shift.id)).toEqual(shift);
  }
});

test('a manager cannot move a shift to another hospital or region, or into the past', async () => {
  const shift = await insertShift(db, { hospital_id: own });
  const region_id = await insertNamed(db, 'regions', 'Durham');

  expect(await edit(shift, { hospital_id: other, region_id })).toMatchObject({
    hospital_id: own,
    region_id: null,
  });
  expect(outcomeOf(await edit(shift, planIn(-1)))).toBe('in_past');
});

test('a shift that has started is left to the office', async () => {
  const shift = await insertShift(db, { ...planIn(-0.125), hospital_id: own });

  expect([await edit(shift, { notes: 'Late' }), await cancel(shift)].map(outcomeOf)).toEqual([
    'started',
    'started',
  ]);
});
