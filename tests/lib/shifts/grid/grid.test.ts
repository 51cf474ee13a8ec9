import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import { saveCredential } from '@/lib/credentials/save-credential';
import { actorOf, type Person } from '@/lib/people/person';
import { findDetails } from '@/lib/shifts/details';
import { editShift } from '@/lib/shifts/edit';
import type { Destination } from '@/lib/shifts/grid/drop/destination';
import { type DropQuestion, dropShift } from '@/lib/shifts/grid/drop/drop-shift';
import { listVerdicts } from '@/lib/shifts/grid/drop/list-verdicts';
import type { GridFilters } from '@/lib/shifts/grid/filters';
import { retime } from '@/lib/shifts/grid/retime';
import { loadGrid } from '@/lib/shifts/grid/view/load-grid';
import { copyWeek } from '@/lib/shifts/grid/week/copy-week';
import { listWeekDrafts, previewPublishing, publishWeek } from '@/lib/shifts/grid/week/publish-week';
import { stampShift } from '@/lib/shifts/moves/move';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { addDays } from '@/lib/time/days';
import { createDatabase } from '@/tests/support/database';
import { type Act, accepted, actingAs, insertAdmin, outcomeOf } from '@/tests/support/office';
import {
  insertDoctor,
  insertHospital,
  insertNamed,
  insertShift,
  insertShifts,
} from '@/tests/support/records';
import { dropAgreeing, EASTERN, hoursOn, previewCopy } from './fixtures';

const NOW = new Date('2037-01-01T12:00:00Z');
const [MON, TUE, WED] = ['2037-02-02', '2037-02-03', '2037-02-04'];

let db: Db;
let close: () => Promise<void>;
let admin: Person;
let act: Act;
let alder: number;

beforeAll(async () => {
  ({ db, drop: close } = await createDatabase());
  await db.updateTable('company').set({ time_zone: EASTERN }).execute();

  admin = await insertAdmin(db);
  act = actingAs(db, admin, 'standalone', NOW);
  alder = (await insertHospital(db, { name: 'Alder', state: 'NC' })).id;
});
afterAll(() => close());

const doctorNamed = (name: string, fields = {}) => insertDoctor(db, { name, ...fields });
const heldBy = ({ id }: Person) => ({ doctor_id: id, assigned_at: NOW, approved_at: NOW });
const draftOf = ({ id }: Person) => ({ doctor_id: id, is_published: false, is_preapproved: true });
const shiftOn = (day: string, fields: Partial<Shift> = {}) =>
  insertShift(db, { ...hoursOn(day), hospital_id: alder, ...fields });
const timeOffOn = ({ id }: Person, day: string, from?: string, to?: string) =>
  db
    .insertInto('time_off')
    .values({ doctor_id: id, ...hoursOn(day, from, to) })
    .execute();

const drop = (shift: Shift, to: Destination, agreed?: string) =>
  act((tx, acting) => dropShift(tx, acting, { id: shift.id, stamp: stampShift(shift) }, to, { agreed }));

test.each([
  [
    'across a clock change',
    '2037-03-07T13:00Z',
    '2037-03-07T23:00Z',
    '2037-03-09',
    EASTERN,
    '2037-03-09T12:00Z',
    '2037-03-09T22:00Z',
  ],
  [
    'into the short night',
    '2037-03-01T00:00Z',
    '2037-03-01T12:00Z',
    '2037-03-07',
    EASTERN,
    '2037-03-08T00:00Z',
    '2037-03-08T11:00Z',
  ],
  [
    'into Arizona',
    '2037-07-01T12:00Z',
    '2037-07-01T22:00Z',
    '2037-07-01',
    'America/Phoenix',
    '2037-07-01T15:00Z',
    '2037-07-02T01:00Z',
  ],
  [
    'into the skipped hour',
    '2037-03-01T07:30Z',
    '2037-03-01T15:00Z',
    '2037-03-08',
    EASTERN,
    undefined,
    undefined,
  ],
])('a shift keeps its wall-clock hours %s', (_, start, end, day, zone, newStart, newEnd) => {
  const span = { starts_at: new Date(start), ends_at: new Date(end), zone: EASTERN };

  expect(retime(span, day, zone)).toEqual(
    newStart && newEnd && { starts_at: new Date(newStart), ends_at: new Date(newEnd) },
  );
});

describe('a drop', () => {
  test("confirms a published shift at once, and a draft's doctor in advance", async () => {
    const ann = await doctorNamed('Ann');

    expect(await drop(await shiftOn(MON), { day: MON, doctorId: ann.id })).toMatchObject({
      doctor_id: ann.id,
      status: 'filled',
    });
    expect(
      await drop(await shiftOn(MON, { is_published: false }), { day: TUE, doctorId: ann.id }),
    ).toMatchObject({
      ...hoursOn(TUE),
      status: 'new',
      is_preapproved: true,
    });
  });

  test('of a published shift asks first if its day or its hospital changes', async () => {
    const ann = await doctorNamed('Ann');
    const birch = await insertHospital(db, { name: 'Birch' });
    const shift = await shiftOn(MON);

    expect([
      await drop(shift, { day: TUE, doctorId: ann.id }),
      await drop(shift, { day: MON, hospitalId: birch.id }),
    ]).toMatchObject([
      { warnings: ['This moves a published shift from Mon, Feb 2 to Tue, Feb 3.'] },
      { warnings: ['This moves a published shift to another hospital.'] },
    ]);
    expect(await getShift(db, shift.id)).toEqual(shift);
  });

  test('of day and doctor together is judged on where it ends', async () => {
    const [ann, ben] = [await doctorNamed('Ann'), await doctorNamed('Ben')];
    await timeOffOn(ann, TUE);
    await timeOffOn(ben, MON);

    const { shift, warnings } = await dropAgreeing(db, act, await shiftOn(MON, heldBy(ann)), {
      day: TUE,
      doctorId: ben.id,
    });

    expect(warnings).toEqual([
      'This takes a published shift from Ann, who is told.',
      'This moves a published shift from Mon, Feb 2 to Tue, Feb 3.',
    ]);
    expect(shift).toMatchObject({
      ...hoursOn(TUE),
      doctor_id: ben.id,
      status: 'filled',
      former_doctor_id: ann.id,
    });

    const reopened = await dropAgreeing(db, act, shift, { day: MON, doctorId: null });
    expect(reopened.shift).toMatchObject({ ...hoursOn(MON), doctor_id: null, status: 'open' });
  });

  test('to another doctor goes on record as approved, whether or not the day changes', async () => {
    const [ann, ben] = [await doctorNamed('Ann'), await doctorNamed('Ben')];
    const shift = await shiftOn(MON, heldBy(ann));

    await dropAgreeing(db, act, shift, { day: MON, doctorId: ben.id });
    await dropAgreeing(db, act, shift, { day: TUE, doctorId: ann.id });

    const activity = db.selectFrom('shift_activity').select('verb').where('shift_id', '=', shift.id);
    const verbs = (await activity.orderBy('id').execute()).map(({ verb }) => verb);

    expect(verbs).toEqual(['assign', 'approve', 'assign', 'approve']);
  });

  test('that is barred changes nothing, even after a yes', async () => {
    const [ann, ben] = [await doctorNamed('Ann'), await doctorNamed('Ben')];
    const shift = await shiftOn(MON, heldBy(ann));
    const to = { day: TUE, doctorId: ben.id };

    const { agreed } = (await drop(shift, to)) as DropQuestion;
    await timeOffOn(ben, TUE);

    expect(outcomeOf(await drop(shift, to, agreed))).toBe('time_off');
    expect(await getShift(db, shift.id)).toEqual(shift);
  });

  test('asks again when there is more to warn of than was agreed to', async () => {
    const [ann, ben] = [await doctorNamed('Ann'), await doctorNamed('Ben')];
    const shift = await shiftOn(MON, heldBy(ann));
    const to = { day: MON, doctorId: ben.id };

    const { agreed } = (await drop(shift, to)) as DropQuestion;
    await shiftOn(MON, draftOf(ben));

    expect(await drop(shift, to, agreed)).toMatchObject({
      warnings: [
        "Overlaps Ben's draft, Mon, Feb 2, 8 am to 6 pm at Alder.",
        'This takes a published shift from Ann, who is told.',
      ],
    });
    expect(await getShift(db, shift.id)).toEqual(shift);
  });

  test('asks about a past day, and about what the change would end', async () => {
    const { id } = await shiftOn(MON, { is_published: false });
    const options = { warnOfChange: (change: string) => `Ends a request by ${change}.` };

    expect(
      await act((tx, acting) => dropShift(tx, acting, { id }, { day: '2036-12-31' }, options)),
    ).toMatchObject({
      warnings: ['Wed, Dec 31 has passed.', 'Ends a request by edit.'],
    });
  });

  test('gives a doctor one of several places, and moves the others only when asked to', async () => {
    const ann = await doctorNamed('Ann');
    const open = await shiftOn(MON, { places: 4, needs_dea: false, notes: 'Side door' });

    const sameDay = await dropAgreeing(db, act, open, { day: MON, doctorId: ann.id });
    const nextDay = await dropAgreeing(db, act, open, { day: TUE, doctorId: ann.id });

    expect(sameDay).toMatchObject({ warnings: [], shift: { starts_on: MON, places: 1, status: 'filled' } });
    expect(nextDay).toMatchObject({
      warnings: ['One opening moves to Tue, Feb 3, which leaves 2 openings on Mon, Feb 2.'],
      shift: { ...hoursOn(TUE), doctor_id: ann.id, places: 1, status: 'filled', notes: 'Side door' },
    });
    expect(await getShift(db, open.id)).toMatchObject({ starts_on: MON, places: 2, status: 'open' });

    expect(await dropAgreeing(db, act, open, { day: WED, doctorId: null })).toMatchObject({
      warnings: ['This moves a published shift from Mon, Feb 2 to Wed, Feb 4.', 'All its 2 openings move.'],
      shift: { starts_on: WED, places: 2 },
    });
  });

  test('that must cancel a shift and make another says so first, and forgets who was asked to cover', async () => {
    const region_id = await insertNamed(db, 'regions', 'Linked');
    await db.updateTable('regions').set({ wiw_id: 1 }).where('id', '=', region_id).execute();

    const ann = await doctorNamed('Ann');
    const asked = { cover_asked_at: NOW, cover_asked_ids: [ann.id] };
    const shift = await shiftOn(MON, { ...draftOf(ann), ...asked, region_id });
    await shiftOn(MON, { region_id });

    const to = { day: TUE, doctorId: null };
    const dropped = await dropAgreeing(db, actingAs(db, admin, 'coexist', NOW), shift, to);

    expect(dropped).toMatchObject({
      warnings: [expect.stringContaining('this one is cancelled, and a new one is made for Tue, Feb 3.')],
      shift: { starts_on: TUE, doctor_id: null, status: 'new', cover_asked_ids: [] },
    });
    expect(await getShift(db, shift.id)).toMatchObject({ starts_on: MON, status: 'cancelled' });
  });

  test("on a hospital takes that one's clock and region", async () => {
    const region_id = await insertNamed(db, 'regions', 'Desert');
    const mesa = await insertHospital(db, { name: 'Mesa', time_zone: 'America/Phoenix', region_id });

    expect(
      await drop(await shiftOn(MON, { is_published: false }), { day: TUE, hospitalId: mesa.id }),
    ).toMatchObject({
      ...hoursOn(TUE, '08:00', '18:00', 'America/Phoenix'),
      hospital_id: mesa.id,
      region_id,
    });
  });

  test('is refused for a changed or worked shift, a closed or unknown place, and in mirror mode', async () => {
    const ann = await doctorNamed('Ann');
    const closed = await insertHospital(db, { name: 'Shut', is_active: false });
    const shift = await shiftOn(MON);
    const worked = await shiftOn(MON, { ...heldBy(ann), clocked_in_at: hoursOn(MON).starts_at });

    const results = [
      await drop({ ...shift, notes: 'As it was' }, { day: TUE }),
      await drop(worked, { day: MON, doctorId: null }),
      await drop(worked, { day: WED }),
      await drop(shift, { day: MON, hospitalId: closed.id }),
      await drop(shift, { day: MON, hospitalId: 999_999 }),
      await drop(shift, { day: MON, doctorId: 999_999 }),
      await actingAs(db, admin, 'mirror')((tx, acting) => dropShift(tx, acting, shift, { day: TUE })),
    ];

    expect(results.map(outcomeOf)).toEqual([
      'changed',
      'worked',
      'worked',
      'closed_hospital',
      'unknown_record',
      'not_a_doctor',
      'read_only',
    ]);
  });

  test('does not deadlock with one in the other direction', async () => {
    const [ann, ben] = [await doctorNamed('Ann'), await doctorNamed('Ben')];
    const [hers, his] = [await shiftOn(MON, draftOf(ann)), await shiftOn(TUE, draftOf(ben))];

    expect(
      await Promise.all([
        drop(hers, { day: MON, doctorId: ben.id }),
        drop(his, { day: TUE, doctorId: ann.id }),
      ]),
    ).toMatchObject([{ doctor_id: ben.id }, { doctor_id: ann.id }]);
  });
});

test("each cell's verdict is for the shift as it would be on that day", async () => {
  const ann = await doctorNamed('Ann');
  const license = {
    kind: 'license',
    state: 'NC',
    number: '1',
    valid_from: '2036-01-01',
    valid_through: '2037-02-06',
  } as const;
  await act((tx) => saveCredential(tx, ann.id, license));
  await shiftOn(TUE, draftOf(ann));

  const shift = await findDetails(db, (await shiftOn(MON)).id);
  const lapsed = {
    severity: 'bar',
    sentence: expect.stringMatching(/^Ann's .*license runs only through .*Feb 6/),
  };

  expect(
    await listVerdicts(db, 'standalone', shift!, { view: 'doctors', from: MON, rows: ['open', ann.id] }),
  ).toEqual({
    [`${ann.id} ${TUE}`]: {
      severity: 'warning',
      sentence: "Overlaps Ann's draft, Tue, Feb 3, 8 am to 6 pm at Alder.",
    },
    [`${ann.id} 2037-02-07`]: lapsed,
    [`${ann.id} 2037-02-08`]: lapsed,
  });
});

describe('the grid', () => {
  const from = '2037-04-06';
  const load = (filters: Partial<GridFilters>, page = 1) =>
    loadGrid(
      db,
      { view: 'doctors', from, ...filters },
      { page, now: hoursOn(from).ends_at, today: from, zone: EASTERN },
    );

  test('has hours, absences and unfilled places, and a row for whoever has a shift', async () => {
    const region = await insertNamed(db, 'regions', 'Coast');
    const closed = await insertHospital(db, { name: 'Zed Clinic', is_active: false });
    const first = await doctorNamed('José Muñoz', { email: 'one@example.com', region_ids: [region] });
    await doctorNamed('José Muñoz', { email: 'two@example.com', region_ids: [region] });
    await doctorNamed('Kit Gone', { is_active: false, region_ids: [region] });
    const leaver = await doctorNamed('Lee Left', { is_active: false });

    await shiftOn(from, { ...heldBy(first), break_minutes: 30 });
    await shiftOn(addDays(from, 1), { ...draftOf(first), region_id: region, hospital_id: null });
    await shiftOn(addDays(from, 2), { ...heldBy(first), region_id: region, cancelled_at: NOW });
    await shiftOn(from, { ...heldBy(leaver), region_id: region, hospital_id: closed.id });
    await shiftOn(from, { places: 3, region_id: region, hospital_id: closed.id });
    await timeOffOn(first, addDays(from, 3), '13:00', '17:00');
    await db
      .insertInto('availability')
      .values({
        doctor_id: first.id,
        is_preferred: false,
        ...hoursOn('2037-01-02', '00:00', '12:00'),
        time_zone: EASTERN,
        recurrence: 'FREQ=WEEKLY',
      })
      .execute();

    const { grid, ...counts } = await load({ region });

    expect(counts).toEqual({ page: 1, rowCount: 3, shiftCount: 3, draftCount: 1 });
    expect(grid.days.map(({ unfilled }) => unfilled)).toEqual([3, 0, 0, 0, 0, 0, 0]);
    expect(grid.rows.map(({ name, detail, standing, hours }) => [name, detail ?? standing, hours])).toEqual([
      ['Open shifts', undefined, undefined],
      ['José Muñoz', 'one@example.com', '20 h'],
      ['José Muñoz', 'two@example.com', '0 h'],
      ['Lee Left', 'Inactive', '10 h'],
    ]);
    expect(grid.rows[1]?.cells.slice(3, 5).map(({ absences }) => absences)).toEqual([
      [{ isFirm: true, words: 'Time off 1 pm to 5 pm' }],
      [{ isFirm: false, words: 'Unavailable before noon' }],
    ]);

    const found = await load({ q: 'munoz jose' });
    expect(found.grid.rows.map(({ cells }) => cells[0]?.shifts.length)).toEqual([1, 1, 0]);

    const byHospital = await load({ view: 'hospitals', region });
    expect(
      byHospital.grid.rows.map(({ name, standing, cells }) => [
        name,
        standing,
        cells.flatMap(({ shifts }) => shifts).length,
      ]),
    ).toEqual([
      ['Open shifts', undefined, 1],
      ['Hospital to be confirmed', undefined, 1],
      ['Zed Clinic', 'Closed', 2],
    ]);
  });

  test("marks a hospital's request, and a shift for which cover can be found", async () => {
    const region = await insertNamed(db, 'regions', 'Lakes');
    const next = addDays(from, 1);

    await shiftOn(from, { region_id: region });
    for (const fields of [
      { is_published: false },
      { is_published: false, requested_by: admin.id },
      { requested_by: admin.id },
    ])
      await shiftOn(next, { ...fields, region_id: region });

    const shifts = (await load({ region })).grid.rows[0]?.cells.flatMap((cell) => cell.shifts);

    expect(shifts?.map(({ isHospitalRequest, isCoverable }) => [isHospitalRequest, isCoverable])).toEqual([
      [false, false],
      [false, false],
      [true, false],
      [false, true],
    ]);
  });

  test('pages its rows, and counts what a full cell leaves out', async () => {
    const region = await insertNamed(db, 'regions', 'Plains');
    const doctors = Array.from({ length: 27 }, (_, index) => ({
      name: `Doctor ${index + 10}`,
      is_doctor: true,
      region_ids: [region],
    }));
    await db.insertInto('people').values(doctors).execute();
    await insertShifts(
      db,
      Array.from({ length: 32 }, () => ({ ...hoursOn(addDays(from, 6)), region_id: region })),
    );

    const { grid, page, rowCount } = await load({ region }, 99);

    expect([page, rowCount, ...grid.rows.map(({ name }) => name)]).toEqual([
      2,
      27,
      'Open shifts',
      'Doctor 35',
      'Doctor 36',
    ]);
    expect(grid.rows[0]?.cells[6]).toMatchObject({ shifts: { length: 30 }, omitted: 2 });
    expect(grid.days[6]?.unfilled).toBe(32);
  });
});

describe('copying a week', () => {
  const orderFor = (from: string, more = {}) => ({
    filters: { view: 'doctors' as const, from },
    to: addDays(from, 7),
    keepsDoctors: true,
    ...more,
  });

  test('makes drafts at the same hours after a clock change, once however often it is pressed', async () => {
    const [ann, ben] = [await doctorNamed('Ann Copy'), await doctorNamed('Ben Copy')];
    await shiftOn('2037-03-02', heldBy(ann));
    await shiftOn('2037-03-03', heldBy(ben));
    await shiftOn('2037-03-04', { places: 3, needs_dea: true, needs_approval: true });
    await shiftOn('2037-03-05', { cancelled_at: NOW });
    await shiftOn('2037-03-11');
    await timeOffOn(ben, '2037-03-10');

    const { preview, confirm } = await previewCopy(act, orderFor('2037-03-02'));

    expect(preview).toMatchObject({
      question: 'Copy 3 shifts to Mar 9 to 15, as drafts? This touches 1 doctor: Ann Copy (1 shift).',
      notes: ['Left open, because a rule bars the doctor: 1 shift.'],
    });
    expect(preview.table?.rows[0]?.[2]).toContain(
      "Tue, Mar 10, 8 am to 6 pm at Alder: Falls in Ben Copy's time off",
    );

    const results = await Promise.all([confirm(), confirm()]);

    expect(results.map(outcomeOf).sort()).toEqual(['done', 'nothing_to_copy']);
    expect(results.find(Array.isArray)).toMatchObject([
      { starts_at: new Date('2037-03-09T12:00Z'), status: 'new', doctor_id: ann.id, is_preapproved: true },
      { ...hoursOn('2037-03-10'), status: 'new', doctor_id: null, is_preapproved: false },
      { ...hoursOn('2037-03-11'), status: 'new', places: 2, needs_dea: true, needs_approval: true },
    ]);
  });

  test('can leave the doctors out, and asks again if the week has changed since its preview', async () => {
    const closed = await insertHospital(db, { name: 'Gone', is_active: false });
    await shiftOn('2037-05-04', heldBy(await doctorNamed('Cy Copy')));
    await shiftOn('2037-05-06', { hospital_id: closed.id });
    const order = orderFor('2037-05-04', { keepsDoctors: false });

    const stale = await previewCopy(act, order);
    await shiftOn('2037-05-05');

    expect(await stale.confirm()).toMatchObject({
      question: 'Copy 2 shifts to May 11 to 17, as drafts? This touches no doctor.',
      notes: ['Cannot be copied: 1 shift.', 'Wed, May 6, 8 am to 6 pm at Gone: That hospital is closed.'],
    });
    expect(await (await previewCopy(act, order)).confirm()).toMatchObject([
      { doctor_id: null },
      { doctor_id: null },
    ]);
    expect(outcomeOf(await act((tx, acting) => copyWeek(tx, acting, { ...order, to: '2037-05-04' })))).toBe(
      'same_week',
    );
  });

  test('leaves out a region or a position that is no longer used', async () => {
    const from = '2037-07-06';
    const region_id = await insertNamed(db, 'regions', 'Former');
    const position_id = await insertNamed(db, 'positions', 'Former');

    for (const fields of [{}, { region_id }, { position_id }]) await shiftOn(from, fields);
    await db.updateTable('regions').set({ is_active: false }).where('id', '=', region_id).execute();
    await db.updateTable('positions').set({ is_active: false }).where('id', '=', position_id).execute();

    expect((await previewCopy(act, orderFor(from))).preview.notes).toEqual([
      'Cannot be copied: 2 shifts.',
      'Mon, Jul 6, 8 am to 6 pm at Alder: Its region is no longer used.',
      'Mon, Jul 6, 8 am to 6 pm at Alder: Its position is no longer used.',
    ]);
  });

  test("one doctor at a time does not take a colleague's place for theirs", async () => {
    const from = '2037-06-01';

    for (const name of ['Dee Pair', 'Eve Pair']) await shiftOn(from, heldBy(await doctorNamed(name)));

    for (const q of ['dee pair', 'eve pair']) {
      const { confirm } = await previewCopy(act, orderFor(from, { filters: { view: 'doctors', from, q } }));

      expect(await confirm()).toHaveLength(1);
    }
  });
});

test('publishing a week does the drafts that match as they were shown, and says why it left any', async () => {
  const from = '2037-08-03';
  const region_id = await insertNamed(db, 'regions', 'Hills');
  const [ann, ben] = [
    await doctorNamed('Ann Hill', { region_ids: [region_id] }),
    await doctorNamed('Ben Hill'),
  ];

  const fine = await shiftOn(from, { ...draftOf(ann), region_id });
  const doubled = await shiftOn(from, { ...draftOf(ann), region_id });
  const barred = await shiftOn(from, { ...draftOf(ben), region_id });
  const edited = await shiftOn(from, { is_published: false, region_id });
  const elsewhere = await shiftOn(from, { is_published: false });

  const filters = { view: 'doctors' as const, from, region: region_id };
  const drafts = accepted(await listWeekDrafts(db, filters));

  expect(await previewPublishing(db, filters, drafts, NOW)).toMatchObject({
    question: 'Publish 2 shifts? This touches 1 doctor: Ann Hill (1 shift).',
    answer: 'Publish 2 shifts',
    notes: [
      'This is only the shifts in the chosen region.',
      'Barred by a rule, so staying as drafts: 2 shifts.',
    ],
  });

  await act((tx, acting) => editShift(tx, acting, edited, { notes: 'Changed since' }));
  const refused = await publishWeek(
    db,
    { actor: actorOf(admin), source: 'app' },
    { mode: 'standalone', now: NOW },
    drafts,
  );

  expect(refused.map(({ draft, refusal }) => [draft.id, refusal.refused])).toEqual([
    [doubled.id, 'overlap'],
    [barred.id, 'not_eligible'],
    [edited.id, 'changed'],
  ]);
  expect([(await getShift(db, fine.id)).status, (await getShift(db, elsewhere.id)).status]).toEqual([
    'filled',
    'new',
  ]);
});

test("publishing a week says which drafts are a hospital's requests", async () => {
  const filters = { view: 'doctors' as const, from: '2037-09-07' };
  await shiftOn(filters.from, { is_published: false });
  await shiftOn('2037-09-08', { is_published: false, places: 8, requested_by: admin.id });

  const drafts = accepted(await listWeekDrafts(db, filters));

  expect(await previewPublishing(db, filters, drafts, NOW)).toMatchObject({
    notes: ['Requested by a hospital, and so accepted with the rest: 1 shift.'],
    table: {
      rows: [['Open shifts', '2', 'Tue, Sep 8, 8 am to 6 pm at Alder: The hospital asks for 8 openings.']],
    },
  });
});

test('a week of 5,001 shifts is neither copied nor published, and a region with 5,000 of them can be', async () => {
  const filters = { view: 'doctors' as const, from: '2037-10-05' };
  const region = await insertNamed(db, 'regions', 'Crowded');
  const draft = { ...hoursOn(filters.from), is_published: false };
  await insertShifts(db, [draft, ...Array(5000).fill({ ...draft, region_id: region })]);

  const order = { filters, to: '2037-10-12', keepsDoctors: true };
  const refusal = { message: 'At most 5,000 shifts can be done at once. Do one region at a time.' };

  expect(await act((tx, acting) => copyWeek(tx, acting, order))).toMatchObject(refusal);
  expect(await listWeekDrafts(db, filters)).toMatchObject(refusal);
  expect(await listWeekDrafts(db, { ...filters, region })).toHaveLength(5000);
});
