import { expect, it } from 'vitest';
import { addTime } from '@/demo/wiw/builders';
import { DAY, HOUR, MINUTE } from '@/demo/wiw/durations';
import { addPayroll } from '@/demo/wiw/payroll-builders';
import { connect, iso } from '../connect';

const START = Date.parse('2030-03-04T05:00:00Z');
const AS_USER = { 'W-UserId': '1' };

const hoursFrom = (start: number) => ({ start_time: iso(start), end_time: iso(start + HOUR) });

it('closes and reopens a payroll', async () => {
  const { simulator, account, get } = await connect();
  const { id } = addPayroll(account);

  simulator.office.closePayroll(id);
  expect((await get('/2/payrolls')).payrolls).toMatchObject([{ id, is_closed: true }]);

  expect(simulator.office.reopenPayroll(id)).toMatchObject({ is_closed: false, closed_at: null });
});

it.each([
  [false, [200, 200, 200, 201, 204, 200]],
  [true, [400, 400, 400, 400, 400, 400]],
])('writes to a closed payroll when closedPeriodRefusesTimes is %s', async (refuses, statuses) => {
  const { simulator, account, doctor, request } = await connect({ closedPeriodRefusesTimes: refuses });
  addPayroll(account, { start_date: START, is_closed: true });

  const inside = simulator.office.addTime({ user_id: doctor.id, start_time: START, end_time: START + HOUR });
  const lunch = simulator.office.addBreak(inside.id, { length: 30 });
  const outside = addTime(account, { user_id: doctor.id, start_time: START + 14 * DAY });

  const write = async (method: string, path: string, body?: object) =>
    (await request(method, path, body, { headers: AS_USER })).status;

  expect(await write('PUT', `/2/times/${outside.id}`, { notes: 'Still open' })).toBe(200);
  expect([
    await write('POST', '/2/times', { user_id: doctor.id, ...hoursFrom(START + DAY) }),
    await write('PUT', `/2/times/${outside.id}`, hoursFrom(START + 2 * DAY)),
    await write('PUT', `/2/times/${inside.id}`, hoursFrom(START + 15 * DAY)),
    await write('POST', '/v3/shift-breaks', { timeId: inside.id, length: 5 }),
    await write('DELETE', `/v3/shift-breaks/${lunch.id}`),
    await write('DELETE', `/2/times/${inside.id}`),
  ]).toEqual(statuses);
});

it('gives rounded times beside the true ones only when the account rounds', async () => {
  const { simulator, account, get } = await connect();
  const { id } = addTime(account, { start_time: START + 7 * MINUTE, end_time: START + 68 * MINUTE });

  expect((await get(`/2/times/${id}`)).time).not.toHaveProperty('rounded_length');
  expect((await get('/2/account')).account.settings.payroll.rounding).toBe(false);

  simulator.quirks.roundsToMinutes = 15;

  expect((await get('/2/account')).account.settings.payroll.rounding).toBe(true);
  expect((await get(`/2/times/${id}`)).time).toMatchObject({
    start_time: 'Mon, 04 Mar 2030 00:07:00 -0500',
    rounded_start_time: 'Mon, 04 Mar 2030 00:00:00 -0500',
    rounded_end_time: 'Mon, 04 Mar 2030 01:15:00 -0500',
    rounded_length: 1.25,
  });
});
