import { expect, type Locator, type Page } from '@playwright/test';
import { addUser } from '@/demo/wiw/builders';
import { getCompany } from '@/lib/company/company';
import { setMode } from '@/lib/company/mode';
import { saveCredential } from '@/lib/credentials/save-credential';
import { addDays, startOfWeek } from '@/lib/time/days';
import { dateWords } from '@/lib/time/words';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { button, dayFromNow, openSheet } from './doctor';
import { AT_A_DESK, fillIn, phoneOf, signInAsAdmin } from './office';
import { expectAccessible, test } from './site';

test.use(AT_A_DESK);

const LAPSED = /Ben Okafor's .*license runs only through/;

function cellOf(page: Page, row: string, day: number) {
  return page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: row }) })
    .getByRole('cell')
    .nth(day);
}

function shiftIn(page: Page, row: string, day: number) {
  return cellOf(page, row, day).getByRole('button', { name: /^8 am to 6 pm/ });
}

/** Leaves the mouse button down. */
async function dragOver(shift: Locator, cell: Locator) {
  const { mouse } = shift.page();
  const box = (await cell.boundingBox())!;

  await shift.hover();
  await mouse.down();
  await mouse.move(box.x + box.width / 2, box.y + box.height / 2, { steps: 5 });
  await expect(shift.page().getByText(/^Moving 8 am to 6 pm/)).toBeVisible();
  await mouse.move(box.x + box.width / 2 + 1, box.y + box.height / 2);
}

async function pressKeys(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Tabs on to it, as a keyboard's user would. */
async function tabTo(control: Locator, key = 'Tab') {
  await expect(control).toBeVisible();

  for (let presses = 0; presses < 40; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await control.page().keyboard.press(key);
  }

  await expect(control).toBeFocused();
}

test('the office builds and publishes a week by mouse, by keyboard and by touch', async ({
  browser,
  page,
  site,
}) => {
  const { account, db } = site;
  const ann = addUser(account, { first_name: 'Ann', last_name: 'Reyes' });
  const ben = addUser(account, { first_name: 'Ben', last_name: 'Okafor' });
  await site.scan();
  await site.scan(scanEntities);

  const first = startOfWeek(dayFromNow(14).toISODate()!, (await getCompany(db)).week_starts_on);
  const path = `/admin/shifts?view=doctors&from=${first}`;
  const sheet = page.getByRole('dialog');

  const { id: benId } = await site.personOf(ben);
  await site.write(async (tx) => {
    await tx.updateTable('hospitals').set({ state: 'NC' }).execute();
    await saveCredential(tx, benId, {
      kind: 'license',
      state: 'NC',
      number: '4711',
      valid_from: '2020-01-01',
      valid_through: addDays(first, 2),
    });
  });

  const listPublished = () =>
    account.shifts
      .filter(({ published }) => published)
      .toSorted((a, b) => a.start_time - b.start_time)
      .map(({ user_id }) => user_id);

  await signInAsAdmin(site, page, path);

  await test.step('by mouse, until a lapsed license is in the way', async () => {
    for (const [row, day] of [
      ['Ann Reyes', 0],
      ['Open shifts', 1],
    ] as const) {
      await openSheet(page, `New shift: ${row}, ${dateWords(addDays(first, day))}`);
      await fillIn(sheet, { Hospital: 'Alder Animal Hospital' });
      await button(page, 'Create').click();
      await expect(shiftIn(page, row, day)).toContainText('Draft');
    }
    await expect(page.getByRole('columnheader').nth(2)).toContainText('1 unfilled');

    await dragOver(shiftIn(page, 'Open shifts', 1), cellOf(page, 'Ben Okafor', 3));
    await expect(cellOf(page, 'Ben Okafor', 3)).toContainText(LAPSED);
    await page.mouse.up();
    await expect(page.getByRole('status').filter({ hasText: LAPSED })).toBeVisible();
    await expect(shiftIn(page, 'Open shifts', 1)).toBeFocused();

    await dragOver(shiftIn(page, 'Open shifts', 1), cellOf(page, 'Ben Okafor', 2));
    await page.mouse.up();
    await expect(shiftIn(page, 'Ben Okafor', 2)).toBeFocused();
    await expect(page.getByRole('rowheader', { name: 'Ben Okafor' })).toContainText('10 h');

    await button(page, 'Publish week').click();
    await expect(sheet).toContainText(
      'This touches 2 doctors: Ann Reyes (1 shift) and Ben Okafor (1 shift).',
    );
    await expectAccessible(page);
    await button(page, 'Publish 2 shifts').click();
    await expect(sheet).toContainText('Published 2 shifts.');
    await button(page, 'Close').click();
    await expect.poll(listPublished).toEqual([ann.id, ben.id]);
  });

  await test.step('the next week by keyboard, from a copy', async () => {
    await tabTo(button(page, 'Copy week'), 'Shift+Tab');
    await pressKeys(page, 'Enter');
    await tabTo(button(page, 'Preview'));
    await pressKeys(page, 'Enter');
    await expect(sheet).toContainText(LAPSED);
    await tabTo(button(page, 'Copy 2 shifts'));
    await pressKeys(page, 'Enter');
    await expect(shiftIn(page, 'Open shifts', 2)).toContainText('Draft');

    await tabTo(cellOf(page, 'Open shifts', 0).getByRole('button'));
    await pressKeys(page, 'ArrowRight', 'ArrowRight', 'Space', 'ArrowDown', 'ArrowDown');
    await expect(cellOf(page, 'Ben Okafor', 2)).toContainText(LAPSED);
    await expectAccessible(page);
    await pressKeys(page, 'Enter');
    await expect(page.getByRole('status').filter({ hasText: LAPSED })).toBeVisible();
    await pressKeys(page, 'Escape');
    await expect(shiftIn(page, 'Open shifts', 2)).toBeFocused();

    await pressKeys(page, 'Space', 'ArrowDown', 'ArrowRight', 'Enter');
    await expect(shiftIn(page, 'Ann Reyes', 3)).toBeFocused();

    await pressKeys(page, 'ArrowRight', 'Enter');
    await tabTo(sheet.getByRole('combobox', { name: 'Hospital' }));
    await page.keyboard.type('alder');
    await expect(page.getByRole('option', { name: 'Alder' })).toBeVisible();
    await pressKeys(page, 'ArrowDown', 'Enter');
    await tabTo(button(page, 'Create'));
    await pressKeys(page, 'Enter');
    await expect(shiftIn(page, 'Ann Reyes', 4)).toBeVisible();

    await expect(page.getByRole('table').locator('[tabindex="0"]')).toHaveCount(1);
    await pressKeys(page, 'Shift+Tab');
    await expect(button(page, 'Apply')).toBeFocused();
    await tabTo(button(page, 'Publish week'), 'Shift+Tab');
    await pressKeys(page, 'Enter');
    await tabTo(button(page, 'Publish 3 shifts'));
    await pressKeys(page, 'Enter');
    await expect.poll(listPublished).toEqual([ann.id, ben.id, ann.id, ann.id, ann.id]);
  });

  await test.step('by touch, which asks before it takes a shift from its doctor', async () => {
    const phone = await phoneOf(browser, site, { email: 'office@example.com' }, path);

    await expect(async () => {
      await shiftIn(phone, 'Ann Reyes', 0).tap({ timeout: 2000 });
      await expect(button(phone, 'Move')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await button(phone, 'Move').tap();
    await cellOf(phone, 'Ben Okafor', 1).tap();
    await expect(phone.getByRole('dialog')).toContainText('This takes a published shift from Ann Reyes');
    await button(phone, 'Move it').tap();

    await expect(shiftIn(phone, 'Ben Okafor', 1)).toBeFocused();
    await expect.poll(listPublished).toEqual([ben.id, ben.id, ann.id, ann.id, ann.id]);
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(phone);
    await phone.context().close();
  });

  await test.step('by hospital, and read-only in mirror mode', async () => {
    await site.write((tx) => setMode(tx, 'mirror'));
    await page.goto(`/admin/shifts?view=hospitals&from=${first}`);

    await expect(shiftIn(page, 'Alder Animal Hospital', 1)).toContainText('Ben Okafor');
    await expect(page.getByRole('button', { name: /New shift|Publish week|Copy week/ })).toHaveCount(0);
  });
});
