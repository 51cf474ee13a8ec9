import { type Browser, type BrowserContextOptions, expect, type Page } from '@playwright/test';
import { button, openSheet } from './doctor';
import { AT_A_DESK, signInAsAdmin } from './office';
import type { Site } from './site';

/** The office's step, in its own browser: it approves the first request that waits for it. */
export async function approveAsOffice(browser: Browser, site: Site, { note = '', reopens = false } = {}) {
  const page = await (await browser.newContext(AT_A_DESK)).newPage();
  await signInAsAdmin(site, page, '/admin/requests');

  const inbox = page.getByRole('list', { name: 'To decide' });
  if (reopens) await inbox.getByRole('radio', { name: 'Reopen' }).check();

  if (note) {
    await inbox.getByText('Add a note').click();
    await inbox.getByLabel('Note', { exact: true }).fill(note);
  }

  await inbox.getByRole('button', { name: 'Approve', exact: true }).first().click();
  await expect(page.getByRole('region', { name: 'Last decision' })).toContainText('Approved');
  await page.context().close();
}

/** A second doctor's phone. The caller closes its context. */
export async function openPhone(
  browser: Browser,
  site: Site,
  user: { email: string | null },
  path: string,
  options?: BrowserContextOptions,
) {
  const page = await (await browser.newContext(options)).newPage();
  await site.signIn(page, user, path);

  return page;
}

export async function confirmIn(page: Page, name: string) {
  await openSheet(page, name);
  await button(page, 'Confirm').click();
}

export function sectionOf(page: Page, name: string) {
  return page.getByRole('region', { name, exact: true });
}

/** The schedule's rows that hold these words. */
export function rowsWith(page: Page, text: string) {
  return page.getByRole('listitem').filter({ hasText: text });
}
