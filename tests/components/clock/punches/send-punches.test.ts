import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { locatePunch } from '@/components/clock/punches/locate-punch';
import { makePunch } from '@/components/clock/punches/make-punch';
import { readKept } from '@/components/clock/punches/phone-store';
import { sendPunches } from '@/components/clock/punches/send-punches';
import { HOUR, SECOND } from '@/lib/time/spans';
import type { PunchRequest } from '@/lib/time-clock/punch-request';

const DOCTOR = 1;
const START = Date.parse('2027-03-09T13:00:00Z');
const FIX = { latitude: 40, longitude: -75, accuracy: 10 };

/** A phone's storage, network and location, and a server that notes what it is sent. */
function setUpPhone() {
  const items: Record<string, string> = {};
  const methods = {
    setItem: (key: string, text: string) => Object.assign(items, { [key]: text }),
    removeItem: (key: string) => delete items[key],
  };

  const phone = {
    items,
    posted: [] as PunchRequest[],
    onLine: true,
    canMeasure: true,
    /** Runs once the server has a punch, and adds to its answer or loses it. */
    onPunch: async (): Promise<object> => ({}),
    giveFix: () => {},
    geolocation: {
      getCurrentPosition(succeed: (position: object) => void) {
        phone.giveFix = () => succeed({ coords: FIX });
      },
    },
  };

  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
  vi.stubGlobal('window', new EventTarget());
  vi.stubGlobal('navigator', phone);
  vi.stubGlobal('fetch', async (_: string, { body }: { body?: string }) => {
    if (!phone.onLine || (!body && !phone.canMeasure)) throw new TypeError('Failed to fetch');

    const state = { personId: DOCTOR, readAt: START + performance.now(), shifts: [], open: [] };
    if (!body) return Response.json(state);

    phone.posted.push(JSON.parse(body));
    return Response.json({ state, ...(await phone.onPunch()) });
  });

  return phone;
}

let phone: ReturnType<typeof setUpPhone>;

const clockIn = () => makePunch(DOCTOR, { direction: 'in', shiftId: 1, note: '' });
const send = () => sendPunches(DOCTOR);

beforeEach(() => {
  vi.useFakeTimers({ now: START, toFake: ['Date', 'performance', 'setTimeout'] });
  phone = setUpPhone();
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('a punch goes at once, is no longer unsent, and goes again with its position', async () => {
  const punch = clockIn();
  const located = locatePunch(punch);

  await send();
  await send();
  expect(readKept(DOCTOR).punches).toEqual([]);

  vi.advanceTimersByTime(6500);
  phone.giveFix();
  await located.then(send);

  expect(phone.posted).toMatchObject([
    { key: punch.key, at: START, position: null, isLocating: true },
    { key: punch.key, at: START, position: FIX, isLocating: false },
  ]);
  expect(readKept(DOCTOR).answered).toEqual([]);
});

test('a position that comes while the punch is in flight is not lost', async () => {
  const located = locatePunch(clockIn());
  phone.onPunch = async () => {
    phone.giveFix();
    return { noFix: await located };
  };

  await send();

  expect(phone.posted.map(({ position }) => position)).toEqual([null, FIX]);
});

test('a position that comes after a freeze is discarded', async () => {
  const located = locatePunch(clockIn());
  await send();

  vi.setSystemTime(START + 90 * SECOND);
  phone.giveFix();

  expect(await located).toBe('timeout');
  await send();
  expect(phone.posted[1]).toMatchObject({ position: null, isLocating: false });
});

test('a refused punch is never sent again', async () => {
  const located = locatePunch(clockIn());
  phone.onPunch = async () => ({ message: 'This shift is not yours.' });

  await send();
  phone.giveFix();
  await located.then(send);

  expect(phone.posted).toHaveLength(1);
});

test('a wrong clock that could not be measured offline is corrected before the punch goes', async () => {
  vi.setSystemTime(START - HOUR);
  phone.onLine = false;
  clockIn();
  await send();

  vi.advanceTimersByTime(HOUR);
  phone.onLine = true;
  await send();

  expect(phone.posted).toMatchObject([{ at: START, isOffline: true, isLocating: false }]);
});

test('a punch goes when measuring fails, and keeps its time once the server may have it', async () => {
  vi.setSystemTime(START - HOUR);
  Object.assign(phone, {
    canMeasure: false,
    onPunch: () => Promise.reject(new TypeError('Failed to fetch')),
  });
  clockIn();
  await send();

  Object.assign(phone, { canMeasure: true, onPunch: async () => ({}) });
  makePunch(DOCTOR, { direction: 'break_start', shiftId: 1, note: '' });
  await send();

  expect(phone.posted.map(({ at }) => at)).toEqual([START - HOUR, START - HOUR, START]);
});

test('punches go in the order in which they were made, though the clock was set back', async () => {
  phone.onLine = false;
  clockIn();
  vi.setSystemTime(START - HOUR);
  makePunch(DOCTOR, { direction: 'break_start', shiftId: 1, note: '' });

  phone.onLine = true;
  await send();

  expect(phone.posted.map(({ direction }) => direction)).toEqual(['in', 'break_start']);
});

test('what the first release kept is read and sent as it is', async () => {
  const state = { personId: DOCTOR, readAt: START - HOUR, shifts: [], open: [] };
  const punch = {
    key: 'old',
    personId: DOCTOR,
    direction: 'in',
    shiftId: 1,
    at: START - HOUR,
    isOffline: true,
    position: FIX,
    note: '',
  };

  phone.items['locum.clock'] = JSON.stringify({ state, skew: 2 * HOUR });
  phone.items['locum.punch.old'] = JSON.stringify({ ...punch, holdUntil: 0 });
  expect(readKept(DOCTOR)).toMatchObject({ state, offset: { ms: 2 * HOUR }, punches: [punch] });

  await send();

  expect(phone.posted).toEqual([{ ...punch, isLocating: false }]);
  expect(readKept(DOCTOR)).toMatchObject({ offset: { ms: 0 }, punches: [], answered: [] });
});
