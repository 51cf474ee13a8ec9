import { expect, it, onTestFinished, vi } from 'vitest';
import { addTime } from '@/demo/wiw/builders';
import { HOUR, MINUTE } from '@/demo/wiw/durations';
import { addBreak } from '@/demo/wiw/payroll-builders';
import type { Quirks } from '@/demo/wiw/quirk-switches';
import type { Account } from '@/demo/wiw/records';
import { startSimulator } from '@/demo/wiw/server';
import { readReleaseFile } from '../../releases/fixture';
import { connect, idsOf, iso } from '../connect';

const PATH = '/v3/shift-breaks';
const AS_USER = { 'W-UserId': '1' };
const NOON = Date.parse('2030-03-01T17:00:00Z');
const LUNCH = { start: iso(NOON), end: iso(NOON + 30 * MINUTE) };

async function atWork(quirks: Partial<Quirks> = {}, onChange?: () => void) {
  const wiw = await connect(quirks, onChange);
  const time = addTime(wiw.account, { user_id: wiw.doctor.id, start_time: NOON - 4 * HOUR });

  const post = (fields: object) => wiw.send('POST', PATH, { timeId: time.id, ...fields }, AS_USER);
  const list = async (query: Record<string, string> = {}) =>
    idsOf((await wiw.send('GET', `${PATH}?${new URLSearchParams(query)}`, undefined, AS_USER)).body.data);

  return { ...wiw, time, post, list };
}

it.each([
  [false, '+00:00'],
  [true, '+00:00:00'],
])('creates, reads and deletes a break when breakOffsetHasSeconds is %s', async (hasSeconds, offset) => {
  const onChange = vi.fn();
  const { time, post, send, request } = await atWork({ breakOffsetHasSeconds: hasSeconds }, onChange);

  const created = await post(LUNCH);
  const path = `${PATH}/${created.body.data.id}`;

  expect(created.status).toBe(201);
  expect(created.body.data).toEqual({
    id: expect.any(Number),
    timeId: time.id,
    creatorId: 1,
    type: 2,
    length: 30,
    isPunched: true,
    start: `2030-03-01T17:00:00${offset}`,
    end: `2030-03-01T17:30:00${offset}`,
  });
  expect((await send('GET', path, undefined, AS_USER)).body).toEqual(created.body);

  const deleted = await request('DELETE', path, undefined, { headers: AS_USER });

  expect([deleted.status, await deleted.text()]).toEqual([204, '']);
  expect((await send('DELETE', path, undefined, AS_USER)).status).toBe(404);
  expect(onChange).toHaveBeenCalledTimes(2);
});

it('leaves out the instants that a typed or a running break lacks, and runs one break at a time', async () => {
  const { post } = await atWork();

  const typed = (await post({ length: 20, type: 1 })).body.data;
  const running = (await post({ start: LUNCH.start })).body.data;

  expect(typed).toMatchObject({ length: 20, type: 1, isPunched: false });
  expect([typed.start, typed.end, running.end, running.length]).toEqual([undefined, undefined, undefined, 0]);
  expect((await post({ start: LUNCH.end })).status).toBe(400);
});

it.each([
  [{}, 400],
  [{ end: LUNCH.end }, 400],
  [{ start: LUNCH.end, end: LUNCH.start }, 400],
  [{ start: 'noon' }, 400],
  [{ length: 30, type: 3 }, 400],
  [{ length: 30, timeId: undefined }, 400],
  [{ length: 30, timeId: 404 }, 403],
])('refuses %j with %i', async (fields, status) => {
  const { account, post } = await atWork();

  expect((await post(fields)).status).toBe(status);
  expect(account.shiftBreaks).toEqual([]);
});

it('needs W-UserId, and an account that allows breaks', async () => {
  const { simulator, send, post } = await atWork();
  expect((await send('GET', PATH)).status).toBe(400);

  simulator.quirks.allowsBreaks = false;
  const forbidden = { status: 403, body: { code: 3005 } };

  expect(await send('GET', PATH, undefined, AS_USER)).toMatchObject(forbidden);
  expect(await post(LUNCH)).toMatchObject(forbidden);
});

it('filters, pages and caps the list', async () => {
  const { simulator, account, time, colleague, list } = await atWork();
  const lunch = addBreak(account, { start: NOON, length: 30 }).id;
  const typed = addBreak(account).id;
  const other = addTime(account, { user_id: colleague.id, start_time: NOON });
  const running = addBreak(account, { start: NOON + 2 * HOUR }).id;

  expect(await list({ timeId: `${time.id},${other.id}` })).toEqual([lunch, typed, running]);
  expect(await list({ timeId: `${time.id}` })).toEqual([lunch, typed]);
  expect(await list({ userId: `${colleague.id}` })).toEqual([running]);
  expect(await list({ startTime: iso(NOON + HOUR) })).toEqual([running]);
  expect(await list({ endTime: iso(NOON + HOUR) })).toEqual([lunch]);
  expect(await list({ ended: '1' })).toEqual([lunch, typed]);
  expect(await list({ ended: '0' })).toEqual([running]);
  expect(await list({ limit: '2', page: '1' })).toEqual([running]);

  simulator.quirks.breakRowCap = 1;
  expect(await list({ limit: '3' })).toEqual([lunch]);
});

it('lets the office add, edit and delete breaks, and deletes them with their time', async () => {
  const { simulator, account, time } = await atWork();
  const { office } = simulator;

  const { id } = office.addBreak(time.id, { start: NOON });
  const typed = office.addBreak(time.id, { length: 10 });

  expect(office.editBreak(id, { end: NOON + HOUR })).toMatchObject({ length: 60 });
  expect(office.editBreak(id, { length: 15 })).toMatchObject({ end: NOON + 15 * MINUTE });
  expect(office.editBreak(typed.id, { type: 1 })).toMatchObject({ type: 1, length: 10, start: null });

  office.deleteBreak(id);
  expect(account.shiftBreaks).toEqual([typed]);

  office.deleteTime(time.id);
  expect(account.shiftBreaks).toEqual([]);
});

it('serves an account that was saved before there were breaks', async () => {
  const account = readReleaseFile<Account>('release-1', 'wheniwork.json');
  const simulator = await startSimulator(account);
  onTestFinished(() => simulator.close());

  simulator.office.deleteTime(addTime(account).id);

  expect(account.shiftBreaks).toEqual([]);
});
