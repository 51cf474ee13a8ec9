import { chromium, type Locator, type Page } from '@playwright/test';
import { startRelay } from '@/tests/e2e/relay';
import { findChromium } from '@/tests/support/chromium';
import type { BenchCompany } from './company';
import { duration, ensure, median, report, timed } from './measure';

const ROUND_TRIP_MS = 400;
const ROUNDS = 5;

/** As long as a quick reader stays on a screen. */
const READING_MS = 1500;

const tab = (name: string) => (page: Page) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });

const SHIFT_FACTS = 'main a[href*="/maps/"]:not(main:has(nav) *)';

/** What is tapped, and something that only the real screen has. No skeleton has any of these. */
const TAPS: [name: string, target: (page: Page, round: number) => Locator, content: string][] = [
  ['Schedule', tab('Schedule'), 'main:has(nav) section li a[href^="/shifts/"]'],
  [
    'An own shift',
    (page, round) => page.locator('section li a[href^="/shifts/"]').nth(round % 2),
    SHIFT_FACTS,
  ],
  ['Clock', tab('Clock'), '[role=timer]'],
  ['Me', tab('Me'), 'main [name=town]'],
  ['Shifts', tab('Shifts'), '[data-offer] a'],
  ['An open shift', (page, round) => page.locator('[data-offer] a').nth(round), SHIFT_FACTS],
];

export async function benchTaps(company: BenchCompany) {
  const relay = await startRelay({ roundTripMs: ROUND_TRIP_MS });
  relay.connectTo(await company.server());

  const browser = await chromium.launch({ executablePath: await findChromium() });
  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true });
  const [name = '', value = ''] = (await company.signIn(await findBusyDoctor(company))).split('=');
  await context.addCookies([{ name, value, url: relay.url }]);

  try {
    const page = await context.newPage();
    await page.goto(`${relay.url}/shifts`);
    await page.waitForTimeout(2 * READING_MS);

    const roundTrip = await timed(() => page.evaluate(() => fetch('/api/health').then(({ ok }) => ok)));
    ensure(roundTrip >= ROUND_TRIP_MS, `a request took only ${roundTrip} ms`);

    const times = TAPS.map((): number[] => []);

    for (let round = 0; round < ROUNDS; round += 1) {
      for (const [index, [, target, content]] of TAPS.entries()) {
        times[index]!.push(await timeTap(page, target(page, round), content));
        await page.waitForTimeout(READING_MS);
      }
    }

    for (const [index, [name]] of TAPS.entries()) {
      const all = times[index]!;
      const figures = `${duration(median(all))}, first ${duration(all[0]!)}, slowest ${duration(Math.max(...all))}`;

      report(company, `Tap on a ${ROUND_TRIP_MS} ms link: ${name}`, figures);
    }
  } finally {
    await browser.close();
    await relay.close();
  }
}

/** From the click to the end of the first frame that has the content, by the page's own clock. */
async function timeTap(page: Page, target: Locator, content: string) {
  ensure((await page.locator(content).count()) === 0, `${content} was there before the tap`);

  const watch = await page.evaluateHandle((content) => {
    const { promise, resolve } = Promise.withResolvers<number>();

    const onClick = {
      handleEvent({ timeStamp }: Event) {
        new MutationObserver((_, observer) => {
          if (!document.querySelector(content)) return;

          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        }).observe(document.body, { childList: true, subtree: true });
      },
    };
    addEventListener('click', onClick, { capture: true, once: true });

    return { promise };
  }, content);

  await target.click();
  await page.locator(content).first().waitFor();

  return watch.evaluate(({ promise }) => promise);
}

async function findBusyDoctor({ db }: BenchCompany) {
  const { doctor_id } = await db
    .selectFrom('shifts')
    .select('doctor_id')
    .where('starts_at', '>', new Date())
    .where('doctor_id', 'is not', null)
    .groupBy('doctor_id')
    .orderBy((eb) => eb.fn.countAll(), 'desc')
    .orderBy('doctor_id')
    .executeTakeFirstOrThrow();

  return doctor_id!;
}
