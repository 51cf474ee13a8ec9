import { expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { Shift } from '@/demo/wiw/records';
import { DAY } from '@/lib/time/spans';
import { aCompany } from '@/tests/support/fixtures';

const EDITS: [string, (shift: Shift) => Partial<Shift>][] = [
  ['moved', ({ start_time, end_time }) => ({ start_time: start_time + DAY, end_time: end_time + DAY })],
  ['unpublished', () => ({ published: false })],
];

test.each(EDITS)(
  'a doctor is not refused a place that she got, when the offer was %s on the way',
  async (_, edit) => {
    const { account, scan, take, wiw } = await aCompany();
    const doctor = addUser(account);
    const shift = addShift(account, { instances: 2 });
    await scan();

    const assignment = wiw.faults.hold({ path: /assign$/, when: 'before' });
    const taking = take(doctor, shift);
    await assignment.reached;
    wiw.office.editShift(shift.id, edit(shift));
    assignment.release();

    const result = await taking;
    const hasPlace = account.shifts.some((row) => row.user_id === doctor.id);

    expect(result).toMatchObject({ outcome: hasPlace ? 'taken' : 'refused' });
  },
);

test('a doctor is not refused a place that she got, when the list that is read back is wrongly empty', async () => {
  const { account, scan, take, wiw } = await aCompany();
  const doctor = addUser(account);
  const shift = addShift(account, { instances: 2 });
  await scan();

  wiw.faults.inject({ kind: 'apply-then-500', path: /assign$/ });
  wiw.faults.inject({ kind: 'empty-list', path: '/2/shifts', skip: 1 });
  const result = await take(doctor, shift);

  expect(account.shifts.map((row) => row.user_id)).toContain(doctor.id);
  expect(result).not.toMatchObject({ outcome: 'refused' });
});
