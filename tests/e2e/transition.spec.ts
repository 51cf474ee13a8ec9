import { expect } from '@playwright/test';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { runParity } from '@/lib/wheniwork/parity/run';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { adminActions } from '../lib/wheniwork/transition/admin-actions';
import { button, openSheet } from './doctor';
import { expectAccessible, test } from './site';

test('an admin cuts over, sees what going back would send, and goes back', async ({ page, site }) => {
  await site.scan();
  await site.scan(scanEntities);
  await checkAccount(site.locum.wiw!);
  await runParity(site.locum.wiw!);

  const office = await adminActions(site);
  const currentMode = page.getByRole('list', { name: 'Modes' }).locator('[aria-current]');
  await site.signIn(page, office.admin, '/admin/transition');

  await expect(page.getByText('Ready', { exact: true })).toBeVisible();
  await expectAccessible(page);
  await openSheet(page, 'Go to standalone');
  await page.getByRole('dialog').getByRole('button', { name: 'Change the mode' }).click();
  await expect(currentMode).toContainText('Standalone');
  await expect(button(page, 'Go back to coexist')).toBeVisible();

  await office.offer(48, { notes: 'Made alone' });
  await office.addHospital('Birch Clinic');
  await page.reload();

  await expect(page.getByText('1 shift and 0 time entries would be sent')).toBeVisible();
  await expect(page.getByText('Birch Clinic')).toBeVisible();
  await expectAccessible(page);

  await openSheet(page, 'Go back to coexist');
  await page.getByRole('dialog').getByRole('button', { name: 'Change the mode' }).click();
  await expect(currentMode).toContainText('Coexist');
  await expect.poll(() => site.account.shifts).toMatchObject([{ notes: 'Made alone', published: true }]);
});
