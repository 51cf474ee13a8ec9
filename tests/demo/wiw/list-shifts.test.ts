import { describe, expect, it } from 'vitest';
import { addLocation, addShift } from '@/demo/wiw/builders';
import { DAY, HOUR } from '@/demo/wiw/durations';
import { ROLE } from '@/demo/wiw/records';
import { connect, EVERY_SHIFT, idsOf, iso } from '../connect';

const MARCH = Date.parse('2030-03-01T00:00:00Z');
const days = (count: number) => ({ ...EVERY_SHIFT, start: iso(MARCH), end: iso(MARCH + count * DAY) });

describe('which shifts are listed', () => {
  it.each([
    ['', ['own']],
    ['unpublished', ['own', 'draft']],
    ['all_locations', ['own', 'far']],
    ['include_open', ['own', 'ownOpen']],
    ['include_onlyopen all_locations', ['ownOpen']],
    ['include_onlyopen include_allopen', ['ownOpen', 'farOpen']],
  ])('with the flags "%s"', async (flags, expected) => {
    const { account, region, doctor, get } = await connect();
    const far = addLocation(account);
    account.users[0]!.locations = [region.id];

    addShift(account, { notes: 'own', user_id: doctor.id });
    addShift(account, { notes: 'draft', user_id: doctor.id, published: false });
    addShift(account, { notes: 'far', user_id: doctor.id, location_id: far.id });
    addShift(account, { notes: 'ownOpen' });
    addShift(account, { notes: 'farOpen', location_id: far.id });
    addShift(account, {
      notes: 'past the default window',
      user_id: doctor.id,
      start_time: Date.now() + 4 * DAY,
    });

    const { shifts } = await get(
      '/2/shifts',
      Object.fromEntries(flags.split(' ').map((flag) => [flag, 'true'])),
    );

    expect(shifts.map((shift: { notes: string }) => shift.notes)).toEqual(expected);
  });

  it('quietly shows less to a caller who has lost their role', async () => {
    const { account, doctor, get } = await connect();
    addShift(account);
    addShift(account, { user_id: doctor.id, published: false });
    const assigned = addShift(account, { user_id: doctor.id });
    account.users[0]!.role = ROLE.employee;

    expect((await get('/2/shifts', EVERY_SHIFT)).shifts).toMatchObject([{ id: assigned.id, readonly: true }]);
  });

  it.each([
    [true, 3],
    [false, 1],
  ])('matches by overlap when inclusiveEdges is %s', async (inclusiveEdges, count) => {
    const { account, get } = await connect({ inclusiveEdges });
    for (const start_time of [MARCH - 8 * HOUR, MARCH - HOUR, MARCH + DAY]) addShift(account, { start_time });

    expect((await get('/2/shifts', days(1))).shifts).toHaveLength(count);
  });

  it('cuts a wide range to 90 days, or answers with nothing', async () => {
    const { simulator, account, get } = await connect();
    const near = addShift(account, { start_time: MARCH + DAY });
    addShift(account, { start_time: MARCH + 100 * DAY });

    const cut = await get('/2/shifts', days(120));
    expect(idsOf(cut.shifts)).toEqual([near.id]);
    expect(Date.parse(cut.end)).toBe(MARCH + 90 * DAY);

    simulator.quirks.wideRange = 'empty';
    expect((await get('/2/shifts', days(120))).shifts).toEqual([]);
  });

  it('truncates at the limit or the row cap, whichever is lower', async () => {
    const { account, get } = await connect({ rowCap: 3 });
    for (let count = 0; count < 5; count++) addShift(account);

    expect((await get('/2/shifts', EVERY_SHIFT)).shifts).toHaveLength(3);
    expect((await get('/2/shifts', { ...EVERY_SHIFT, limit: '2' })).shifts).toHaveLength(2);
  });

  it('reads deleted_ids either way', async () => {
    const { simulator, account, get } = await connect();
    const { id } = addShift(account, { start_time: MARCH + HOUR });
    simulator.office.deleteShift(id);

    const scheduled = { ...days(1), deleted: 'true' };
    const lately = { start: '-1 day', deleted: 'true' };
    expect((await get('/2/shifts', scheduled)).deleted_ids).toEqual([id]);
    expect((await get('/2/shifts', lately)).deleted_ids).toEqual([]);

    Object.assign(simulator.quirks, { deletedIds: 'deleted-in-window', deletedIdsAsStrings: true });
    expect((await get('/2/shifts', scheduled)).deleted_ids).toEqual([]);
    expect((await get('/2/shifts', lately)).deleted_ids).toEqual([String(id)]);
  });
});

describe('how they are written', () => {
  it('follows daylight saving within a day', async () => {
    const { account, get } = await connect();
    addShift(account, { start_time: Date.parse('2030-03-10T01:00:00Z') });

    expect((await get('/2/shifts', days(30))).shifts[0]).toMatchObject({
      start_time: 'Sat, 09 Mar 2030 20:00:00 -0500',
      end_time: 'Sun, 10 Mar 2030 05:00:00 -0400',
    });
  });

  it.each([
    ['account', 'Fri, 01 Mar 2030 00:00:00 -0500'],
    ['caller', 'Fri, 01 Mar 2030 00:00:00 -0700'],
  ] as const)('reads a bare time in the zone of the %s', async (zone, start) => {
    const { account, get } = await connect({ zone });
    account.users[0]!.timezone_name = 'America/Denver';

    expect(await get('/2/shifts', { start: '2030-03-01 00:00:00', end: '2030-03-02' })).toMatchObject({
      start,
    });
  });

  it('refuses an offset whose plus sign was not encoded', async () => {
    const { send } = await connect();

    expect((await send('GET', '/2/shifts?start=2030-03-01T00:00:00+00:00')).status).toBe(400);
  });

  it('uses all four forms of "no date"', async () => {
    const { account, get } = await connect();
    for (let count = 0; count < 4; count++) addShift(account);

    const { shifts } = await get('/2/shifts', EVERY_SHIFT);

    expect(new Set(shifts.map((shift: { notified_at: unknown }) => shift.notified_at))).toEqual(
      new Set([null, '', '0000-00-00 00:00:00', 'Tue, 29 Nov -001 19:00:00 -0500']),
    );
  });

  it.each([
    [false, true],
    [true, 1],
  ])('writes flags when numericFlags is %s', async (numericFlags, yes) => {
    const { account, get } = await connect({ numericFlags });
    const { id } = addShift(account, { break_time: 0.5 });

    expect(id).toBeGreaterThan(2 ** 31);
    expect((await get(`/2/shifts/${id}`)).shift).toMatchObject({
      published: yes,
      is_open: yes,
      acknowledged: 0,
      breaks: [{ id: -id, length: 1800 }],
    });
  });

  it('side-loads only what is referred to and wanted', async () => {
    const { simulator, account, get } = await connect();
    addShift(account);

    const sideLoads = async (query = {}) =>
      Object.keys(await get('/2/shifts', { ...EVERY_SHIFT, ...query })).slice(3);

    expect(await sideLoads()).toEqual(['locations', 'positions', 'sites']);
    expect(await sideLoads({ include_objects: 'users,sites' })).toEqual(['sites']);
    expect(await sideLoads({ include_objects: 'off' })).toEqual([]);

    simulator.quirks.sideLoads = false;
    expect(await sideLoads()).toEqual([]);
  });

  it.each([404, 400] as const)('reports a missing shift with %i', async (missingShiftStatus) => {
    const { send } = await connect({ missingShiftStatus });

    expect(await send('GET', '/2/shifts/7')).toMatchObject({
      status: missingShiftStatus,
      body: { code: 4005 },
    });
  });
});
