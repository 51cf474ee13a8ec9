import { expect, it, vi } from 'vitest';
import { addTime } from '@/demo/wiw/builders';
import { HOUR } from '@/demo/wiw/durations';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import { connect, iso } from '../connect';

const START = Date.parse('2030-03-01T13:00:00Z');
const HOURS = { start_time: iso(START), end_time: iso(START + 8 * HOUR) };

it.each([
  [DEFAULT_QUIRKS, 'time', { time: { length: 8 } }],
  [CONTRARY_QUIRKS, 'shift', { times: [{ length: 8 }] }],
])('creates, reads, updates and deletes an entry (%#)', async (quirks, updateKey, shown) => {
  const onChange = vi.fn();
  const { account, doctor, send, get } = await connect(quirks, onChange);

  const { id } = (await send('POST', '/2/times', { ...HOURS, user_id: String(doctor.id) })).body.time;
  expect(await get(`/2/times/${id}`)).toMatchObject(shown);

  const updated = await send('PUT', `/2/times/${id}`, { end_time: iso(START + HOUR) });
  expect(updated.body).toMatchObject({ [updateKey]: { id, length: 1, site_id: 0, modified_by: 1 } });

  expect((await send('DELETE', `/2/times/${id}`)).body).toEqual({ success: true });
  expect((await send('DELETE', `/2/times/${id}`)).status).toBe(404);
  expect(account.times).toEqual([]);
  expect(onChange).toHaveBeenCalledTimes(3);
});

it('refuses an end before the start, and unknown relations', async () => {
  const { account, doctor, send } = await connect();
  const time = addTime(account, { start_time: START });
  const early = { end_time: iso(START - HOUR) };

  for (const wrong of [early, { user_id: 404 }, { user_id: 0 }, { shift_id: 404 }]) {
    expect((await send('POST', '/2/times', { ...HOURS, user_id: doctor.id, ...wrong })).status).toBe(400);
    expect((await send('PUT', `/2/times/${time.id}`, wrong)).status).toBe(400);
  }

  expect(account.times).toMatchObject([{ end_time: START + 8 * HOUR }]);
});

it.each([
  [true, 200],
  [false, 400],
])('creates an entry with no end when createsOpenTimes is %s', async (createsOpenTimes, status) => {
  const { doctor, send } = await connect({ createsOpenTimes });
  const open = { user_id: doctor.id, start_time: iso(Date.now() - HOUR) };

  expect((await send('POST', '/2/times', open)).status).toBe(status);
  expect((await send('POST', '/2/times', open)).status).toBe(400);
  expect((await send('POST', '/2/times/clockout', { id: doctor.id })).status).toBe(status);
});

it.each([
  [false, 200],
  [true, 400],
])('overlaps entries when refusesOverlappingTimes is %s', async (refusesOverlappingTimes, status) => {
  const { account, doctor, send } = await connect({ refusesOverlappingTimes });
  addTime(account, { user_id: doctor.id, start_time: START - 8 * HOUR });

  const { time } = (await send('POST', '/2/times', { ...HOURS, user_id: doctor.id })).body;

  expect((await send('PUT', `/2/times/${time.id}`, { start_time: iso(START - HOUR) })).status).toBe(status);
});
