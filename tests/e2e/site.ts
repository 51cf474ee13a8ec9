import { test as base, expect, type Page } from '@playwright/test';
import { issueLink } from '@/lib/auth/links';
import { startServer } from '../support/bundled-cli';
import { type Company, type CompanyOptions, openCompany } from '../support/company';
import type { Server } from '../support/processes';
import { COLOR_RULES, listViolations } from './axe';
import { type Relay, startRelay } from './relay';

export type Site = Company & {
  server: Server;
  /** Browsers reach the server through this. */
  relay: Relay;
  signIn(page: Page, who: { email: string | null }, path?: string): Promise<void>;
};

/** `npm start` on a company of its own. */
export async function openSite(options?: CompanyOptions): Promise<Site> {
  const company = await openCompany(options);
  const relay = await startRelay();
  const server = await startServer({ ...company.env, APP_URL: relay.url });
  relay.connectTo(server);

  return {
    ...company,
    server,
    relay,

    async signIn(page, { email }, path = '/') {
      const settings = { appUrl: relay.url, authSecret: company.env.AUTH_SECRET };
      const link = await company.write((tx) => issueLink(tx, settings, email!, path));

      await page.goto(link.url);
      await page.getByRole('button', { name: 'Sign in' }).click();
      await page.waitForURL((url) => !url.pathname.startsWith('/signin'));
    },

    async close() {
      await server.stop();
      await relay.close();
      await company.close();
    },
  };
}

/** Each test gets a site of its own, and fails if one of its pages throws. */
export const test = base.extend<{ site: Site; siteOptions: CompanyOptions }>({
  siteOptions: [{}, { option: true }],

  site: async ({ siteOptions }, use) => {
    const site = await openSite(siteOptions);
    await use(site);
    await site.close();
  },

  baseURL: ({ site }, use) => use(site.relay.url),

  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));

    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Runs axe on the page as it stands, in light and in dark, which differs only in its colors. */
export async function expectAccessible(page: Page) {
  await expect(page).toHaveTitle(/Locum/);

  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });

    expect(await listViolations(page, colorScheme === 'dark' ? COLOR_RULES : undefined), colorScheme).toEqual(
      [],
    );
  }
}
