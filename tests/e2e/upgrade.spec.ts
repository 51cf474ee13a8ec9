import { expect, type Page } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { insertDoctor } from '@/tests/support/records';
import { button, onDay, openSheet } from './doctor';
import { AT_A_DESK, fillIn, signInAsAdmin } from './office';
import { testOnSharedSite } from './shared-site';
import { expectAccessible } from './site';

const test = testOnSharedSite();
test.use({ ...AT_A_DESK, serviceWorkers: 'block' });

const UPDATED = 'Locum was updated, so this page reloaded';

/** A tab from another build differs in the ids of its actions, so changing those spares the test a second build. */
async function outdate(page: Page, { staysOutdated = false } = {}) {
  const seen = { loads: 0, actions: 0 };
  page.on('load', () => seen.loads++);

  await page.route('**/*', (route) => {
    const headers = route.request().headers();
    const id = headers['next-action'];
    if (id) seen.actions++;
    if (!id || (seen.loads > 0 && !staysOutdated)) return route.continue();

    return route.continue({ headers: { ...headers, 'next-action': id.slice(0, 2).padEnd(id.length, '0') } });
  });

  return seen;
}

test('an office tab from before an upgrade reloads, says why, and keeps what was typed', async ({
  page,
  site,
}) => {
  const shift = addShift(site.account, onDay(2));
  await site.scan();
  const { id } = await site.shiftOf(shift);
  await signInAsAdmin(site, page, `/admin/shifts/${id}`);

  await test.step('a sheet opens again as it was, and waits to be sent', async () => {
    const sheet = await openSheet(page, 'Edit');
    await fillIn(sheet, { Notes: 'Bring boots' });
    const seen = await outdate(page);
    await button(page, 'Save').click();

    await expect(sheet.getByText('Nothing was sent')).toBeVisible();
    await expect(sheet.getByLabel('Notes')).toHaveValue('Bring boots');
    await expect(page.getByText(UPDATED)).toHaveCount(1);
    await expectAccessible(page);
    expect(seen).toEqual({ loads: 1, actions: 1 });

    await button(page, 'Save').click();
    await expect(sheet).toHaveCount(0);
    expect(await site.shiftOf(shift)).toMatchObject({ notes: 'Bring boots' });
  });

  await test.step("a colleague's newer change stays, and a try that got no answer is not denied", async () => {
    const person = await insertDoctor(site.db, { name: 'Robin Vale', is_doctor: false });
    await page.goto(`/admin/people/${person.id}`);
    const sheet = await openSheet(page, 'Edit');
    await fillIn(sheet, { Name: 'Robin Dale' });

    await page.context().setOffline(true);
    await button(page, 'Save').click();
    await expect(sheet.getByText('No answer came')).toBeVisible();
    await page.context().setOffline(false);

    await site.db
      .updateTable('people')
      .set({ email: 'new@example.com' })
      .where('id', '=', person.id)
      .execute();
    await outdate(page);
    await button(page, 'Save').click();

    await expect(sheet.getByText('may have been saved')).toBeVisible();
    await expect(sheet.getByLabel('Name')).toHaveValue('Robin Dale');
    await expect(sheet.getByLabel('E-mail')).toHaveValue('new@example.com');
  });

  await test.step('ticks and dependent fields come back too, when it is Next that reloads the page', async () => {
    await page.goto('/admin/shifts');
    await expect(async () => {
      await page.getByLabel('With the ticked shifts').selectOption('cancel');
      await page.getByLabel('Reason (optional)').fill('Closed for snow', { timeout: 1000 });
    }).toPass();
    await page.getByLabel('All rows').check();

    await page.evaluate(() => document.documentElement.setAttribute('data-build', 'older'));
    await page.reload();

    await expect(page.getByLabel('Reason (optional)')).toHaveValue('Closed for snow');
    await expect(page.locator('tbody [name=shift]').first()).toBeChecked();
    await expect(page.getByText(UPDATED)).toBeVisible();
  });

  await test.step('an ordinary reload starts afresh', async () => {
    await page.reload();
    await openSheet(page, 'New shift');

    await expect(page.getByLabel('With the ticked shifts')).toHaveValue('approve');
    await expect(page.getByText(UPDATED)).toHaveCount(0);
  });
});

test('a doctor signs in and takes a shift across upgrades', async ({ page, site }) => {
  const doctor = addUser(site.account);
  const shift = addShift(site.account, onDay(3));
  await site.scan();
  const { id } = await site.shiftOf(shift);

  await test.step('signing in keeps the address and the step, but never the code', async () => {
    await page.goto('/signin');
    await page.getByLabel('E-mail').fill(doctor.email!);
    await button(page, 'Send me a link').click();
    await page.getByLabel('Code').fill('987654');
    await outdate(page);
    await button(page, 'Sign in').click();

    await expect(page.getByText('Your form was not sent')).toBeVisible();
    await expect(page.getByText(doctor.email!)).toBeVisible();
    await expect(page.getByLabel('Code')).toHaveValue('');
    await expectAccessible(page);
  });

  await test.step('a take is not sent again unasked', async () => {
    await site.signIn(page, doctor, `/shifts/${id}`);
    await openSheet(page, 'Take shift');
    const seen = await outdate(page);
    await button(page, 'Confirm').click();

    await expect(page.getByText('Your form was not sent')).toBeVisible();
    await openSheet(page, 'Take shift');
    expect(seen).toEqual({ loads: 1, actions: 1 });
    expect(shift.user_id).toBe(0);
  });

  await test.step('a page that is confirming a take reloads once, even if that does not help', async () => {
    site.wiw.faults.inject({ kind: 'lose-answer', method: 'POST', path: /assign/ });
    const hold = site.wiw.faults.hold({ when: 'after', method: 'POST', path: /assign/ });
    await button(page, 'Confirm').click();
    await hold.reached;
    site.wiw.isDown = true;
    hold.release();
    await expect(page.getByText('Confirming with When I Work')).toBeVisible();

    // As on a page that no upgrade has reloaded yet.
    await page.reload();
    const seen = await outdate(page, { staysOutdated: true });

    await expect.poll(() => seen.actions).toBeGreaterThan(2);
    await expect(page.getByText(UPDATED)).toBeVisible();
    await expect(page.getByText('was not sent')).toHaveCount(0);
    expect(seen.loads).toBe(1);
  });
});
