// The shift forms' actions, from what is posted to what is stored.
import { sql } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import * as manager from '@/app/(doctor)/hospital/actions';
import { command, create, edit } from '@/app/admin/shifts/actions';
import * as grid from '@/app/admin/shifts/grid/actions';
import type { FormAction, Question, Reply } from '@/components/ui/forms/action-form';
import type { Db } from '@/db/client';
import type { Mode } from '@/lib/company/mode';
import { NO_INTEGRATION } from '@/lib/integration';
import type { Person } from '@/lib/people/person';
import { withQuery } from '@/lib/requests/with-query';
import { writeShiftItem } from '@/lib/shifts/desk/item';
import { toSketch } from '@/lib/shifts/desk/sketch';
import { type ShiftDetails, selectDetails, whenWords } from '@/lib/shifts/details';
import { termsOf } from '@/lib/shifts/shift';
import { createDatabase } from '@/tests/support/database';
import { insertAdmin } from '@/tests/support/office';
import { asSystem, insertDoctor, insertHospital } from '@/tests/support/records';

const NOW = new Date('2027-02-20T15:00:00Z');
const DUPLICATE = 'There is already a shift with this hospital, position and hours.';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;
let viewer: Person;
let mode: Mode;
let hospital_id: number;

vi.mock('next/cache', () => ({ refresh() {} }));
vi.mock('next/headers', () => ({ headers: async () => new Headers() }));
vi.mock('@/app/_server/session', () => ({ findCurrentSession: async () => ({ person: viewer }) }));
vi.mock('@/app/_server/locum', () => ({
  locum: () => ({
    db,
    integration: NO_INTEGRATION,
    mode: async () => mode,
    acting: async () => ({ mode, now: NOW }),
  }),
}));

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  admin = await insertAdmin(db);
});
afterAll(() => drop());

// Each test has a hospital of its own, and no namesakes among the earlier tests' doctors.
beforeEach(async () => {
  [viewer, mode] = [admin, 'standalone'];
  await sql`update people set name = 'Person ' || id`.execute(db);
  hospital_id = (await insertHospital(db, { name: 'Alder', time_zone: 'America/Denver' })).id;
});

type Fields = Record<string, unknown>;

function formOf(fields: Fields): FormData {
  const form = new FormData();

  for (const [name, values] of Object.entries(fields))
    for (const value of [values ?? []].flat()) form.append(name, String(value));

  return form;
}

function send(action: FormAction, fields: Fields, answering?: Reply): Promise<Reply> {
  const form = formOf(fields);

  const button = answering && ('confirm' in answering ? answering.confirm : answering.insist);
  if (button) form.append(button.name, button.value);

  return action(form);
}

async function ask(action: FormAction, fields: Fields, answering?: Reply): Promise<Question> {
  const reply = await send(action, fields, answering);
  expect(reply).toHaveProperty('question');

  return reply as Question;
}

const confirm = async (action: FormAction, fields: Fields) => send(action, fields, await ask(action, fields));

const newShift = (fields: Fields = {}) => ({
  hospital_id,
  day: '2027-03-01',
  from: '8',
  to: '4 pm',
  stay: 'yes',
  ...fields,
});
const saturdays = (fields: Fields = {}) => newShift({ weekdays: 6, until: '2027-03-20', ...fields });

const editOf = (shift: ShiftDetails, fields: Fields) => ({
  ...toSketch(shift),
  shift: writeShiftItem(shift),
  seen: withQuery('', toSketch(shift)),
  ...fields,
});

const stored = () =>
  selectDetails(db)
    .where('hospital_id', '=', hospital_id)
    .orderBy('starts_at')
    .orderBy('shifts.id')
    .execute();
const storedHours = async () => (await stored()).map(whenWords).map(({ day, hours }) => `${day}, ${hours}`);

function insertOffer(shift: ShiftDetails) {
  return db
    .insertInto('requests')
    .values({ kind: 'offer', doctor_id: shift.doctor_id!, shift_id: shift.id, terms: termsOf(shift) })
    .returning('id')
    .executeTakeFirstOrThrow();
}

async function becomeManager() {
  viewer = await insertDoctor(db, { is_doctor: false, managed_hospital_ids: [hospital_id] });
}

describe('a new shift', () => {
  test('a series from a Monday with only Saturday ticked is Saturdays, after a preview that saves nothing', async () => {
    const preview = await ask(create, saturdays());

    expect(preview.question).toBe('Create 3 shifts at Alder?');
    expect(preview.table?.rows.flat()).toEqual(
      [6, 13, 20].map((date) => `Sat, Mar ${date}, 8 am to 4 pm (8 h)`),
    );
    expect(await stored()).toEqual([]);

    await send(create, saturdays(), preview);

    const series_id = (await stored())[0]?.series_id;
    expect(series_id).toEqual(expect.any(String));
    expect(await stored()).toMatchObject(
      ['06', '13', '20'].map((date) => ({ starts_on: `2027-03-${date}`, series_id })),
    );
  });

  test('a form that is sent twice at once asks the second time, and so does each yes to that', async () => {
    const twice = (answering?: Reply) => Promise.all([1, 2].map(() => send(create, newShift(), answering)));

    const questions = (await twice()).filter(Boolean);
    expect(questions).toMatchObject([{ notes: [DUPLICATE] }]);
    expect(await stored()).toHaveLength(1);

    expect((await twice(questions[0])).filter(Boolean)).toHaveLength(1);
    expect(await stored()).toHaveLength(2);
  });

  test('a yes to a series holds neither for a changed form nor a second time', async () => {
    const preview = await ask(create, saturdays());

    for (const change of [{ to: '5 pm' }, { notes: 'Other' }, { places: 9 }, { publish: 'on' }])
      await ask(create, saturdays(change), preview);

    await send(create, saturdays(), preview);

    expect((await ask(create, saturdays(), preview)).notes).toContain(`3 shifts: ${DUPLICATE}`);
    expect(await stored()).toHaveLength(3);
  });

  test('from 9 to 5 is 8 hours, when it is made and when it is edited', async () => {
    await send(create, newShift({ from: '9', to: '5' }));
    expect(await storedHours()).toEqual(['Mon, Mar 1, 9 am to 5 pm']);

    await send(edit, editOf((await stored())[0]!, { to: '6' }));
    expect(await storedHours()).toEqual(['Mon, Mar 1, 9 am to 6 pm']);
  });

  test.each(['12am', '12:00am', '24:00'])('from 16:00 to %s ends at midnight', async (to) => {
    expect(await send(create, newShift({ from: '16:00', to }))).toBeUndefined();
    expect(await stored()).toMatchObject([{ ends_at: new Date('2027-03-02T07:00:00Z'), series_id: null }]);
  });

  test.each([
    [{ to: '8 am' }, 'At 24 h, it is unusually long.'],
    [{ to: '6 am' }, 'At 22 h, it is unusually long.'],
    [{ day: '2027-11-06', from: 'noon', to: '4 am' }, 'At 17 h, it is unusually long.'],
    [{ day: '2027-02-19' }, 'It is in the past.'],
    [{ day: '2027-02-20', from: '1', to: '7' }, 'It is in the past.'],
  ])('%j is asked about', async (fields, note) => {
    const question = await ask(create, newShift(fields));
    expect([question.notes, await stored()]).toEqual([[note], []]);

    await send(create, newShift(fields), question);
    expect(await stored()).toHaveLength(1);
  });

  test.each([
    [{ from: '24:00' }, 'The start must be a time of day before 24:00, like 08:30 or 8:30 pm.'],
    [{ to: 'late' }, 'The end must be a time of day, like 08:30 or 8:30 pm.'],
    [{ weekdays: 6, until: '2027-03-05' }, 'None of the ticked days falls between those dates.'],
  ])('%j is refused', async (fields, problem) => {
    expect(await send(create, newShift(fields))).toEqual({ problem });
  });

  test('its doctor is confirmed on one place, and the others are published too', async () => {
    const { id: doctor_id } = await insertDoctor(db);

    const fields = newShift({ doctor_id, places: 3, publish: 'on' });

    expect((await ask(create, fields)).table?.rows).toEqual([
      ['Mon, Mar 1, 8 am to 4 pm (8 h), 2 openings'],
      ['Mon, Mar 1, 8 am to 4 pm (8 h), Robin Vale'],
    ]);
    await confirm(create, fields);

    expect(await stored()).toMatchObject([
      { doctor_id: null, places: 2, status: 'open' },
      { doctor_id, places: 1, approved_at: NOW, is_published: true },
    ]);
  });

  test('a bar refuses one shift and leaves a day of a series open, and a warning is asked about', async () => {
    const { id: doctor_id } = await insertDoctor(db, { name: 'Ann Reyes', is_hidden: true });
    const busy = newShift({ doctor_id, day: '2027-03-13', publish: 'on' });

    expect((await ask(create, busy)).notes).toEqual(['Ann Reyes is hidden from the schedule.']);
    await confirm(create, busy);

    expect(await send(create, busy)).toEqual({ problem: expect.stringMatching(/^Clashes with /) });

    const series = saturdays({ doctor_id, from: '9', publish: 'on' });
    const preview = await ask(create, series);

    expect(preview).toMatchObject({
      question: 'Create and publish 3 shifts at Alder? This touches 1 doctor: Ann Reyes (2 shifts).',
      confirm: { label: 'Create and publish 3 shifts, 1 left open' },
    });
    expect(preview.table?.rows[0]).toEqual([
      'Sat, Mar 13, 9 am to 4 pm (7 h)',
      expect.stringMatching(/^Left open\. Clashes with /),
    ]);
    expect(await stored()).toHaveLength(1);

    await send(create, series, preview);
    expect(await stored()).toMatchObject([
      { doctor_id },
      { doctor_id },
      { doctor_id: null, status: 'open' },
      { doctor_id },
    ]);
  });

  test('a series for somebody who is no doctor makes nothing', async () => {
    expect(await send(create, saturdays({ doctor_id: 999_999 }))).toEqual({
      problem: 'That person is not an active doctor.',
    });
    expect(await stored()).toEqual([]);
  });

  test("is asked about if it overlaps its doctor's draft, as Assign is", async () => {
    const { id } = await insertDoctor(db, { name: 'Ann Reyes' });
    const later = newShift({ from: '2 pm', to: '8 pm' });
    const clash = "Overlaps Ann Reyes's draft, Mon, Mar 1, 8 am to 4 pm at Alder.";

    await send(create, newShift({ doctor_id: id }));
    expect((await ask(create, { ...later, doctor_id: id })).notes).toEqual([clash]);

    await send(create, later);
    const shift = writeShiftItem((await stored())[1]!);

    expect((await ask(command, { command: 'assign', doctor: id, shift })).notes).toEqual([clash]);
  });

  test('nothing is made or asked in the mode mirror', async () => {
    mode = 'mirror';

    expect(await send(create, saturdays())).toEqual({ problem: expect.stringContaining('read-only') });
  });
});

describe('an edit', () => {
  test('is asked only about what it changes', async () => {
    await send(create, newShift());
    await confirm(create, newShift({ day: '2027-02-10', to: '8 am' }));
    const past = (await stored())[0]!;

    expect((await ask(edit, editOf(past, { day: '2027-03-01', to: '16' }))).notes).toEqual([DUPLICATE]);
    expect((await ask(edit, editOf(past, { day: '2027-02-11' }))).notes).toEqual(['It is in the past.']);
    expect(await send(edit, editOf(past, { notes: 'Side door' }))).toBeUndefined();
  });

  test('that is stale and doubtful too asks each question once', async () => {
    await send(create, newShift());
    const shift = (await stored())[0]!;
    await send(edit, editOf(shift, { needs_dea: 'on' }));

    const mine = editOf(shift, { to: '6 am' });
    const versions = await send(edit, mine);
    expect(versions).toMatchObject({ insist: { label: 'Save mine anyway' } });

    await send(edit, mine, await ask(edit, mine, versions));
    expect(await storedHours()).toEqual(['Mon, Mar 1, 8 am to 6 am Tue']);
    expect(await stored()).toMatchObject([{ needs_dea: true }]);
  });

  test('cannot require DEA of a doctor who has none, and can lift the need', async () => {
    const { id: doctor_id } = await insertDoctor(db, { name: 'Ann Reyes' });
    await send(create, newShift({ doctor_id }));
    await send(create, newShift({ day: '2027-03-02', needs_dea: 'on' }));
    const [hers, open] = await stored();

    expect(await send(edit, editOf(hers!, { needs_dea: 'on' }))).toEqual({
      problem: 'Ann Reyes has no DEA registration on file.',
    });

    expect(open?.needs_dea).toBe(true);
    await send(edit, editOf(open!, { needs_dea: undefined }));
    expect(await stored()).toMatchObject([{ needs_dea: false }, { needs_dea: false }]);
  });

  test("of the following shifts keeps each one's wall clock across a clock change, and its own notes", async () => {
    await confirm(create, saturdays({ until: '2027-03-27' }));
    await send(edit, editOf((await stored())[2]!, { notes: 'Side door', to: '5 pm' }));

    const fields = editOf((await stored())[1]!, { scope: 'following', day: '2027-03-14', from: '9' });

    expect(await confirm(edit, fields)).toMatchObject({ done: 'Done for 3 of 3.' });
    expect(await storedHours()).toEqual([
      'Sat, Mar 6, 8 am to 4 pm',
      'Sun, Mar 14, 9 am to 4 pm',
      'Sun, Mar 21, 9 am to 5 pm',
      'Sun, Mar 28, 9 am to 4 pm',
    ]);
    expect((await stored()).map(({ notes }) => notes)).toEqual(['', '', 'Side door', '']);
  });

  test('of the following shifts moves them once, though it is sent twice and insisted on', async () => {
    await confirm(create, saturdays());
    const fields = editOf((await stored())[0]!, { day: '2027-03-07', scope: 'following' });
    await confirm(edit, fields);

    expect(await send(edit, fields, await send(edit, fields))).toEqual({
      problem: expect.stringContaining('has moved to another day since you opened it'),
    });
    expect((await stored()).map(({ starts_on }) => starts_on.slice(-2))).toEqual(['07', '14', '21']);
  });

  test('of the following shifts leaves out a time that the clocks skip', async () => {
    await confirm(create, saturdays({ weekdays: 7 }));

    const fields = editOf((await stored())[0]!, { scope: 'following', from: '2:30' });

    expect((await ask(edit, fields)).table?.rows).toEqual([
      ['Sun, Mar 7, 8 am to 4 pm at Alder\nBecomes Sun, Mar 7, 2:30 am to 4 pm (13 h 30 min)', ''],
      ['Sun, Mar 14, 8 am to 4 pm at Alder', expect.stringMatching(/^Left out\. .* clocks skip/)],
    ]);
  });
});

describe('a command', () => {
  async function staffedSaturdays() {
    const ann = await insertDoctor(db, { name: 'Ann Reyes' });
    await confirm(create, saturdays({ doctor_id: ann.id, publish: 'on' }));

    return (await stored()).map(writeShiftItem);
  }

  test.each([
    [{ command: 'cancel' }, 'Cancel', true],
    [{ command: 'unassign' }, 'Unassign', true],
    [{ command: 'unpublish' }, 'Unpublish', true],
    [{ command: 'set_status', status: 'open', reason: 'Why not' }, 'Set the status of', false],
  ])('%j on several says how many and whose, and changes nothing', async (fields, verb, isDestructive) => {
    const shift = await staffedSaturdays();
    const countTraces = () =>
      Promise.all(
        (['audits', 'outbox'] as const).map((table) => db.selectFrom(table).select('id').execute()),
      );
    const traces = await countTraces();

    expect(await ask(command, { ...fields, shift, warned: 'yes' })).toMatchObject({
      question: `${verb} 3 shifts? This touches 1 doctor: Ann Reyes (3 shifts).`,
      confirm: { label: `${verb} 3 shifts`, isDestructive },
    });
    expect(await countTraces()).toEqual(traces);
  });

  test('tells namesakes apart', async () => {
    const one = await insertDoctor(db, { name: 'Sarah Kim', email: 'one@example.com' });
    const two = await insertDoctor(db, { name: 'Sarah Kim', email: 'two@example.com' });
    const [first, second] = ['Sarah Kim (one@example.com)', 'Sarah Kim (two@example.com)'];

    expect((await ask(create, saturdays({ doctor_id: one.id }))).question).toContain(first);
    await confirm(create, saturdays({ doctor_id: one.id }));
    const shift = (await stored()).map(writeShiftItem);

    expect((await ask(command, { command: 'assign', doctor: two.id, shift })).question).toBe(
      `Assign 3 shifts to ${second}? This touches 2 doctors: ${first} (3 shifts) and ${second} (3 shifts).`,
    );
    expect(
      (await ask(command, { command: 'cancel', shift: shift[0], scope: 'following' })).question,
    ).toContain(first);
  });

  test('asks again if a shift has changed since, and then leaves that one out', async () => {
    const fields = { command: 'cancel', shift: await staffedSaturdays() };
    const first = await ask(command, fields);

    await send(edit, editOf((await stored())[0]!, { notes: 'Theirs' }));

    const second = await ask(command, fields, first);
    expect(second.question).toMatch(/^Cancel 2 shifts\?/);

    expect(await send(command, fields, second)).toMatchObject({ problem: 'Done for 2 of 3.' });
    expect((await stored()).map(({ cancelled_at }) => cancelled_at)).toEqual([null, NOW, NOW]);
  });

  test.each([
    [undefined, NOW],
    ['on', null],
  ])(
    'Assign names who loses shifts and warns first. Second approval: %s',
    async (second_approval, approved_at) => {
      const { id: doctor } = await insertDoctor(db, { name: 'Ben Cho', is_hidden: true });
      const fields = { command: 'assign', doctor, second_approval, shift: await staffedSaturdays() };

      expect(await ask(command, fields)).toMatchObject({
        question:
          'Assign 3 shifts to Ben Cho? This touches 2 doctors: Ann Reyes (3 shifts) and Ben Cho (3 shifts).',
        notes: ['3 shifts: Ann Reyes loses it.', '3 shifts: Ben Cho is hidden from the schedule.'],
      });

      await confirm(command, fields);
      expect(await stored()).toMatchObject(Array(3).fill({ doctor_id: doctor, approved_at }));
    },
  );

  test('warns of the requests that it would end, on ticked shifts and on the following ones', async () => {
    const shift = await staffedSaturdays();
    await insertOffer((await stored())[2]!);

    const warning = "1 shift: This ends Ann Reyes's pending offer. The doctors are told.";

    expect((await ask(command, { command: 'unassign', shift })).notes).toEqual([warning]);
    expect((await ask(command, { command: 'cancel', shift: shift[0], scope: 'following' })).notes).toEqual([
      warning,
    ]);
    expect((await ask(command, { command: 'cancel', shift: shift[2] })).notes).toHaveLength(1);
  });

  test('does not deadlock with another change to the requests that it ends', async () => {
    const fields = { command: 'cancel', shift: await staffedSaturdays() };
    const [first, second] = await stored();
    const [older, newer] = [await insertOffer(second!), await insertOffer(first!)];
    const preview = await ask(command, fields);

    const { cancelling } = await asSystem(db, async (tx) => {
      const lockRequest = ({ id }: { id: number }) =>
        sql`select from requests where id = ${id} for update`.execute(tx);
      const blocked = sql`select from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid))`;

      await lockRequest(older);
      const cancelling = send(command, fields, preview);

      await expect.poll(async () => (await blocked.execute(tx)).rows, { timeout: 20_000 }).toHaveLength(1);
      await lockRequest(newer);

      return { cancelling };
    });

    expect(await cancelling).toMatchObject({ done: 'Done for 3 of 3.' });
  });

  test('Cancel reaches the following shifts only when told to, and only after a preview', async () => {
    const [first, second] = await staffedSaturdays();
    const statuses = async () => (await stored()).map(({ status }) => status === 'cancelled');

    await confirm(command, { command: 'cancel', shift: second, scope: 'following', warned: 'yes' });
    expect(await statuses()).toEqual([false, true, true]);

    expect(await send(command, { command: 'cancel', shift: first, scope: 'one' })).toEqual({ done: 'Done.' });
  });
});

test('a drop in the grid ends a pending request only after a yes that named it', async () => {
  const { id: doctor_id } = await insertDoctor(db, { name: 'Ann Reyes' });
  await send(create, newShift({ doctor_id, publish: 'on' }));

  const shift = (await stored())[0]!;
  const reopen = async (earlier: object = {}) =>
    grid.drop(
      formOf({
        ...earlier,
        shift: writeShiftItem(shift),
        view: 'doctors',
        row: 'open',
        day: shift.starts_on,
      }),
    );

  const beforeOffer = await reopen();
  const { id } = await insertOffer(shift);
  const readState = () => db.selectFrom('requests').select('state').where('id', '=', id).executeTakeFirst();

  const question = await reopen(beforeOffer);

  expect(question).toMatchObject({
    warnings: [
      'This takes a published shift from Ann Reyes, who is told.',
      "This ends Ann Reyes's pending offer. The doctors are told.",
    ],
  });
  expect(await readState()).toEqual({ state: 'pending' });

  expect(await reopen(question)).toEqual({ movedId: shift.id });
  expect(await readState()).toEqual({ state: 'expired' });
});

test('Publish week asks nothing when a rule bars every draft', async () => {
  const { id: doctor_id } = await insertDoctor(db);
  await send(create, newShift({ doctor_id, day: '2027-06-07' }));
  await db.updateTable('people').set({ is_active: false }).where('id', '=', doctor_id).execute();

  expect(await send(grid.publish, { view: 'doctors', from: '2027-06-07' })).toMatchObject({
    problem: 'A rule bars every draft, so none can be published.',
  });
});

describe('a hospital manager', () => {
  test("is asked about a series and its duplicates, and learns nothing of a draft's doctor", async () => {
    const { id: doctor_id } = await insertDoctor(db, { name: 'Ann Reyes' });
    await send(create, newShift({ doctor_id, day: '2027-03-06' }));
    await becomeManager();

    const preview = await ask(manager.request, saturdays());

    expect(preview).toMatchObject({
      question: 'Request 3 shifts at Alder?',
      notes: [`1 shift: ${DUPLICATE}`],
    });
    expect(JSON.stringify(preview)).not.toContain('Reyes');
  });

  test("learns nothing of another hospital's shifts", async () => {
    await send(create, newShift());
    viewer = await insertDoctor(db, { is_doctor: false, managed_hospital_ids: [hospital_id + 1000] });

    expect(await send(manager.request, newShift())).toEqual({
      problem: 'That is not one of your hospitals.',
    });
  });

  test('who asks for more places at new hours has made no duplicate', async () => {
    await send(create, newShift({ publish: 'on' }));
    await becomeManager();

    expect(await send(manager.edit, editOf((await stored())[0]!, { from: '9', places: 3 }))).toBeUndefined();
    expect(await stored()).toMatchObject([{ places: 1 }, { places: 2, is_published: false }]);
  });

  test('edits one shift at a time, and cannot lift its need for DEA', async () => {
    await confirm(create, saturdays({ needs_dea: 'on' }));
    await becomeManager();

    await confirm(
      manager.edit,
      editOf((await stored())[0]!, { scope: 'following', to: '6 am', needs_dea: undefined }),
    );

    expect((await stored()).map((shift) => [whenWords(shift).length, shift.needs_dea])).toEqual([
      ['22 h', true],
      ['8 h', true],
      ['8 h', true],
    ]);
  });
});
