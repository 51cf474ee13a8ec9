import { expect, it, vi } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { DAY } from '@/demo/wiw/durations';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { ROLE } from '@/demo/wiw/records';
import { connect, iso } from '../connect';

const HOURS = { start_time: '2030-03-01T13:00:00Z', end_time: 'Fri, 01 Mar 2030 17:00:00 -0500' };

it.each([
  ['default', DEFAULT_QUIRKS, { break_time: 0.5, notified_at: null }, 'shifts'],
  ['contrary', CONTRARY_QUIRKS, { break_time: 0, notified_at: expect.any(Number) }, 'success'],
])('creates, updates, publishes and deletes under the %s quirks', async (_, quirks, expected, answerKey) => {
  const onChange = vi.fn();
  const { account, region, send } = await connect(quirks, onChange);

  const { shift } = (await send('POST', '/2/shifts', { ...HOURS, location_id: region.id, break_time: 0.5 }))
    .body;
  expect(account.shifts).toMatchObject([{ id: shift.id, published: false, site_id: 0 }]);

  await send('PUT', `/2/shifts/${shift.id}`, { notes: 'Side door' });
  expect((await send('POST', '/2/shifts/publish', { ids: [shift.id] })).body).toHaveProperty(answerKey);
  expect(account.shifts).toMatchObject([{ notes: 'Side door', published: true, ...expected }]);

  expect((await send('DELETE', `/2/shifts/${shift.id}`)).body).toEqual({
    success: true,
    deleted: [shift.id],
  });
  expect(account.shifts).toEqual([]);
  expect(onChange).toHaveBeenCalled();
});

it('keeps a planned break that is sent with its id, and no other', async () => {
  const { account, send } = await connect();
  const shift = addShift(account);
  const update = async (breaks: object[]) =>
    (await send('PUT', `/2/shifts/${shift.id}`, { breaks })).body.shift;

  const timed = { length: 900, paid: true, start_time: iso(shift.start_time) };
  const [paid, unpaid] = (await update([timed, { length: 1800 }])).breaks;
  const updated = await update([paid, { length: 3600 }]);

  expect(updated).toMatchObject({ break_time: 1, breaks: [paid, { length: 3600, start_time: null }] });
  expect(updated.breaks[1].id).not.toBe(unpaid.id);
  expect(await update([{ ...timed, start_time: iso(shift.end_time) }])).toBeUndefined();
});

it('lists as eligible only those with every tag, and shows no tags', async () => {
  const { account, doctor, colleague, get } = await connect();
  const shift = addShift(account, { tags: ['surgery', 'dea'] });
  doctor.tags = ['dea', 'surgery'];
  colleague.tags = ['dea'];

  const answer = await get('/2/shifts/eligible', { id: String(shift.id) });

  expect(answer.users).toMatchObject([{ id: doctor.id }]);
  expect(JSON.stringify([answer, await get(`/2/shifts/${shift.id}`)])).not.toContain('surgery');
});

it('lists the eligible without going through all history for each user', async () => {
  const { account, doctor, colleague, get } = await connect();
  const shift = addShift(account);
  addShift(account, { user_id: colleague.id, start_time: shift.start_time });
  for (let count = 0; count < 50; count += 1) addUser(account);

  const old = addShift(account, { start_time: shift.start_time - 30 * DAY });
  const readHolder = vi.fn(() => doctor.id);
  Object.defineProperty(old, 'user_id', { get: readHolder });

  const { users } = await get('/2/shifts/eligible', { id: String(shift.id) });
  const ids = users.map(({ id }: { id: number }) => id);

  expect(ids).toContain(doctor.id);
  expect(ids).not.toContain(colleague.id);
  expect(readHolder.mock.calls.length).toBeLessThan(2);
});

it('notifies and unpublishes', async () => {
  const { account, send } = await connect();
  const shift = addShift(account);

  await send('POST', `/2/shifts/notify/${shift.id}`);
  await send('POST', '/2/shifts/unpublish', { ids: [shift.id] });

  expect(shift).toMatchObject({ notified_at: expect.any(Number), published: false, published_date: null });
});

it('refuses bad shifts, and writes by an employee', async () => {
  const { account, region, send } = await connect();
  const codeFor = async (body: unknown) => (await send('POST', '/2/shifts', body)).body.code;

  expect(await codeFor(HOURS)).toBe(2002);
  expect(await codeFor({ ...HOURS, location_id: 404 })).toBe(2002);
  expect(await codeFor({ ...HOURS, location_id: region.id, end_time: '2030-02-01' })).toBe(2165);

  account.users[0]!.role = ROLE.employee;
  expect(await codeFor({ ...HOURS, location_id: region.id })).toBe(3005);
  expect(account.shifts).toEqual([]);
});

it.each([
  [false, 200],
  [true, 400],
])('double-books when writesCheckClashes is %s', async (writesCheckClashes, status) => {
  const { account, doctor, send } = await connect({ writesCheckClashes });
  const { start_time, end_time, location_id } = addShift(account, { user_id: doctor.id });

  const clashing = { start_time: iso(start_time), end_time: iso(end_time), location_id, user_id: doctor.id };

  expect((await send('POST', '/2/shifts', clashing)).status).toBe(status);
});

it('keeps a history of what the office did, which an open shift takes with it', async () => {
  const { simulator, doctor, get } = await connect();
  const { office } = simulator;

  const { id, end_time } = office.createShift();
  office.editShift(id, { end_time: end_time + 1000 });
  office.take(id, doctor.id);
  office.release(id);

  expect((await get(`/2/shifts/${id}/history`)).history).toMatchObject([
    { type: 'current' },
    { type: 'released' },
    { type: 'taken', attributes: { reason: 'take', actor: `${doctor.first_name} ${doctor.last_name}` } },
    { type: 'time_changed' },
    { type: 'created' },
  ]);

  office.deleteShift(id);
  expect((await get(`/2/shifts/${id}/history`, { include_deleted: 'true' })).code).toBe(4005);
});

it('opens only the future shifts of someone deactivated', async () => {
  const { simulator, account, doctor } = await connect();
  addShift(account, { user_id: doctor.id, start_time: Date.now() - DAY });
  const future = addShift(account, { user_id: doctor.id });

  simulator.office.deactivateUser(doctor.id);

  expect(account.shifts.map((shift) => shift.user_id)).toEqual([doctor.id, 0]);
  expect(future.updated_at).toBeGreaterThan(future.created_at);
});

it('changes only the fields that an update names', async () => {
  const { account, doctor, send } = await connect();
  const shift = addShift(account);

  for (const fields of [
    { instances: 3 },
    { linked_users: [doctor.id] },
    { linked_users: null, instances: 1 },
    { site_id: 0, position_id: 0 },
    { break_time: 0.75 },
    { notes: 'Side door' },
    { user_id: doctor.id },
    { user_id: 0 },
  ]) {
    const expected = { ...shift, ...fields, updated_at: expect.any(Number) };

    expect((await send('PUT', `/2/shifts/${shift.id}`, fields)).body.shift).toMatchObject(fields);
    expect(shift).toEqual(expected);
  }
});

it('settles the bidding on a shift that an update gives to someone', async () => {
  const { simulator, account, doctor, send } = await connect();
  const { id } = simulator.office.createShift({ requires_openshift_approval: true });

  await send('PUT', `/2/shifts/${id}`, { user_id: doctor.id });

  expect(account.openshiftapprovalrequests).toMatchObject([{ status: 1 }]);
});

it('deletes the rest of a series for any value of chain, in a list of any order', async () => {
  const { account, send } = await connect(CONTRARY_QUIRKS);
  const [, second, third] = [1, 2, 3].map(
    (day) => addShift(account, { shiftchain_key: 'a', start_time: day * DAY }).id,
  );
  account.shifts.reverse();

  expect((await send('DELETE', `/2/shifts/${second}?chain=false`)).body.deleted).toEqual([third, second]);
  expect(await send('DELETE', `/2/shifts/${second}`)).toMatchObject({ status: 404, body: { code: 4005 } });
});

it("lets an employee release her own shift, and nobody else's", async () => {
  const { account, doctor, send } = await connect();
  account.users[0]!.role = ROLE.employee;

  const release = async (user_id: number) =>
    (await send('POST', '/2/shifts/unassign', { shift_ids: [addShift(account, { user_id }).id] })).status;

  expect([await release(1), await release(doctor.id)]).toEqual([200, 403]);
});
