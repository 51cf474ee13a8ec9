import { expect } from '@playwright/test';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { keptText } from './clock';
import { button, heading, onDay, openSheet } from './doctor';
import { expectAccessible, test } from './site';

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
