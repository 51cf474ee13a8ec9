import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Db } from '@/db/client';
import type { Person } from '@/lib/people/person';
import { COMMAND_NAMES, COMMANDS, type CommandName } from '@/lib/shifts/desk/commands';
import { stampShift, type Target } from '@/lib/shifts/moves/move';
import type { ShiftFacts } from '@/lib/shifts/save';
import { getShift } from '@/lib/shifts/shift';
import { createDatabase } from '@/tests/support/database';
import { actingAs, insertAdmin, outcomeOf, planIn } from '@/tests/support/office';
import { insertDoctor, insertShift } from '@/tests/support/records';

let db: Db;
let drop: () => Promise<void>;
let admin: Person;
let ann: Person;
let ben: Person;
let day = 1;

beforeAll(async () => {
  ({ db, drop } = await createDatabase());
  [admin, ann, ben] = [await insertAdmin(db), await insertDoctor(db), await insertDoctor(db)];
});
afterAll(() => drop());

const AT = new Date('2026-01-05T12:00:00Z');

const STATES = {
  draft: () => ({ is_published: false }),
  pencilled: () => ({ is_published: false, doctor_id: ann.id }),
  open: () => ({}),
  assigned: () => ({ doctor_id: ann.id }),
  filled: () => ({ doctor_id: ann.id, approved_at: AT }),
  worked: () => ({ doctor_id: ann.id, approved_at: AT, clocked_in_at: AT }),
  overruled: () => ({ doctor_id: ann.id, manual_status: 'completed' }),
  cancelled: () => ({ cancelled_at: AT }),
} satisfies Record<string, () => Partial<ShiftFacts>>;

type State = keyof typeof STATES;

/** The status afterwards, or "no:" and the refusal, from each state in the order above. */
const MOVES: Record<CommandName, string> = {
  publish: `open assigned no:already_published no:already_published
    no:already_published no:already_published no:already_published no:cancelled`,
  unpublish: 'no:not_published no:not_published new new new no:worked completed no:cancelled',
  assign: 'new new assigned assigned assigned no:worked completed no:cancelled',
  unassign: 'no:no_doctor new no:no_doctor open open no:worked completed no:cancelled',
  approve: `no:no_doctor no:not_published no:no_doctor filled
    no:already_approved no:already_approved completed no:cancelled`,
  mark_by_request: 'new new open assigned filled in_progress completed no:cancelled',
  clear_by_request: `${'no:not_by_request '.repeat(7)}no:cancelled`,
  cancel: 'cancelled cancelled cancelled cancelled cancelled no:worked cancelled no:cancelled',
  set_status: 'no_show no_show no_show no_show no_show no_show no_show no:cancelled',
  clear_status: `no:no_manual_status no:no_manual_status no:no_manual_status no:no_manual_status
    no:no_manual_status no:no_manual_status assigned no:no_manual_status`,
};

function aShift(facts: Partial<ShiftFacts>) {
  day += 1;

  return insertShift(db, { ...planIn(day), ...facts });
}

function run(
  name: CommandName,
  target: Target,
  { as = actingAs(db, admin), reason = 'Asked by phone' } = {},
) {
  return as((tx, acting) =>
    COMMANDS[name](tx, acting, target, { doctorId: ben.id, status: 'no_show', reason }),
  );
}

function activityOf({ id }: Target) {
  return db.selectFrom('shift_activity').selectAll().where('shift_id', '=', id).orderBy('id').execute();
}

describe.each(COMMAND_NAMES)('%s', (name) => {
  test('is done and put down to the admin where it is legal, and changes nothing where it is not', async () => {
    const expected = MOVES[name].split(/\s+/);

    for (const [index, state] of (Object.keys(STATES) as State[]).entries()) {
      const shift = await aShift(STATES[state]());

      const outcome = outcomeOf(await run(name, { id: shift.id, stamp: stampShift(shift) }));
      const [after, activity] = [await getShift(db, shift.id), await activityOf(shift)];

      expect.soft(outcome === 'done' ? after.status : `no:${outcome}`, state).toBe(expected[index]);

      if (outcome !== 'done') expect([after, activity], state).toEqual([shift, []]);
      else
        expect(activity, state).toMatchObject([{ verb: name, actor_id: admin.id, actor_name: admin.name }]);
    }
  });

  test('is refused in mirror mode, on no shift, on a stale page and during a take', async () => {
    const shift = await aShift({});
    const stale = { id: shift.id, stamp: stampShift({ ...shift, notes: 'As another tab had it' }) };

    expect(outcomeOf(await run(name, shift, { as: actingAs(db, admin, 'mirror') }))).toBe('read_only');
    expect(outcomeOf(await run(name, { id: 999_999 }))).toBe('gone');
    expect(outcomeOf(await run(name, stale))).toBe('changed');

    await db.insertInto('takes').values({ shift_id: shift.id, doctor_id: ann.id, check_at: AT }).execute();
    expect(outcomeOf(await run(name, shift))).toBe('busy');
  });
});

test('a status is set and cleared only with a reason, which is kept', async () => {
  const shift = await aShift({});

  for (const name of ['set_status', 'clear_status'] as const) {
    expect(outcomeOf(await run(name, shift, { reason: '' }))).toBe('needs_reason');
    await run(name, shift, { reason: `Why ${name}` });
  }

  expect(await activityOf(shift)).toMatchObject([
    { reason: 'Why set_status' },
    { reason: 'Why clear_status' },
  ]);
});

test('the activity names the doctor who came or went', async () => {
  const shift = await aShift({});
  await run('assign', shift);
  await run('unassign', shift);

  expect(await activityOf(shift)).toMatchObject([
    { verb: 'assign', doctor_id: ben.id, actor_id: admin.id },
    { verb: 'unassign', doctor_id: ben.id, actor_id: admin.id },
  ]);
});

test('of two admins who act on the same page at once, one is told that it has changed', async () => {
  const shift = await aShift({});
  const target = { id: shift.id, stamp: stampShift(shift) };

  const results = await Promise.all([run('assign', target), run('cancel', target)]);

  expect(results.map(outcomeOf).filter((outcome) => outcome === 'done')).toHaveLength(1);
  expect(await activityOf(shift)).toHaveLength(1);
});

test('alone, Locum queues nothing for When I Work', async () => {
  await run('assign', await aShift({}));

  expect(await db.selectFrom('outbox').selectAll().where('channel', '=', 'push').execute()).toEqual([]);
});
