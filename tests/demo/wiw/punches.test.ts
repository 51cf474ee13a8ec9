import { expect, it } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { DAY, HOUR } from '@/demo/wiw/durations';
import { connect } from '../connect';

const START = Date.parse('2030-03-01T13:00:00Z');

it('punches at the moment of arrival, and keeps the position on the punch', async () => {
  const { account, doctor, site, send } = await connect();
  const shift = addShift(account, { user_id: doctor.id });
  const punch = {
    id: doctor.id,
    shift_id: shift.id,
    coordinates: [35.5, -78.5],
    accuracy: 12,
    notes: 'Here',
  };
  const before = Date.now() - 1000;

  const { body } = await send('POST', '/2/times/clockin', { ...punch, at: 0 });
  expect(body).toMatchObject({
    time: { shift_id: shift.id, site_id: site.id, end_time: null, creator_id: 1 },
    user: { id: doctor.id },
    punches: [{ type: 1, latitude: 35.5, longitude: -78.5, accuracy: 12, notes: 'Here' }],
  });
  expect(Date.parse(body.time.start_time)).toBeGreaterThan(before);
  expect((await send('POST', '/2/times/clockin', punch)).status).toBe(400);

  const out = await send('POST', '/2/times/clockout', { id: doctor.id });
  expect(out.body).toMatchObject({ time: { id: body.time.id }, punches: [{ type: 1 }, { type: 2 }] });

  await send('DELETE', `/2/times/${body.time.id}`);
  expect(account.punches).toEqual([]);
});

it.each([
  [false, undefined],
  [true, 2002],
])('refuses a needless clock-out when clockRefusalsHaveCodes is %s', async (clockRefusalsHaveCodes, code) => {
  const { doctor, send } = await connect({ clockRefusalsHaveCodes });

  expect(await send('POST', '/2/times/clockout', { id: doctor.id })).toEqual({
    status: 400,
    body: { error: 'Not clocked in', code },
  });
});

it('punches only for the caller unless punchesForOthers', async () => {
  const { doctor, send } = await connect({ punchesForOthers: false });

  for (const path of ['/2/times/clockin', '/2/times/clockout']) {
    expect(await send('POST', path, { id: doctor.id })).toMatchObject({ status: 403, body: { code: 3005 } });
    expect((await send('POST', path, { id: 1 })).status).toBe(200);
  }
});

it('fences punches when geofenceRefusesPunch', async () => {
  const { doctor, site, send } = await connect({ geofenceRefusesPunch: true });
  const northBy = (degrees: number) => [site.latitude + degrees, site.longitude];

  for (const path of ['/2/times/clockin', '/2/times/clockout']) {
    const statusAt = async (coordinates?: number[]) =>
      (await send('POST', path, { id: doctor.id, site_id: site.id, coordinates })).status;

    expect([await statusAt(), await statusAt(northBy(0.002)), await statusAt(northBy(0.001))]).toEqual([
      403, 403, 200,
    ]);
  }
});

it.each([
  ['9 hours after the shift', true, 17],
  ['18 hours after an unscheduled clock-in', false, 18],
])('forgives a missed clock-out %s', async (_, isScheduled, hours) => {
  const { simulator, account, doctor } = await connect({ refusesOverlappingTimes: true });
  const { office } = simulator;
  const shiftId = isScheduled ? addShift(account, { user_id: doctor.id, start_time: START }).id : 0;
  const at = START + hours * HOUR;

  const missed = office.clockIn(doctor.id, shiftId, { at: START });
  expect(() => office.clockIn(doctor.id, 0, { at: at - 1000 })).toThrow('Already clocked in');

  const next = office.clockIn(doctor.id, 0, { at });
  expect(office.clockOut(doctor.id, { at: at + HOUR })).toBe(next);
  expect(() => office.clockOut(doctor.id, { at: at + HOUR })).toThrow('Not clocked in');
  expect(missed.end_time).toBeNull();
});

it.each([
  [true, 200],
  [false, 400],
])('clocks out a day late when clocksOutLapsedTimes is %s', async (clocksOutLapsedTimes, status) => {
  const { simulator, doctor, send } = await connect({ clocksOutLapsedTimes });
  simulator.office.clockIn(doctor.id, 0, { at: Date.now() - DAY });

  expect((await send('POST', '/2/times/clockout', { id: doctor.id })).status).toBe(status);
});
