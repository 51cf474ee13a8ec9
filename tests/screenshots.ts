// Rewrites docs/images from a fresh demo: `npm run screenshots`. It fails if a page logs an error.

import { join } from 'node:path';
import { type BrowserContextOptions, chromium, type Page } from '@playwright/test';
import { ROOT } from '@/cli/install.mjs';
import { addDays } from '@/lib/time/days';
import { dayAt } from '@/lib/time/zones';
import { findChromium } from './support/chromium';
import { createDataFolder } from './support/data-folder';
import { startServer } from './support/processes';

const PHONE = {
  viewport: { width: 390, height: 780 },
  deviceScaleFactor: 1.5,
  isMobile: true,
  hasTouch: true,
};
const DESK = { viewport: { width: 1440, height: 860 } };

const HIDE_DEMO_BAR = 'aside[aria-label=Demo] { display: none }';

const errors: string[] = [];
const folder = await createDataFolder();
try {
  const demo = await startServer({ DATA_DIR: folder.path }, ['demo']);
  await photograph(demo.url).finally(() => demo.stop());
} finally {
  await folder.remove();
}
for (const error of errors) console.error(error);
process.exit(errors.length > 0 ? 1 : 0);

async function photograph(baseURL: string) {
  const browser = await chromium.launch({ executablePath: await findChromium() });

  async function openAs(person: RegExp, device: BrowserContextOptions) {
    const page = await browser.newPage({ ...device, baseURL, reducedMotion: 'reduce' });
    // A breach of the content security policy is a console error too.
    page.on(
      'console',
      (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`),
    );
    page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
    await page.goto('/signin');
    await page.locator('button[name=email]').filter({ hasText: person }).first().click();
    await page.waitForURL((url) => url.pathname !== '/' && !url.pathname.startsWith('/signin'));
    return page;
  }

  try {
    // The first sample person is a doctor whose shift has just begun.
    const phone = await openAs(/./, PHONE);
    await capture(phone, '/shifts', 'shifts');
    await capture(phone, '/shifts?view=month', 'month');
    await capture(phone, '/schedule', 'schedule');
    await capture(phone, '/clock', 'clock');
    const desk = await openAs(/Runs the office/, DESK);
    await capture(desk, '/admin', 'today');
    // The coming week is still being planned, whatever today's weekday.
    await capture(desk, `/admin/shifts?view=doctors&from=${addDays(dayAt(new Date(), 'UTC'), 7)}`, 'grid');
    await capture(desk, '/admin/audit', 'audit');
    await capture(desk, '/admin/shifts', 'shift-desk');
    await capture(desk, '/admin/timesheets?show=flagged', 'timesheets');
  } finally {
    await browser.close();
  }
}

async function capture(page: Page, path: string, name: string) {
  await page.goto(path);
  await page.getByRole('heading', { level: 1 }).waitFor();
  // Live pages never go quiet on the network, so there is no idle state to wait for.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(ROOT, 'docs/images', `${name}.png`), style: HIDE_DEMO_BAR });
  console.log(`Wrote docs/images/${name}.png`);
}
