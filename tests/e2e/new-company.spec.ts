import { expect } from '@playwright/test';
import { button, dayFromNow, heading, openSheet } from './doctor';
import { EMAIL, test } from './empty-company';
import { AT_A_DESK, cardOf, fillIn, goTo, press, rowsOf, sendSheet } from './office';
import { expectAccessible } from './site';

test.use(AT_A_DESK);

test('the first admin of a company that never had When I Work is led to its first shift', async ({
  company,
  page,
}) => {
  await page.goto(company.link);
  await button(page, 'Sign in').click();

  const steps = cardOf(page, 'Set up your company');
  await expect(steps.getByLabel('Not yet')).toHaveCount(4);

  await steps.getByRole('link', { name: 'Add a hospital' }).click();
  await sendSheet(page, 'Add a hospital', { Name: 'Cedar Vets', Coordinates: '39.74, -104.99' });
  await expect(page.getByText('Mountain Time, from its coordinates')).toBeVisible();

  await goTo(page, 'Today');
  await steps.getByRole('link', { name: 'Add a doctor' }).click();
  await sendSheet(page, 'Add a person', { Name: 'Ada Quill', 'E-mail': 'ada@example.com', Admin: true });
  await expect(heading(page, 'Ada Quill')).toBeVisible();

  await goTo(page, 'Today');
  await steps.getByRole('link', { name: 'Create a shift and publish it' }).click();
  const first = dayFromNow(2);
  const sheet = await openSheet(page, 'New shift');
  await sheet.getByText('Repeat every week').click();
  await fillIn(sheet, {
    Hospital: 'Cedar Vets',
    Day: first.toISODate()!,
    Until: first.plus({ weeks: 1 }).toISODate()!,
    'Publish at once': true,
  });
  await press(page, 'Create');
  await press(page, 'Create and publish 2 shifts');
  await expect(rowsOf(page, 'Shifts')).toContainText([/Open.*Cedar Vets/, /Open.*Cedar Vets/]);

  await goTo(page, 'Settings');
  await fillIn(cardOf(page, 'Company'), { Name: 'Cedar Relief', 'Approve takes automatically': true });
  await button(page, 'Save settings').click();
  await expect(page.getByText('Saved.')).toBeVisible();
  await expectAccessible(page);

  await goTo(page, 'Today');
  await expect(page.getByText('at Cedar Relief')).toBeVisible();
  await steps.getByRole('link', { name: 'Open the features to doctors' }).click();
  await sendSheet(page, 'Open all to everyone');

  await goTo(page, 'Today');
  await expect(heading(page, 'Today')).toBeVisible();
  await expect(steps).toHaveCount(0);

  await test.step('an admin who hands over is not left on a page that has gone', async () => {
    await goTo(page, 'People');
    await rowsOf(page, 'People').filter({ hasText: EMAIL }).getByRole('link').click();
    await sendSheet(page, 'Edit', { Admin: false });

    await expect(page).not.toHaveURL(/\/admin/);
  });
});
