// Keeps the schedule and the clock, with all that they need, so that both open with no signal. The schedule holds the
// pages of the doctor's own shifts too.
// Punches do not pass through here: the page keeps them itself.

importScripts('/web-push.js');

const PAGES = 'locum-pages';
const ASSETS = 'locum-assets';
const START = 'locum-start';
const KEPT = ['/schedule', '/clock'];
const OFFLINE_PAGE = '/offline.html';

/** Unlike Next's files, these keep their names from one release to the next. */
const OWN_FILES = [OFFLINE_PAGE, '/offline.js', '/icon.svg'];

/** A weak signal can hang for minutes, which is worse than none. */
const TIMEOUT_MS = 5000;

// One after another, so that a copy which was being made at sign-out does not outlast it.
let queue = Promise.resolve();

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  queue = queue.then(() => obey(event.data)).catch(() => {});
  event.waitUntil(queue);
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = new URL(request.url);
  if (request.method !== 'GET' || url.origin !== self.location.origin) return;

  if (request.mode === 'navigate') event.respondWith(page(request, url));
  else if (isAsset(url.pathname)) event.respondWith(asset(request));
});

function obey(message) {
  if (message.forget) return forget();

  return message.onTheClock ? noteClock(message.onTheClock) : keep(message.files);
}

async function page(request, { pathname, searchParams }) {
  const standIn = await findStandIn(pathname);

  // The network has just failed for the shift's own address.
  if (standIn && pathname === '/schedule' && searchParams.has('shift')) return standIn;

  // The server does not know yet that they are on the clock.
  if (standIn && pathname === '/' && (await readClock())?.isUnsent) return standIn;

  const live = fetch(request);
  if (!standIn) return live.catch(async () => (await caches.match(OFFLINE_PAGE)) ?? Response.error());

  return Promise.race([
    live.then(
      (response) => (response.status >= 500 ? standIn : response),
      () => standIn,
    ),
    new Promise((resolve) => setTimeout(resolve, TIMEOUT_MS, standIn)),
  ]);
}

/** What answers for a page with no signal: its copy, or the way to one. */
async function findStandIn(path) {
  // The installed app starts at "/".
  if (path === '/') {
    const start = (await readClock()) ? '/clock' : '/schedule';

    return (await copyOf(start)) && Response.redirect(start);
  }

  const shiftId = /^\/shifts\/(\d+)$/.exec(path)?.[1];
  if (!shiftId) return copyOf(path);

  const schedule = await (await copyOf('/schedule'))?.text();

  return schedule?.includes(`href="${path}"`) ? Response.redirect(`/schedule?shift=${shiftId}`) : undefined;
}

function copyOf(path) {
  return caches.match(path, { cacheName: PAGES, ignoreVary: true });
}

async function noteClock(onTheClock) {
  if (onTheClock.until < Date.now()) return caches.delete(START);

  return (await caches.open(START)).put('/on-the-clock', new Response(JSON.stringify(onTheClock)));
}

/** Undefined unless the doctor is on the clock. */
async function readClock() {
  const onTheClock = await (await caches.match('/on-the-clock', { cacheName: START }))?.json();

  return onTheClock?.until > Date.now() ? onTheClock : undefined;
}

/** Code that is loaded on demand is kept as it comes. */
async function asset(request) {
  const kept = await caches.match(request, { cacheName: ASSETS, ignoreSearch: true, ignoreVary: true });
  if (kept) return kept;

  const response = await fetch(request);
  if (response.ok && !response.headers.get('content-type')?.includes('text/html')) {
    const copy = response.clone();
    caches
      .open(ASSETS)
      .then((assets) => assets.put(request, copy))
      .catch(() => {});
  }

  return response;
}

/** The files first and the pages after, so that a kept page is never without its files, even across a new release. */
async function keep(loaded = []) {
  const options = {
    headers: { 'x-locum-keeping': 'yes' },
    redirect: 'manual',
    signal: AbortSignal.timeout(30_000),
  };

  const responses = await Promise.all(KEPT.map((path) => fetch(path, options)));
  if (responses.some((response) => response.type === 'opaqueredirect')) return forget();
  if (!responses.every((response) => response.ok)) return;

  const texts = await Promise.all(responses.map((response) => response.clone().text()));
  const named = [...OWN_FILES, ...(texts.join().match(/\/_next\/static\/[^"'\\\s?)]+/g) ?? [])];

  const [assets, pages] = await Promise.all([caches.open(ASSETS), caches.open(PAGES)]);
  const stored = (await assets.keys()).map((request) => new URL(request.url).pathname);
  const isNewRelease = readBuild(texts[0]) !== readBuild(await (await copyOf(KEPT[0]))?.text());

  const isWanted = (path) => !stored.includes(path) || (isNewRelease && OWN_FILES.includes(path));
  await assets.addAll([...new Set(named)].filter(isWanted));

  // A page that has outlived its release has loaded files that are gone.
  const extras = loaded.filter((path) => isAsset(path) && !named.includes(path) && !stored.includes(path));
  await Promise.allSettled(extras.map((path) => assets.add(path)));

  await Promise.all(responses.map((response, index) => pages.put(KEPT[index], response)));

  const unused = isNewRelease ? stored.filter((path) => !named.includes(path) && !loaded.includes(path)) : [];
  await Promise.all(unused.map((path) => assets.delete(path)));
}

function readBuild(html = '') {
  return /data-build="([^"]*)"/.exec(html)?.[1];
}

function forget() {
  return Promise.all([caches.delete(PAGES), caches.delete(START)]);
}

function isAsset(path) {
  return path.startsWith('/_next/static/') || OWN_FILES.includes(path);
}
