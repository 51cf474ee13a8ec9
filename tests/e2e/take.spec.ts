import { expect } from '@playwright/test';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { keptText } from './clock';
import { button, cardsOn, heading, onDay, openSheet } from './doctor';
import { expectFitsLargeText } from './large-text';
import { expectAccessible, test } from './site';

const LONG_NAME = `Cedar ${'Referral'.repeat(26)} ${'and Emergency '.repeat(8)}Center`;
const HOUR = 3_600_000;

test('a doctor goes from the list to a taken shift, and the trail names her', async ({ page, site }) => {
  const user = addUser(site.account, { first_name: 'Ada', last_name: 'Quill' });
  const shift = addShift(site.account, { notes: 'Bring <b>boots</b>' });
  await site.scan();

  await site.signIn(page, user);
  await expect(page.getByRole('heading', { name: 'Open shifts' })).toBeVisible();
  await expectAccessible(page);

  const audits = await site.watchAudits();
  await page.getByRole('link', { name: /Alder Animal Hospital/ }).click();
  await expect(page.getByText('Bring <b>boots</b>')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Take shift' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Confirm' }).click();
  await expect(page.getByRole('heading', { name: 'This shift is yours' })).toBeVisible();
  await expectAccessible(page);

  expect(shift.user_id).toBe(user.id);

  const rows = (await audits()).filter((row) => ['wiw_shifts', 'shifts'].includes(row.table_name));
  const path = new URL(page.url()).pathname;
  expect(rows).toMatchObject([
    { table_name: 'wiw_shifts', actor_name: 'Ada Quill', source: 'app', url: path, ip_address: '127.0.0.1' },
    { table_name: 'shifts', actor_name: 'Ada Quill', source: 'app', url: path, ip_address: '127.0.0.1' },
  ]);

  const later = await site.watchAudits();
  await site.scan();
  expect(await later()).toEqual([]);

  const list = heading(page, 'Open shifts');
  const sheet = page.getByRole('dialog');

  await test.step('Back closes a sheet and nothing else, and passes over one that has been closed', async () => {
    const { id: site_id } = addSite(site.account, { name: LONG_NAME });
    addShift(site.account, { ...onDay(5), site_id, instances: 2, notes: 'Rounds at eight.\n'.repeat(30) });
    await site.scan();

    await page.goto('/shifts');
    await cardsOn(page).first().click();
    await openSheet(page, 'Take shift');
    const address = page.url();
    await button(page, 'Close').click();

    await page.evaluate(() => scrollTo(0, 300));
    // A click by Playwright would scroll.
    await button(page, 'Take shift').dispatchEvent('click');
    await expect(sheet).toBeVisible();
    await page.goBack();
    await expect(sheet).toBeHidden();
    expect([page.url(), await page.evaluate(() => scrollY)]).toEqual([address, 300]);

    // As Android's own Back does.
    await openSheet(page, 'Take shift');
    await page.keyboard.press('Escape');
    await expect(sheet).toBeHidden();
    await page.goBack();
    await expect(list).toBeVisible();

    await page.goForward();
    await openSheet(page, 'Take shift');
    await page.reload();
    await expect(async () => {
      await button(page, 'Star hospital').click({ timeout: 2000 });
      await expect(button(page, 'Remove star')).toBeVisible({ timeout: 2000 });
    }).toPass();
    await page.goBack();
    await expect(list).toBeVisible();
  });

  await test.step('after a take that leads to another address, one press finds the list', async () => {
    await cardsOn(page).first().click();
    await openSheet(page, 'Take shift');
    const offered = page.url();
    await button(page, 'Confirm').click();
    await expect(heading(page, 'This shift is yours')).toBeVisible();
    const taken = page.url();
    expect(taken).not.toBe(offered);

    await page.goBack();
    await expect(list).toBeVisible();
    await page.goForward();
    await expect(heading(page, 'This shift is yours')).toBeVisible();
    expect(page.url()).toBe(taken);
  });

  await test.step('of two sheets, Back closes the upper one first', async () => {
    await openSheet(page, 'Undo');
    await page.locator('button', { hasText: 'Offer shift' }).dispatchEvent('click');
    await expect(page.locator('dialog[open]')).toHaveCount(2);

    await page.goBack();
    await expect(page.locator('dialog[open]')).toHaveText([/Undo this take/]);
    await page.waitForFunction(() => history.state.sheet.isUpper);
    await page.goBack();
    await expect(sheet).toBeHidden();
    await expect(heading(page, 'This shift is yours')).toBeVisible();
  });

  await test.step('the link at the top goes back past a closed sheet too', async () => {
    addShift(site.account, onDay(3));
    await site.scan();

    await page.goto('/shifts');
    await cardsOn(page).first().click();
    await openSheet(page, 'Take shift');
    await button(page, 'Close').click();
    await page.getByRole('link', { name: 'Open shifts' }).click();
    await expect(list).toBeVisible();
    expect(await page.evaluate(() => window.navigation?.canGoForward)).toBe(true);
  });

  await test.step('the main button stays in view under a very long name and several warnings', async () => {
    const near = addSite(site.account, { name: LONG_NAME, latitude: 35.8, longitude: -78.8 });
    const far = addSite(site.account, { name: LONG_NAME, latitude: 35.2, longitude: -80.8 });
    const addOwn = (start_time: number, hours: number) =>
      addShift(site.account, {
        user_id: user.id,
        site_id: near.id,
        start_time,
        end_time: start_time + hours * HOUR,
      });

    addOwn(Date.now() + HOUR / 6, 1);
    addOwn(onDay(12).start_time - 12 * HOUR, 12);
    const open = addShift(site.account, { ...onDay(12), site_id: far.id });
    await site.scan();

    await page.goto(`/shifts/${(await site.shiftOf(open)).id}`);
    await expect(page.getByText('2 warnings, at the end of the page')).toBeVisible();
    await expectFitsLargeText(page, button(page, 'Take shift'));
    await openSheet(page, 'Take shift');
    await expectFitsLargeText(page, button(page, 'Confirm'));

    await page.goto('/schedule');
    await expectFitsLargeText(page, page.getByRole('link', { name: 'Clock in' }));
    await page.goto('/clock');
    await expectFitsLargeText(page, button(page, 'Clock in'));
  });

  await test.step('a take reaches the offline schedule though she leaves the app at once', async () => {
    const { id: site_id } = addSite(site.account, { name: 'Birch Veterinary Clinic' });
    const next = addShift(site.account, { ...onDay(9), site_id });
    await site.scan();

    await page.clock.install();
    await page.goto(`/shifts/${(await site.shiftOf(next)).id}`);
    await openSheet(page, 'Take shift');
    await page.clock.pauseAt(Date.now() + 10_000);
    await button(page, 'Confirm').click();
    await expect(heading(page, 'This shift is yours')).toBeVisible();

    await page.goto('/offline.html');
    await expect.poll(() => keptText(page, '/schedule')).toContain('Birch Veterinary Clinic');
  });
});
