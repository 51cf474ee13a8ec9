import { describe, expect, it } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { DAY } from '@/demo/wiw/durations';
import { APPROVAL_STATUS } from '@/demo/wiw/planning-records';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { connect, idsOf } from '../connect';

const BY_REQUEST = { requires_openshift_approval: true };

describe.each([
  ['default', DEFAULT_QUIRKS],
  ['contrary', CONTRARY_QUIRKS],
])('bids, with the %s quirks', (_name, quirks) => {
  it('open when approval is switched on, and are cancelled when it is switched off', async () => {
    const { simulator, account, doctor, send } = await connect(quirks);
    const { id } = addShift(account);
    expect(() => simulator.office.bid(id, doctor.id)).toThrow('takes no bids');

    await send('PUT', `/2/shifts/${id}`, BY_REQUEST);
    const request = simulator.office.bid(id, doctor.id);
    expect(request).toMatchObject({ status: 0, shift_id: id, user_requests: [{ user_id: doctor.id }] });

    await send('PUT', `/2/shifts/${id}`, { requires_openshift_approval: false });
    expect(request.status).toBe(APPROVAL_STATUS.cancelled);
  });

  it('are settled by assigning, and start afresh after a release', async () => {
    const { simulator, account, doctor, colleague, send } = await connect(quirks);
    const { office } = simulator;
    const { id } = addShift(account, BY_REQUEST);
    const first = office.bid(id, doctor.id);

    const { body } = await send('POST', `/2/shifts/${id}/assign`, { user_ids: [doctor.id] });
    expect(first.status).toBe(APPROVAL_STATUS.approved);

    const second = office.bid(office.release(body.shifts[0].id).id, colleague.id);
    expect(second).toMatchObject({ status: 0, user_requests: [{ user_id: colleague.id }] });
  });

  it('stay with the places that are still open, also when another is released', async () => {
    const { simulator, account, doctor, colleague } = await connect(quirks);
    const { office } = simulator;
    const { id } = addShift(account, { ...BY_REQUEST, instances: 2 });
    const request = office.bid(id, colleague.id);

    const held = office.take(id, doctor.id);
    const rest = account.shifts.find((shift) => shift.user_id === 0)!;
    const released = office.release(held.id);

    expect(request).toMatchObject({ status: 0, shift_id: rest.id });
    expect(office.bid(released.id, doctor.id).shift_id).toBe(released.id);
  });
});

it('keeps a withdrawn bid beside a later one', async () => {
  const { simulator, account, doctor } = await connect();
  const { id } = addShift(account, BY_REQUEST);

  simulator.office.bid(id, doctor.id);
  simulator.office.withdrawBid(id, doctor.id);
  const { user_requests } = simulator.office.bid(id, doctor.id);

  expect(user_requests.map(({ deleted_at }) => deleted_at)).toEqual([expect.any(Number), null]);
});

it('gives a dropped shift to one of those asked', async () => {
  const { simulator, account, doctor, colleague, get } = await connect();
  const shift = addShift(account, { user_id: doctor.id });
  const { id } = simulator.office.drop(shift.id, [colleague.id]);

  expect((await get('/2/swaps')).swaps).toMatchObject([
    { type: 2, status: 0, statuses: [{ user_id: colleague.id, shift_id: 0, status: 0, user_status: 0 }] },
  ]);
  expect(() => simulator.office.completeSwap(id, addUser(account).id)).toThrow('does not name');

  expect(simulator.office.completeSwap(id, colleague.id)).toMatchObject({
    status: 3,
    accepted_id: colleague.id,
  });
  expect(shift.user_id).toBe(colleague.id);
});

it('exchanges the shifts of a swap, unless it was cancelled', async () => {
  const { simulator, account, doctor, colleague } = await connect();
  const { office } = simulator;
  const own = addShift(account, { user_id: doctor.id });
  const wanted = addShift(account, { user_id: colleague.id, start_time: own.start_time + DAY });

  const cancelled = office.cancelSwap(office.proposeSwap(own.id, [wanted.id]).id);
  expect(() => office.completeSwap(cancelled.id, wanted.id)).toThrow('closed');

  const swap = office.completeSwap(office.proposeSwap(own.id, [wanted.id]).id, wanted.id);
  expect(swap).toMatchObject({
    type: 1,
    status: 3,
    statuses: [{ user_id: colleague.id, shift_id: wanted.id }],
  });
  expect([own.user_id, wanted.user_id]).toEqual([colleague.id, doctor.id]);
});

it('serves a swap that was saved without its recipients', async () => {
  const { simulator, account, doctor, colleague, get } = await connect();
  const swap = simulator.office.drop(addShift(account, { user_id: doctor.id }).id, [colleague.id]);
  delete swap.statuses;

  expect((await get('/2/swaps')).swaps).toMatchObject([{ id: swap.id, statuses: [] }]);
});

it('lists availability until it is deleted', async () => {
  const { simulator, doctor, get } = await connect();
  const list = async () =>
    idsOf((await get('/2/availabilityevents', { include_all: 'true' })).availabilityevents);

  const { id } = simulator.office.addAvailability({ user_id: doctor.id });
  expect(await list()).toEqual([id]);

  simulator.office.deleteAvailability(id);
  expect(await list()).toEqual([]);
});
