import { expect, it } from 'vitest';
import { addLocation, addTimeOff } from '@/demo/wiw/builders';
import { DAY } from '@/demo/wiw/durations';
import type { Annotation } from '@/demo/wiw/planning-records';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { connect, iso } from '../connect';

const START = Date.UTC(2031, 4, 5, 4);
const DATES = { start_time: START, end_time: START + 2 * DAY };

async function connectToAsk(quirks: Partial<Quirks> = {}) {
  const connection = await connect(quirks);
  const { send, doctor } = connection;
  const asked = { user_id: doctor.id, start_time: iso(DATES.start_time), end_time: iso(DATES.end_time) };

  return {
    ...connection,
    create: (fields: object = {}) => send('POST', '/2/requests', { ...asked, ...fields }),
    decide: (id: number, status: number) => send('PUT', `/2/requests/${id}`, { status }),
  };
}

function aBlackout(locationId: number): Annotation {
  return {
    id: 1,
    created_at: 0,
    updated_at: 0,
    creator_id: 1,
    title: 'Busy week',
    message: '',
    color: '',
    start_date: START + DAY,
    end_date: START + 5 * DAY,
    locations: [locationId],
    all_locations: false,
    business_closed: false,
    no_time_off: true,
    announcement: false,
  };
}

it.each([
  [false, 2],
  [true, 0],
])('creates time off for a doctor (starts pending: %s)', async (timeOffStartsPending, status) => {
  const { create, account, doctor } = await connectToAsk({ timeOffStartsPending });

  expect(await create()).toMatchObject({ status: 201, body: { request: { status, user_status: status } } });
  expect(account.requests).toMatchObject([{ ...DATES, user_id: doctor.id, creator_id: 1, paid: false }]);
});

it('refuses an unknown user or type, and an end before the start', async () => {
  const { create, account } = await connectToAsk();

  for (const fields of [{ user_id: 0 }, { user_id: 9 }, { type_id: 9 }, { end_time: iso(START - DAY) }])
    expect((await create(fields)).status).toBe(400);

  expect(account.requests).toEqual([]);
});

it("refuses days that allow no time off, but only on the user's schedules", async () => {
  const { create, account, region } = await connectToAsk();

  account.annotations = [aBlackout(region.id)];
  expect((await create()).status).toBe(400);

  account.annotations = [aBlackout(addLocation(account).id)];
  expect((await create()).status).toBe(201);
});

it('can refuse an overlap until the first request is cancelled', async () => {
  const { create, decide } = await connectToAsk({ refusesOverlappingTimeOff: true });
  const { id } = (await create()).body.request;
  expect((await create()).status).toBe(400);

  await decide(id, 1);
  expect((await create()).status).toBe(201);
});

it('shows a denial only in user_status', async () => {
  const { create, decide, get } = await connectToAsk();
  const { id } = (await create()).body.request;
  await decide(id, 4);

  expect((await get(`/2/requests/${id}`)).request).toMatchObject({ status: 1, user_status: 4 });
});

it('can allow nothing but cancelling after a decision', async () => {
  const { create, decide } = await connectToAsk({ changesDecidedTimeOff: false });
  const { id } = (await create()).body.request;

  expect((await decide(id, 4)).status).toBe(400);
  expect((await decide(id, 2)).status).toBe(200);
  expect((await decide(id, 1)).status).toBe(200);
});

it('deletes only what has been cancelled', async () => {
  const { create, decide, send, account } = await connectToAsk();
  const { id } = (await create()).body.request;
  expect((await send('DELETE', `/2/requests/${id}`)).status).toBe(500);

  await decide(id, 1);
  expect((await send('DELETE', `/2/requests/${id}`)).status).toBe(200);
  expect(account.requests).toEqual([]);
});

it.each([
  ['no-effect', 2],
  ['false-success', 1],
] as const)('changes nothing under the fault %s', async (kind, shown) => {
  const { create, decide, simulator, account } = await connectToAsk();
  const request = addTimeOff(account);
  simulator.faults.inject({ kind, times: 2 });

  await create();

  expect((await decide(request.id, 1)).body.request.user_status).toBe(shown);
  expect(account.requests).toMatchObject([{ id: request.id, user_status: 2 }]);
});

it("lets a doctor ask, and the office edit and decide, in WIW's screens", async () => {
  const { simulator, doctor } = await connect();
  const { office } = simulator;

  const request = office.askTimeOff({ user_id: doctor.id });
  expect(request).toMatchObject({ status: 0, user_status: 0 });

  office.editTimeOff(request.id, DATES);
  expect(office.decideTimeOff(request.id, 'denied')).toMatchObject({ ...DATES, status: 1, user_status: 4 });
});
