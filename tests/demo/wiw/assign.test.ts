import { expect, it } from 'vitest';
import { addShift, addTimeOff } from '@/demo/wiw/builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import type { Shift } from '@/demo/wiw/records';
import { connect } from '../connect';

async function withShift(quirks: Partial<Quirks>, fields: Partial<Shift> = {}) {
  const wiw = await connect(quirks);
  const shift = addShift(wiw.account, fields);

  const assign = (...users: { id: number }[]) =>
    wiw.send('POST', `/2/shifts/${shift.id}/assign`, { user_ids: users.map(({ id }) => String(id)) });

  return { ...wiw, shift, assign };
}

it.each(['open', 'assigned'] as const)(
  'gives one place of three, and the %s row keeps the id',
  async (keeper) => {
    const { account, shift, doctor, assign } = await withShift({ splitKeepsId: keeper }, { instances: 3 });

    const { shifts } = (await assign(doctor)).body;

    expect(shifts).toMatchObject([{ user_id: doctor.id, instances: 1, is_open: false }]);
    expect(shifts[0].id === shift.id).toBe(keeper === 'assigned');
    expect(account.shifts.filter((row) => row.user_id === 0)).toMatchObject([{ instances: 2 }]);
  },
);

it.each([false, true])('gives the last place when lastPlaceGetsNewId is %s', async (lastPlaceGetsNewId) => {
  const { account, shift, doctor, assign, send } = await withShift({ lastPlaceGetsNewId });

  await assign(doctor);

  expect(account.shifts).toMatchObject([{ user_id: doctor.id }]);
  expect((await send('GET', `/2/shifts/${shift.id}`)).status).toBe(lastPlaceGetsNewId ? 404 : 200);
});

it.each([DEFAULT_QUIRKS, CONTRARY_QUIRKS])(
  'gives several places at once, but never too many',
  async (quirks) => {
    const { account, doctor, colleague, assign } = await withShift(quirks, { instances: 2 });

    expect((await assign(doctor, colleague, doctor)).status).toBe(400);
    await assign(doctor, colleague);

    expect(account.shifts.map((row) => row.user_id).sort()).toEqual([doctor.id, colleague.id]);
  },
);

it('can answer with the open remainder first', async () => {
  const { doctor, assign } = await withShift({ assignAnswersWithRemainder: true }, { instances: 2 });

  expect((await assign(doctor)).body.shifts).toMatchObject([{ user_id: 0 }, { user_id: doctor.id }]);
});

it.each([
  ['refuse', 400, 'colleague'],
  ['ignore', 200, 'colleague'],
  ['steal', 200, 'doctor'],
] as const)('can %s when the shift is taken', async (assignWhenTaken, status, holder) => {
  const wiw = await withShift({ assignWhenTaken });
  wiw.simulator.office.take(wiw.shift.id, wiw.colleague.id);

  expect((await wiw.assign(wiw.doctor)).status).toBe(status);
  expect(wiw.shift.user_id).toBe(wiw[holder].id);
});

it.each([
  [false, 200],
  [true, 400],
])(
  'assigns a doctor who is away when assignChecksEligibility is %s',
  async (assignChecksEligibility, status) => {
    const { account, shift, doctor, assign } = await withShift({ assignChecksEligibility });
    addTimeOff(account, { user_id: doctor.id, start_time: shift.start_time });

    expect((await assign(doctor)).status).toBe(status);
  },
);

it.each([
  [{}, 1, 'old'],
  [{}, 2, 'old'],
  [{ splitCopiesNotice: false }, 2, 'none'],
  [{ handoverClearsNotice: true }, 1, 'none'],
  [{ assignNotifies: true }, 1, 'new'],
])('with %o and %i places, leaves the doctor with notice: %s', async (quirks, instances, expected) => {
  const { account, doctor, assign } = await withShift(quirks, { instances, notified_at: 1000 });

  await assign(doctor);

  const { notified_at } = account.shifts.find((row) => row.user_id === doctor.id)!;
  expect(notified_at).toEqual({ old: 1000, none: null, new: expect.toSatisfy((at) => at > 1000) }[expected]);
});

it.each([
  [false, [1, 1]],
  [true, [2]],
])('unassigns when releaseMergesPlaces is %s', async (releaseMergesPlaces, places) => {
  const { simulator, account, shift, doctor, send } = await withShift(
    { releaseMergesPlaces },
    { instances: 2 },
  );
  const taken = simulator.office.take(shift.id, doctor.id);

  await send('POST', '/2/shifts/unassign', { shift_ids: [taken.id] });

  expect(account.shifts).toMatchObject(places.map((instances) => ({ instances, user_id: 0 })));
});

it('approves the request of a shift that needs one', async () => {
  const { simulator, shift, doctor, assign } = await withShift({});
  simulator.office.editShift(shift.id, { requires_openshift_approval: true });

  expect((await assign(doctor)).body.openshiftapprovalrequests).toMatchObject([
    { shift_id: shift.id, status: 1 },
  ]);
});
