import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import lighthouse from 'lighthouse';
import { findChromium } from '@/tests/support/chromium';
import { aPort } from '@/tests/support/ports';
import { withBaseline } from './baseline';
import type { BenchCompany } from './company';
import { ensure, median, repeat, report } from './measure';

export async function benchBrowser(company: BenchCompany) {
  const { url } = await company.server();
  const doctor = (await company.doctors())[7]!;
  const cookie = await company.signIn(doctor.id);

  const { offers } = await (await fetch(`${url}/api/shifts`, { headers: { cookie } })).json();
  const paths = [
    '/shifts',
    `/shifts/${offers[0].id}`,
    '/schedule',
    '/schedule/timesheet',
    '/schedule/calendar',
    '/requests',
    '/clock',
    '/me',
  ];

  const port = await aPort();
  // Lighthouse opens its tabs in the browser's own profile, so the session has to be there.
  const browser = await chromium.launchPersistentContext('', {
    executablePath: await findChromium(),
    args: [`--remote-debugging-port=${port}`],
  });
  const [name = '', value = ''] = cookie.split('=');
  await browser.addCookies([{ name, value, url }]);

  async function measure(address: string) {
    const runs = await repeat(3, async () => {
      const { lhr } = (await lighthouse(address, {
        port,
        onlyCategories: ['performance', 'accessibility'],
      }))!;
      ensure(
        !lhr.runtimeError && !lhr.finalDisplayedUrl.includes('/signin'),
        `Lighthouse could not load ${address}: ${lhr.runtimeError?.message ?? 'signed out'}`,
      );

      return lhr;
    });
    const score = (name: string) => Math.round(median(runs.map((run) => run.categories[name]!.score! * 100)));

    return {
      kilobytes: await scriptSizeOf(address, cookie),
      performance: score('performance'),
      accessibility: score('accessibility'),
      shift: Math.max(...runs.map((run) => run.audits['cumulative-layout-shift']!.numericValue!)),
    };
  }

  await withBaseline(company.env.DATABASE_URL, async (baseline) => {
    const empty = await measure(baseline);
    report(
      company,
      'Empty page',
      `${empty.kilobytes.toFixed(0)} kB of JavaScript, performance ${empty.performance}`,
    );

    for (const path of paths) {
      const { kilobytes, performance, accessibility, shift } = await measure(`${url}${path}`);
      const scores = `performance ${performance}, accessibility ${accessibility}, CLS ${shift.toFixed(3)}`;

      report(
        company,
        `Page ${path.replace(/\d+/, 'ID')}`,
        `${(kilobytes - empty.kilobytes).toFixed(1)} kB more, ${scores}`,
      );
    }
  }).finally(() => browser.close());
}

/** Every script that the page names, gzipped, except the one that only old browsers load. */
async function scriptSizeOf(address: string, cookie: string) {
  const html = await (await fetch(address, { headers: { cookie } })).text();
  const modern = html.replace(/<script[^>]*nomodule[^>]*>/gi, '');

  let bytes = 0;

  for (const path of new Set(modern.match(/\/_next\/static\/[\w./~-]+\.js/g))) {
    bytes += gzipSync(await (await fetch(new URL(path, address))).arrayBuffer()).length;
  }

  return bytes / 1000;
}
