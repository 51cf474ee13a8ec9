// Served as /sw.js in development. A worker that the demo left on this origin may answer with a kept page, in which
// no new script of ours would run, but the browser looks for a newer worker after every navigation.

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(removeSelf()));

async function removeSelf() {
  const names = await caches.keys();
  await Promise.all(names.filter((name) => name.startsWith('locum-')).map((name) => caches.delete(name)));
  await self.registration.unregister();

  // Not awaited: a navigation waits for this activation to end.
  for (const tab of await self.clients.matchAll({ type: 'window' })) void tab.navigate(tab.url);
}
