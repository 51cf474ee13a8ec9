import { expect, it } from 'vitest';
import { sampleCompany } from '@/demo/company/sample';
import { addTime, addTimeOff } from '@/demo/wiw/builders';
import { DAY } from '@/demo/wiw/durations';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import { CONTRARY_QUIRKS, DEFAULT_QUIRKS } from '@/demo/wiw/quirks';
import type { Time } from '@/demo/wiw/records';
import { connect, idsOf, iso } from '../connect';

const sample = sampleCompany({ now: new Date() });

async function connectToSample(quirks: Partial<Quirks> = {}) {
  const wiw = await connect(quirks);
  Object.assign(wiw.account, sample);

  return wiw;
}

it('has a contrary setting for every quirk but rounding and those that stop a client', () => {
  const names = Object.keys(DEFAULT_QUIRKS) as (keyof Quirks)[];

  expect(names.filter((name) => DEFAULT_QUIRKS[name] === CONTRARY_QUIRKS[name])).toEqual([
    'allowsEligibleList',
    'roundsToMinutes',
    'allowsBreaks',
    'breakRowCap',
    'rowCap',
    'mfa',
  ]);
});

it.each([
  ...['users', 'locations', 'positions', 'sites', 'blocks', 'templates', 'annotations', 'availabilityevents'],
  ...['requests', 'requesttypes', 'swaps', 'openshiftapprovalrequests', 'payrolls', 'times', 'timezones'],
])('lists %s and gets one by id', async (name) => {
  const { get, send } = await connectToSample();
  const key = name === 'requesttypes' ? 'request-types' : name;

  const [first] = (await get(`/2/${name}`, { include_all: 'true' }))[key];

  expect((await get(`/2/${name}/${first.id}`))[key.slice(0, -1)]).toEqual(first);
  expect((await send('GET', `/2/${name}/999999`)).status).toBe(404);
});

it.each([
  ['users', 'show_deleted'],
  ['positions', 'show_deleted'],
  ['sites', 'include_deleted'],
] as const)('lists deleted %s only with %s', async (name, flag) => {
  const { account, get } = await connect();
  const deleted = Object.assign(account[name].at(-1)!, { is_deleted: true });

  expect(idsOf((await get(`/2/${name}`))[name])).not.toContain(deleted.id);
  expect(idsOf((await get(`/2/${name}`, { [flag]: 'true' }))[name])).toContain(deleted.id);
});

it.each([
  [DEFAULT_QUIRKS, 0, 200],
  [CONTRARY_QUIRKS, 1, 404],
])('shows a deleted location in the list or by id', async (quirks, listed, status) => {
  const { region, get, send } = await connect(quirks);
  region.is_deleted = true;

  expect((await get('/2/locations')).locations).toHaveLength(listed);
  expect((await send('GET', `/2/locations/${region.id}`)).status).toBe(status);
});

it.each([
  [DEFAULT_QUIRKS, 0, 7],
  [CONTRARY_QUIRKS, 1, 2],
])('pages time off by five', async (quirks, first, total) => {
  const { account, get } = await connect(quirks);
  const ids = idsOf(Array.from({ length: 7 }, () => addTimeOff(account)));

  const second = await get('/2/requests', { page: String(first + 1) });

  expect(await get('/2/requests')).toMatchObject({ page: first, more: true, total });
  expect([idsOf(second.requests), second.more]).toEqual([ids.slice(5), false]);
});

it('pages swaps by ten from page one, and wants both ends of a range', async () => {
  const { get } = await connectToSample();

  expect((await get('/2/swaps', { page: '1' })).swaps).toHaveLength(10);
  expect(await get('/2/swaps', { page: '2' })).toMatchObject({ more: false, total: 14 });
  expect((await get('/2/swaps', { start: 'now' })).code).toBe(2002);
});

it.each([
  [false, 81],
  [true, 3],
])('limits sites when pagesEveryList is %s', async (pagesEveryList, count) => {
  const { get } = await connectToSample({ pagesEveryList });

  expect((await get('/2/sites', { limit: '3' })).sites).toHaveLength(count);
});

it("gives only the caller's availability, and at most 95 days of it", async () => {
  const { get } = await connectToSample();

  expect((await get('/2/availabilityevents')).availabilityevents).toEqual([]);
  expect((await get('/2/availabilityevents', { end: '+96 days' })).code).toBe(2002);
});

it('sends punches with times even when nothing else is side-loaded', async () => {
  const { get } = await connectToSample({ sideLoads: false });

  const { times, punches, users } = await get('/2/times');
  const clocked = times.filter((time: Time) => time.creator_id === time.user_id);

  expect(punches.filter(({ type }: { type: number }) => type === 1)).toHaveLength(clocked.length);
  expect(users).toBeUndefined();
});

it.each([
  ['null', null],
  ['zeros', '0000-00-00 00:00:00'],
  ['absent', undefined],
] as const)('writes the end of an open time as %s', async (openTimeEnd, expected) => {
  const { account, get } = await connect({ openTimeEnd });
  addTime(account);
  addTime(account, { end_time: null });

  const { times } = await get('/2/times', { only_open: 'true' });

  expect(times.map((time: { end_time?: unknown }) => time.end_time)).toEqual([expected]);
});

it.each([
  [false, 1],
  [true, 0],
])('lists a year of times when cutsTimesRange is %s', async (cutsTimesRange, count) => {
  const { account, get } = await connect({ cutsTimesRange });
  addTime(account);

  expect((await get('/2/times', { start: iso(Date.now() - 365 * DAY) })).times).toHaveLength(count);
});

it('hands over billing details, wages and push keys unasked', async () => {
  const { doctor, get } = await connect();

  expect(Object.keys((await get('/2/account')).account)).toEqual(
    expect.arrayContaining(['billing_email', 'credit_last4']),
  );
  expect((await get(`/2/users/${doctor.id}`)).user).toMatchObject({
    hourly_rate: 110,
    c2dm_auth_key: expect.any(String),
  });
});
