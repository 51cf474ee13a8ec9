import { type Browser, type BrowserContextOptions, expect, type Page } from '@playwright/test';
import { SYSTEM } from '@/db/transact';
import { approveRequest } from '@/lib/doctor-requests/approve';
import type { Decision } from '@/lib/doctor-requests/outcomes';
import { button, openSheet } from './doctor';
import type { Site } from './site';

/** The office's step: it approves this doctor's one pending request. */
export async function approveAsOffice(site: Site, user: { id: number }, decision: Decision = {}) {
  const request = await site.db
    .selectFrom('requests')
    .select('id')
    .where('doctor_id', '=', (await site.personOf(user)).id)
    .where('state', '=', 'pending')
    .executeTakeFirstOrThrow();

  const context = await site.locum.requestContext({ actor: SYSTEM, source: 'command' });
  expect(await approveRequest(context, request, decision)).toMatchObject({ state: 'approved' });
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
