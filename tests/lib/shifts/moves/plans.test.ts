import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import type { Person } from '@/lib/people/person';
import { assignShift } from '@/lib/shifts/assign';
import { createDrafts } from '@/lib/shifts/create';
import { editShift } from '@/lib/shifts/edit';
import type { Plan } from '@/lib/shifts/moves/plan';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { createDatabase } from '@/tests/support/database';
import { accepted, actingAs, insertAdmin, outcomeOf, planIn } from '@/tests/support/office';
import { insertDoctor, insertHospital, insertNamed, insertShift } from '@/tests/support/records';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
});
afterAll(() => drop());

const create = (plans: Plan[], mode?: Mode) =>
  actingAs(db, admin, mode)((tx, acting) => createDrafts(tx, acting, plans));
const edit = ({ id }: { id: number }, change: Partial<Plan>) =>
  actingAs(db, admin)((tx, acting) => editShift(tx, acting, { id }, change));
const assign = ({ id }: { id: number }, doctor: { id: number }, mode?: Mode) =>
  actingAs(db, admin, mode)((tx, acting) => assignShift(tx, acting, { id }, doctor.id));

test.each<[string, Partial<Plan>]>([
  ['backwards', { ends_at: planIn(2).starts_at }],
  ['too_long', { ends_at: planIn(9).ends_at }],
  ['break_too_long', { break_minutes: 480 }],
  ['notes_too_long', { notes: 'x'.repeat(351) }],
  ['unknown_record', { hospital_id: 999 }],
])('a plan that is refused as %s makes no shift of its series, and no edit', async (code, fault) => {
  const shift = await insertShift(db, planIn(2));

  expect(outcomeOf(await create([planIn(1), planIn(2, fault)]))).toBe(code);
  expect(outcomeOf(await edit(shift, fault))).toBe(code);
  expect(await db.selectFrom('shifts').selectAll().where('id', '>=', shift.id).execute()).toEqual([shift]);
});

test('while When I Work is in use, a new shift needs a region that it knows', async () => {
  const region_id = await insertNamed(db, 'regions', 'Only here');

  expect(outcomeOf(await create([planIn(2)], 'mirror'))).toBe('read_only');
  expect(outcomeOf(await create([planIn(2)], 'coexist'))).toBe('needs_region');
  expect(outcomeOf(await create([planIn(2, { region_id })], 'coexist'))).toBe('unknown_to_wiw');
});

test("a new shift is a draft in its hospital's usual region, put down to its maker", async () => {
  const { id: hospital_id } = await insertHospital(db, { name: 'Birch' });
  const region_id = await insertNamed(db, 'regions', 'Durham');
  await insertShift(db, { hospital_id, region_id });

  const [draft] = accepted(await create([planIn(2, { hospital_id })]));

  expect(draft).toMatchObject({ status: 'new', region_id });
  expect(
    await db.selectFrom('shift_activity').selectAll().where('shift_id', '=', draft!.id).execute(),
  ).toMatchObject([{ verb: 'create', actor_id: admin.id }]);
});

test('an imported shift that breaks a rule can still be edited in other ways', async () => {
  const shift = await insertShift(db, { notes: 'x'.repeat(400), ends_at: planIn(20).ends_at });

  expect(await edit(shift, { places: 2 })).toMatchObject({ places: 2 });
});

test('an edit keeps the doctor, and cannot double-book them or add places', async () => {
  const { id: doctor_id } = await insertDoctor(db);
  await insertShift(db, { ...planIn(2), doctor_id });
  const shift = await insertShift(db, { ...planIn(3), doctor_id, approved_at: new Date() });

  expect(outcomeOf(await edit(shift, planIn(2.25)))).toBe('overlap');
  expect(outcomeOf(await edit(shift, { places: 2 }))).toBe('one_place');
  expect(await edit(shift, planIn(3.25))).toMatchObject({ doctor_id, status: 'filled' });
});

test('a shift goes only to an active, eligible doctor who is free', async () => {
  const position_id = await insertNamed(db, 'positions', 'Surgery');
  const surgeon = (fields = {}) => insertDoctor(db, { position_ids: [position_id], ...fields });
  const shift = await insertShift(db, planIn(2, { position_id }));

  const [busy, away, hidden] = [await surgeon(), await surgeon(), await surgeon({ is_hidden: true })];
  await insertShift(db, { ...planIn(2.25), doctor_id: busy.id });
  await db
    .insertInto('time_off')
    .values({ doctor_id: away.id, starts_at: shift.starts_at, ends_at: shift.ends_at })
    .execute();

  const cases: [{ id: number }, string][] = [
    [{ id: 999_999 }, 'not_a_doctor'],
    [admin, 'not_a_doctor'],
    [await surgeon({ is_active: false }), 'not_a_doctor'],
    [await insertDoctor(db), 'not_eligible'],
    [busy, 'overlap'],
    [away, 'time_off'],
    [hidden, 'done'],
    [hidden, 'same_doctor'],
  ];

  for (const [doctor, outcome] of cases) expect(outcomeOf(await assign(shift, doctor))).toBe(outcome);
  expect(outcomeOf(await assign(shift, await surgeon(), 'coexist'))).toBe('unknown_to_wiw');
});

test('assigning one of several places leaves the others open', async () => {
  const shift = await insertShift(db, { places: 3 });
  const doctor = await insertDoctor(db);

  expect(await assign(shift, doctor)).toMatchObject({ doctor_id: doctor.id, places: 1, status: 'assigned' });
  expect(await getShift(db, shift.id)).toMatchObject({ doctor_id: null, places: 2, status: 'open' });
});

test('of two overlapping shifts assigned to one doctor at once, one is refused', async () => {
  const doctor = await insertDoctor(db);
  const shifts = [await insertShift(db, planIn(2)), await insertShift(db, planIn(2.25))];

  const results = await Promise.all(shifts.map((shift) => assign(shift, doctor)));

  expect(results.map(outcomeOf).sort()).toEqual(['done', 'overlap']);
});

test('a draft is not published once its doctor has something else then', async () => {
  const { id: doctor_id } = await insertDoctor(db);
  const draft = await insertShift(db, { ...planIn(2), doctor_id, is_published: false });
  await insertShift(db, { ...planIn(2), doctor_id });

  expect(outcomeOf(await actingAs(db, admin)((tx, acting) => publishShift(tx, acting, draft)))).toBe(
    'overlap',
  );
});
