import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';

const ORIGIN = 'https://shifts.example.com';
const SOURCE = readFileSync('public/web-push.js', 'utf8');

const aWindow = (path: string) => ({ url: ORIGIN + path, focused: true, focus: vi.fn(), navigate: vi.fn() });

/** `public/web-push.js` in a scope that stands in for a service worker's. */
function startWorker(windows: ReturnType<typeof aWindow>[] = []) {
  const listeners = new Map<string, (event: object) => void>();
  const calls = { showNotification: vi.fn(), openWindow: vi.fn(), subscribe: vi.fn(), fetch: vi.fn() };

  const self = {
    location: { origin: ORIGIN },
    addEventListener: listeners.set.bind(listeners),
    registration: { showNotification: calls.showNotification, pushManager: { subscribe: calls.subscribe } },
    clients: { matchAll: async () => windows, openWindow: calls.openWindow },
  };
  runInNewContext(SOURCE, { self, URL, fetch: calls.fetch });

  const dispatch = (name: string, event: object) =>
    new Promise((waitUntil) => listeners.get(name)?.({ ...event, waitUntil }));

  return {
    ...calls,
    dispatch,
    receive: (text?: string) =>
      dispatch('push', { data: text === undefined ? null : { json: () => JSON.parse(text) } }),
    tap: (url?: string) => dispatch('notificationclick', { notification: { data: { url }, close() {} } }),
  };
}

test('a message shows with the app in front', async () => {
  const worker = startWorker([aWindow('/schedule')]);

  await worker.receive('{"title":"Yours","body":"Tuesday","url":"/schedule","tag":"notice-1"}');

  expect(worker.showNotification.mock.calls).toMatchObject([
    ['Yours', { body: 'Tuesday', tag: 'notice-1', data: { url: '/schedule' } }],
  ]);
});

test('one that replaces another sounds again, which a browser refuses for one with no tag', async () => {
  const worker = startWorker();

  await worker.receive('{"title":"2 updates","tag":"notice-1"}');
  await worker.receive();

  expect(worker.showNotification.mock.calls.map(([, { renotify }]) => renotify)).toEqual([true, false]);
});

test.each([undefined, '', 'not JSON', 'null', '[]', '{"title":7}'])(
  'a body of %j still shows',
  async (text) => {
    const worker = startWorker();

    await worker.receive(text);

    expect(worker.showNotification.mock.calls).toMatchObject([['Locum', { data: { url: '/notices' } }]]);
  },
);

test.each([
  ['/clock?shift=7', '/clock?shift=7'],
  [undefined, '/notices'],
  ['https://example.org/', '/notices'],
  ['//example.org/', '/notices'],
  ['http://', '/notices'],
])('a tap on one for %s opens %s', async (url, path) => {
  const worker = startWorker();

  await worker.tap(url);

  expect(worker.openWindow.mock.calls).toEqual([[ORIGIN + path]]);
});

test('a tap uses a window that is open, and opens another if that cannot be moved', async () => {
  const [me, schedule] = [aWindow('/me'), aWindow('/schedule')];
  const worker = startWorker([me, schedule]);

  await worker.tap('/schedule');
  expect([schedule.focus.mock.calls.length, schedule.navigate.mock.calls]).toEqual([1, []]);

  await worker.tap('/requests');
  expect([me.navigate.mock.calls, worker.openWindow.mock.calls]).toEqual([[[`${ORIGIN}/requests`]], []]);

  me.navigate.mockRejectedValue(new TypeError());
  await worker.tap('/clock');
  expect(worker.openWindow.mock.calls).toEqual([[`${ORIGIN}/clock`]]);
});

test('a subscription that the browser has ended is made again, and renewed with the server', async () => {
  const worker = startWorker();
  const options = { userVisibleOnly: true };
  worker.subscribe.mockResolvedValue({ endpoint: 'new' });

  await worker.dispatch('pushsubscriptionchange', { oldSubscription: { options } });

  expect(worker.subscribe.mock.calls).toEqual([[options]]);
  expect(worker.fetch.mock.calls).toMatchObject([
    ['/api/web-push', { method: 'PUT', body: '{"endpoint":"new"}' }],
  ]);
});
