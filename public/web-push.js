// The service worker's part in web push. sw.js imports it into its own scope, so the block keeps these names apart.
{
  const FALLBACK = { title: 'Locum', body: 'There is something new.', url: '/notices' };

  // Every message must show, even with the app in front: iOS is reported to end a subscription whose messages do not.
  self.addEventListener('push', (event) => {
    const { title, body, url, tag } = readMessage(event.data);

    // A retry may bring newer notices under the same tag, and a replacement is silent by default.
    const options = { body, tag, renotify: Boolean(tag), data: { url }, icon: '/icons/192.png' };

    event.waitUntil(self.registration.showNotification(title, options));
  });

  self.addEventListener('notificationclick', (event) => {
    event.notification.close();
    event.waitUntil(openScreen(toOwnAddress(event.notification.data?.url)));
  });

  self.addEventListener('pushsubscriptionchange', (event) => {
    // If this fails, the app does it when it is next opened.
    event.waitUntil(renew(event).catch(() => {}));
  });

  const readMessage = (data) => {
    try {
      const message = data.json();

      return typeof message.title === 'string' && message.title ? message : FALLBACK;
    } catch {
      return FALLBACK;
    }
  };

  const toOwnAddress = (path) => {
    const { origin } = self.location;

    try {
      const url = new URL(path ?? FALLBACK.url, origin);
      if (url.origin === origin) return url.href;
    } catch {}

    return origin + FALLBACK.url;
  };

  const openScreen = async (url) => {
    const windows = await self.clients.matchAll({ type: 'window' });
    const chosen = windows.find((each) => each.url === url) ?? windows[0];
    if (!chosen) return self.clients.openWindow(url);

    try {
      await chosen.focus();
      if (chosen.url !== url) await chosen.navigate(url);
    } catch {
      await self.clients.openWindow(url);
    }
  };

  const renew = async ({ oldSubscription, newSubscription }) => {
    const subscription =
      newSubscription ?? (await self.registration.pushManager.subscribe(oldSubscription.options));

    await fetch('/api/web-push', {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(subscription),
    });
  };
}
