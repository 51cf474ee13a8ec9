import type { BrowserContext, Page } from '@playwright/test';
import { HOUR, MINUTE } from '@/lib/time/spans';
import type { Site } from './site';

/** Not too late to take, and not too early to clock in for. */
export function aboutToStart() {
  const start_time = Math.floor(Date.now() / MINUTE) * MINUTE + 12 * MINUTE;

  return { start_time, end_time: start_time + 8 * HOUR };
}

/**
 * Playwright's offline switch only tells the page. It does not stop the service worker's requests, and Chromium lifts it
 * from a page that is being left, which then sends its punches.
 */
export async function loseSignal({ relay }: Site, context: BrowserContext) {
  relay.cut();
  await context.setOffline(true);
}

export async function regainSignal({ relay, server }: Site, context: BrowserContext) {
  relay.connectTo(server);
  await context.setOffline(false);
}

/** Holds back every position until the function that it returns is called. */
export async function delayPositions(page: Page) {
  const held = await page.evaluateHandle(() => {
    const { geolocation } = navigator;
    const ask = geolocation.getCurrentPosition.bind(geolocation);
    const { promise, resolve } = Promise.withResolvers<void>();

    geolocation.getCurrentPosition = (...request) => void promise.then(() => ask(...request));
    return { release: resolve };
  });

  return () => held.evaluate(({ release }) => release());
}

export async function listPunches({ db, personOf }: Site, user: { id: number }) {
  return db
    .selectFrom('punches')
    .innerJoin('time_entries', 'time_entries.id', 'punches.entry_id')
    .selectAll('punches')
    .where('doctor_id', '=', (await personOf(user)).id)
    .orderBy('punches.id')
    .execute();
}

export function keptPages(page: Page) {
  return page.evaluate(async () => {
    const requests = await (await caches.open('locum-pages')).keys();

    return requests.map(({ url }) => new URL(url).pathname).sort();
  });
}

/** The HTML of a page as it would open with no signal. */
export function keptText(page: Page, path: string) {
  return page.evaluate(
    async (path) => (await caches.match(path, { cacheName: 'locum-pages', ignoreVary: true }))?.text(),
    path,
  );
}
