import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SYSTEM } from '@/db/transact';
import { recalculateShifts } from '@/lib/shifts/recalculate';
import type { ShiftFacts } from '@/lib/shifts/save';
import { computeShiftVersion, computeStatus, isPending } from '@/lib/shifts/status';
import { after, before, DAY, MINUTE } from '@/lib/time/spans';
import { aDatabase } from '@/tests/support/fixtures';
import { auditsOf, insertDoctor, insertShifts, shiftFacts } from '@/tests/support/records';

const NOW = new Date('2027-03-09T12:00Z');
const FILLED = shiftFacts({ starts_at: NOW, doctor_id: 1, approved_at: NOW });

/** In order of precedence. */
const RULES: [condition: string, facts: Partial<ShiftFacts>, version1: string, version2: string][] = [
  ['set by an admin', { manual_status: 'completed' }, 'completed', 'completed'],
  ['cancelled', { cancelled_at: NOW }, 'cancelled', 'cancelled'],
  ['not published', { is_published: false }, 'new', 'new'],
  ['no doctor', { doctor_id: null }, 'open', 'open'],
  ['not approved', { approved_at: null }, 'in_review', 'assigned'],
  ['clocked out', { clocked_out_at: NOW }, 'filled', 'completed'],
  ['clocked in', { clocked_in_at: NOW }, 'filled', 'in_progress'],
  ['the end has passed', { ends_at: before(NOW, 1) }, 'filled', 'no_show'],
  ['otherwise', {}, 'filled', 'filled'],
];

function statusesOf(...facts: Partial<ShiftFacts>[]) {
  return [1, 2].map((shift_version) =>
    computeStatus(Object.assign({ ...FILLED, shift_version }, ...facts), NOW),
  );
}

test.each(RULES)('%s', (_, facts, ...statuses) => {
  expect(statusesOf(facts)).toEqual(statuses);
});

test('of any conditions that hold together, the first wins', () => {
  const firstWins = fc.property(fc.subarray(RULES, { minLength: 1 }), (rules) => {
    expect(statusesOf(...rules.map(([, facts]) => facts))).toEqual(rules[0]?.slice(2));
  });

  fc.assert(firstWins, { seed: 1, numRuns: 1000 });
});

test('only a shift that starts before the cutover is of version 1', () => {
  expect([
    computeShiftVersion(before(NOW, 1), NOW),
    computeShiftVersion(NOW, NOW),
    computeShiftVersion(NOW, null),
  ]).toEqual([1, 2, 2]);
});

test('a shift is pending for five minutes after it is created or assigned', () => {
  for (const shift of [
    { created_at: NOW, assigned_at: null },
    { created_at: new Date(0), assigned_at: NOW },
  ]) {
    expect([4.9, 5.1].map((minutes) => isPending(shift, after(NOW, minutes * MINUTE)))).toEqual([
      true,
      false,
    ]);
  }
});

test('a recalculation goes through every batch and writes only what differs', async () => {
  const { db } = await aDatabase();
  const worked = { doctor_id: (await insertDoctor(db)).id, approved_at: NOW, starts_at: NOW };
  const ids = await insertShifts(db, [worked, ...Array(5000).fill({}), worked], NOW);
  const onProgress = vi.fn();
  const recalculate = () =>
    recalculateShifts(db, { actor: SYSTEM, source: 'command' }, { now: after(NOW, DAY), onProgress });

  expect(await recalculate()).toEqual({ checked: 5002, changed: 2 });
  expect(onProgress.mock.calls.length, 'The shifts must fill more than one batch').toBeGreaterThan(1);
  expect(await recalculate()).toEqual({ checked: 5002, changed: 0 });

  const updates = (await auditsOf(db, 'shifts')).filter((row) => row.event === 'updated');
  expect(updates.map((row) => [row.record_id, row.new_values])).toEqual([
    [ids[0], { status: 'no_show' }],
    [ids.at(-1), { status: 'no_show' }],
  ]);
});
