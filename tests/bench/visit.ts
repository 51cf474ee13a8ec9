import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, type Page } from '@playwright/test';
import type { Db } from '@/db/client';
import { findChromium } from '@/tests/support/chromium';
import type { Server } from '@/tests/support/processes';
import type { BenchCompany } from './company';
import { against, ensure, median, repeat, report, timed } from './measure';
import { type ProcessorTime, watchProcessorTime } from './processor-time';
import { type Exchange, startRecorder } from './recorder';
import { openReleaseOne } from './release-1';

const ROUNDS = 3;
const WARM_UP_REPLAYS = 15;
const IDLE_MS = 4000;

/** Long enough on a screen for all that it fetches by itself, the service worker's copies included. */
const READING_MS = 1300;

const OPEN_SHIFT = '[data-offer] a';
const OWN_SHIFT = 'main:has(nav) section li a[href^="/shifts/"]';
const SHIFT_FACTS = 'main a[href*="/maps/"]:not(main:has(nav) *)';

interface Release {
  db: Db;
  server(): Promise<Server>;
  signIn(personId: number): Promise<string>;
}

interface Visit {
  idle: ProcessorTime & { elapsed: number };
  busy: ProcessorTime & { elapsed: number };
  exchanges: Exchange[];
}

/** The same doctor's visit, with a phone that has been there before, on this release and on release 1. */
export async function benchVisit(company: BenchCompany) {
  ensure(process.platform === 'linux', "a process's time is read from Linux's /proc");

  const { wiw_id } = (await company.doctors())[7]!;
  const releaseOne = await openReleaseOne(company);
  const browser = await chromium.launch({ executablePath: await findChromium() });

  try {
    const phones = await Promise.all([company, releaseOne].map((each) => openPhone(browser, each, wiw_id)));
    await Promise.all(phones.map((phone) => phone.warmUp()));

    // Side by side, so that a slow spell of the machine falls on both alike.
    const rounds = await repeat(ROUNDS, () => Promise.all(phones.map((phone) => phone.measureVisit())));
    for (const phone of phones) phone.close();

    const [ours, baseline] = phones.map((_, index) => summarize(rounds.map((round) => round[index]!)));
    const compare = (figure: keyof ReturnType<typeof summarize>, format?: (value: number) => string) =>
      against(ours![figure], baseline![figure], format);

    report(company, 'A visit, the app and PostgreSQL', compare('total'));
    report(company, 'A visit, the app', compare('app'));
    report(company, 'A visit, PostgreSQL', compare('database'));
    report(company, 'A visit, requests', compare('requests', String));
    report(
      company,
      'A visit, bytes',
      compare('bytes', (bytes) => `${(bytes / 1000).toFixed(0)} kB`),
    );
  } finally {
    await browser.close();
    await releaseOne.close();
  }
}

/** Medians, less what the same processes use when idle, since release 1 runs its jobs in them. */
function summarize(visits: Visit[]) {
  function findTime(part: keyof ProcessorTime) {
    const idleShare = median(visits.map(({ idle }) => idle[part] / idle.elapsed));

    return median(visits.map(({ busy }) => busy[part] - idleShare * busy.elapsed));
  }

  const [app, database] = [findTime('app'), findTime('database')];

  return {
    app,
    database,
    total: app + database,
    requests: median(visits.map(({ exchanges }) => exchanges.length)),
    bytes: median(visits.map(({ exchanges }) => exchanges.reduce((sum, { bytes }) => sum + bytes, 0))),
  };
}

async function openPhone(browser: Browser, release: Release, wiwId: number | null) {
  const server = await release.server();
  const recorder = await startRecorder(server);
  const meter = watchProcessorTime(server.child.pid!, release.db);

  const doctor = release.db.selectFrom('people').select('id').where('wiw_id', '=', wiwId);
  const cookie = await release.signIn((await doctor.executeTakeFirstOrThrow()).id);
  const [name = '', value = ''] = cookie.split('=');

  const context = await browser.newContext({ viewport: { width: 390, height: 844 }, hasTouch: true });
  await context.addCookies([{ name, value, url: recorder.url }]);

  async function visit() {
    const page = await context.newPage();
    await makeVisit(page, recorder.url);
    await page.close();

    const exchanges = recorder.collect();
    const failed = exchanges.find(({ status = 0 }) => status >= 400);
    ensure(!failed, `${failed?.path} answered ${failed?.status}`);

    return exchanges;
  }

  async function measure(work: () => Promise<unknown>) {
    const before = await meter.read();
    const elapsed = await timed(work);
    const after = await meter.read();

    return { elapsed, app: after.app - before.app, database: after.database - before.database };
  }

  return {
    async warmUp() {
      const exchanges = (await visit()).filter(({ path }) => !path?.startsWith('/_next/static/'));

      await repeat(WARM_UP_REPLAYS, () => recorder.replay(exchanges));
    },

    async measureVisit(): Promise<Visit> {
      const idle = await measure(() => sleep(IDLE_MS));

      let exchanges: Exchange[] = [];
      const busy = await measure(async () => (exchanges = await visit()));

      return { idle, busy, exchanges };
    },

    close() {
      meter.stop();
      recorder.close();
    },
  };
}

/** Opens the app, two open shifts, Schedule, a shift of their own, Clock and Me. */
async function makeVisit(page: Page, url: string) {
  const tab = (name: string) => page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name });

  async function read(step: Promise<unknown>, content: string) {
    await step;
    await page.locator(content).first().waitFor();
    await page.waitForTimeout(READING_MS);
  }

  await read(page.goto(url), OPEN_SHIFT);
  await read(page.locator(OPEN_SHIFT).nth(0).click(), SHIFT_FACTS);
  await read(page.goBack(), OPEN_SHIFT);
  await read(page.locator(OPEN_SHIFT).nth(1).click(), SHIFT_FACTS);
  await read(tab('Schedule').click(), OWN_SHIFT);
  await read(page.locator(OWN_SHIFT).first().click(), SHIFT_FACTS);
  await read(tab('Clock').click(), '[role=timer]');
  await read(tab('Me').click(), 'main [name=town]');
}
