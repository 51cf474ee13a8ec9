import { expect, type Page } from '@playwright/test';
import { DateTime } from 'luxon';

/** A day of the hospitals' calendar, counted from today. */
export function dayFromNow(days: number) {
  return DateTime.now().setZone('America/New_York').setLocale('en-US').startOf('day').plus({ days });
}

/** A shift's times for the simulator: 8 am to 6 pm on that day. */
export function onDay(days: number) {
  const day = dayFromNow(days);

  return { start_time: day.set({ hour: 8 }).toMillis(), end_time: day.set({ hour: 18 }).toMillis() };
}

/** The shifts on offer in the list. */
export function cardsOn(page: Page) {
  return page.locator('[data-offer]').getByRole('link');
}

export function button(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true });
}

export function heading(page: Page, name: string | RegExp) {
  return page.getByRole('heading', { name, exact: true });
}

export function openTab(page: Page, name: string) {
  return page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name, exact: true }).click();
}

/** Taps until the sheet opens, since a tap is lost on a page whose scripts have not arrived. */
export async function openSheet(page: Page, name: string) {
  const sheet = page.getByRole('dialog');

  await expect(async () => {
    if (!(await sheet.isVisible())) await button(page, name).click({ timeout: 2000 });
    await expect(sheet).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 30_000 });

  return sheet;
}
