// Keeps the schedule and the clock, with all that they need, so that both open with no signal.
// Punches do not pass through here: the page keeps them itself.

const PAGES = 'locum-pages';
const ASSETS = 'locum-assets';
const KEPT = ['/schedule', '/clock'];
const OFFLINE_PAGE = '/offline.html';

/** A weak signal can hang for minutes, which is worse than none. */
const TIMEOUT_MS = 5000;

// One after another, so that a copy which was being made at sign-out does not outlast it.
let queue = Promise.resolve();

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  queue = queue.then(event.data.forget ? forget : keep).catch(() => {});
  event.waitUntil(queue);
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.method !== 'GET' || url.origin !== self.location.origin) return;

  if (request.mode === 'navigate') event.respondWith(page(request, url.pathname));
  else if (isAsset(url.pathname)) event.respondWith(asset(request));
});

async function page(request, path) {
  const copy = await copyOf(path);
  const live = fetch(request);

  if (!copy) return live.catch(() => withoutSignal(path));

  return Promise.race([
    live.then(
      (response) => (response.status >= 500 ? copy : response),
      () => copy,
    ),
    new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS, copy)),
  ]);
}

function copyOf(path) {
  return caches.match(path, { cacheName: PAGES, ignoreVary: true });
}

async function withoutSignal(path) {
  // The installed app starts at "/".
  if (path === '/' && (await copyOf('/schedule'))) return Response.redirect('/schedule');

  return (await caches.match(OFFLINE_PAGE)) ?? Response.error();
}

async function asset(request) {
  return (
    (await caches.match(request, { cacheName: ASSETS, ignoreSearch: true, ignoreVary: true })) ??
    fetch(request)
  );
}

/** The files first and the pages after, so that a kept page is never without its files, even across a new release. */
async function keep() {
  const options = {
    headers: { 'x-locum-keeping': 'yes' },
    redirect: 'manual',
    signal: AbortSignal.timeout(30_000),
  };

  const responses = await Promise.all(KEPT.map((path) => fetch(path, options)));
  if (responses.some((response) => response.type === 'opaqueredirect')) return forget();
  if (!responses.every((response) => response.ok)) return;

  const texts = await Promise.all(responses.map((response) => response.clone().text()));
  const needed = new Set([
    OFFLINE_PAGE,
    '/icon.svg',
    ...(texts.join().match(/\/_next\/static\/[^"'\\\s?)]+/g) ?? []),
  ]);

  const [assets, pages] = await Promise.all([caches.open(ASSETS), caches.open(PAGES)]);
  const stored = (await assets.keys()).map((request) => new URL(request.url).pathname);

  await assets.addAll([...needed].filter((path) => !stored.includes(path)));
  await Promise.all(responses.map((response, index) => pages.put(KEPT[index], response)));
  await Promise.all(stored.filter((path) => !needed.has(path)).map((path) => assets.delete(path)));
}

function forget() {
  return caches.delete(PAGES);
}

function isAsset(path) {
  return path.startsWith('/_next/static/') || path === '/icon.svg';
}
