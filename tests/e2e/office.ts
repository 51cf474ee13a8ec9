import { type Browser, expect, type Locator, type Page } from '@playwright/test';
import { addAdmin } from '@/lib/people/add-admin';
import { button, openSheet } from './doctor';
import type { Site } from './site';

/** For `test.use`. */
export const AT_A_DESK = { viewport: { width: 1280, height: 900 }, isMobile: false, hasTouch: false };

/** Each field by its label: text to type, the name of a choice, or whether to tick it. */
type Fields = Record<string, string | boolean>;

export async function signInAsAdmin(site: Site, page: Page, path: string) {
  const admin = await site.write((tx) => addAdmin(tx, 'office@example.com', 'Olive Office'));
  await site.signIn(page, admin, path);
}

/** Somebody else, signed in on a phone of their own, which is at the sample hospital's door. */
export async function phoneOf(browser: Browser, site: Site, who: { email: string | null }, path: string) {
  const context = await browser.newContext({
    baseURL: site.relay.url,
    viewport: { width: 390, height: 844 },
    isMobile: true,
    hasTouch: true,
    permissions: ['geolocation'],
    geolocation: { latitude: 35.7915, longitude: -78.7811, accuracy: 10 },
  });

  const page = await context.newPage();
  await site.signIn(page, who, path);

  return page;
}

/** By the side bar, unfolding Setup if the link is there. */
export async function goTo(page: Page, name: string) {
  const sideBar = page.getByRole('navigation', { name: 'Office' });
  const link = sideBar.getByRole('link', { name, exact: true });

  await sideBar.waitFor();
  if (!(await link.isVisible())) await sideBar.getByText('Setup').click();
  await link.click();
}

export function cardOf(page: Page, name: string) {
  return page.locator('section').filter({ has: page.getByRole('heading', { name, exact: true }) });
}

/** The rows of a table, without its headings. */
export function rowsOf(within: Page | Locator, table: string) {
  return within.getByRole('region', { name: table, exact: true }).locator('tbody tr');
}

export async function fillIn(form: Locator, fields: Fields) {
  for (const [label, value] of Object.entries(fields)) {
    if (typeof value === 'boolean') {
      await form.getByRole('checkbox', { name: new RegExp(`^${label}`) }).setChecked(value);
      continue;
    }

    const field = form.getByLabel(label, { exact: true });
    const kind = await field.evaluate((element) => element.role ?? element.tagName);

    if (kind === 'combobox') await chooseRecord(field, value);
    else if (kind === 'SELECT') await field.selectOption({ label: value });
    else await field.fill(value);
  }
}

/** Types a name into a type-ahead field and picks it. The empty choice, such as "Any", is listed before any typing. */
async function chooseRecord(field: Locator, name: string) {
  const page = field.page();

  if (name === (await field.getAttribute('placeholder'))) await field.click();
  else await field.fill(name);

  await page.getByRole('listbox').getByText(name, { exact: true }).first().click();
}

/** Opens a sheet by its button, fills it in, sends it, and sees it close. */
export async function sendSheet(page: Page, name: string, fields: Fields = {}) {
  const sheet = await openSheet(page, name);

  await fillIn(sheet, fields);
  await sheet.locator('[type=submit]').click();
  await expect(sheet, `The sheet "${name}" closes`).toHaveCount(0);
}

/** Presses a button that goes away once its action has gone through. */
export async function press(page: Page, name: string) {
  await button(page, name).click();
  await expect(button(page, name)).toBeHidden();
}
