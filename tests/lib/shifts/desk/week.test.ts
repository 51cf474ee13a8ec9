import { expect, test } from 'vitest';
import { matchesDeskFilters } from '@/lib/shifts/desk/filters';
import { listWeekShifts, MOST_IN_A_DAY } from '@/lib/shifts/desk/week';
import { aDatabase } from '@/tests/support/fixtures';
import { insertShift } from '@/tests/support/records';

test('a busy day of the week keeps its first shifts, and crowds out no other day', async () => {
  const { db } = await aDatabase();
  const startingAt = async (text: string) => (await insertShift(db, { starts_at: new Date(text) })).id;

  const busy = [];
  for (let minute = 30; minute > 10; minute -= 1) busy.unshift(await startingAt(`2100-03-09T14:${minute}Z`));
  const quiet = await startingAt('2100-03-11T14:00Z');

  const week = await listWeekShifts(db, matchesDeskFilters({ from: '2100-03-08', to: '2100-03-14' }));

  expect(week.shifts.map(({ id }) => id)).toEqual([...busy.slice(0, MOST_IN_A_DAY), quiet]);
  expect(Object.fromEntries(week.totals)).toEqual({ '2100-03-09': 20, '2100-03-11': 1 });
});
