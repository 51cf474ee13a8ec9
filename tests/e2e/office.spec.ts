import { expect } from '@playwright/test';
import { DateTime } from 'luxon';
import { addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { button, cardsOn, dayFromNow, heading, openTab } from './doctor';
import { expectFitsLargeText } from './large-text';
import { AT_A_DESK, cardOf, goTo, phoneOf, press, rowsOf, sendSheet, signInAsAdmin } from './office';
import { expectAccessible, test } from './site';

test.use(AT_A_DESK);

// Its clocks never change, so "now" is never a time that happens twice.
const ZONE = 'America/Phoenix';

for (const mode of ['coexist', 'standalone'] as const) {
  test(`in ${mode}, a shift goes from a hospital's request to approved hours, and its timeline tells it all`, async ({
    browser,
    page,
    site,
  }) => {
    const { account, wiw } = site;
    const ada = addUser(account, { first_name: 'Ada', last_name: 'Quill' });
    await site.scan();
    await site.write((tx) => setMode(tx, mode));

    const expectInWiw = async (list: 'shifts' | 'times', record: object) => {
      if (mode === 'coexist') await expect.poll(() => account[list]).toMatchObject([record]);
    };

    // The pages are the same in both modes.
    const expectAccessibleOnce = async (shown = page) => {
      if (mode !== 'coexist') return;

      await expectAccessible(shown);
      await expectFitsLargeText(shown);
    };

    await signInAsAdmin(site, page, '/admin/hospitals');

    await test.step('the office sets up the hospital and its manager', async () => {
      await expectAccessibleOnce();
      await page.getByRole('link', { name: 'Alder Animal Hospital' }).click();
      await sendSheet(page, 'Edit', { 'Time zone': ZONE });
      await expect(page.getByText('Mountain Standard Time, chosen here')).toBeVisible();
      await expectAccessibleOnce();

      await goTo(page, 'People');
      await expect(heading(page, 'People')).toBeVisible();
      await expectAccessibleOnce();
      await sendSheet(page, 'Add a person', {
        Name: 'Max Marsh',
        'E-mail': 'max@example.com',
        ...(mode === 'standalone' && { Doctor: false }),
        'Manages hospitals': 'Alder Animal Hospital',
      });
      await expect(page.getByText('Hospital manager', { exact: true })).toBeVisible();
      await expectAccessibleOnce();
    });

    const manager = await phoneOf(browser, site, { email: 'max@example.com' }, '/');

    await test.step("the manager fills in the hospital's profile", async () => {
      await manager.getByRole('link', { name: 'Profile' }).click();
      await sendSheet(manager, 'Update profile', {
        Phone: '919 555 0142',
        'Where to park': 'By the kennels',
      });

      await expect(manager.getByRole('link', { name: /555-0142/ })).toHaveAttribute(
        'href',
        'tel:+19195550142',
      );
      await expectAccessibleOnce(manager);
      await manager.goBack();
    });

    await test.step('the manager requests a shift', async () => {
      const day = dayFromNow(3).toISODate()!;
      await sendSheet(manager, 'Request a shift', { Day: day, Notes: 'Two dentals' });

      await expect(manager.getByText('With the office')).toBeVisible();
      await expectAccessibleOnce(manager);
      await expectInWiw('shifts', {
        published: false,
        user_id: 0,
        site_id: account.sites[0]?.id,
        notes: 'Two dentals',
        start_time: DateTime.fromISO(`${day}T08:00`, { zone: ZONE }).toMillis(),
      });
    });

    await test.step('the office publishes it', async () => {
      await goTo(page, 'Shifts');
      await expect(rowsOf(page, 'Shifts')).toHaveCount(1);
      await expectAccessibleOnce();

      await rowsOf(page, 'Shifts').getByRole('link').click();
      await press(page, 'Publish');
      await expectInWiw('shifts', { published: true, user_id: 0 });
    });

    const shiftPage = page.url();
    const doctor = await phoneOf(browser, site, ada, '/shifts');

    await test.step('a doctor takes it', async () => {
      await cardsOn(doctor).click();
      await sendSheet(doctor, 'Take shift');

      await expect(heading(doctor, 'This shift is yours')).toBeVisible();
      await expectInWiw('shifts', { user_id: ada.id, notified_at: null });
    });

    await test.step('the office approves the take, and the manager sees who covers it', async () => {
      await goTo(page, 'Today');
      const concern = page.getByRole('link', { name: /^1 Takes? to approve/ });
      await expect(concern).toBeVisible();
      await expectAccessibleOnce();

      await concern.click();
      await rowsOf(page, 'Shifts').getByRole('link').click();
      await expect(page).toHaveURL(shiftPage);
      await press(page, 'Approve');
      await expectInWiw('shifts', { user_id: ada.id, notified_at: expect.any(Number) });

      await manager.reload();
      await expect(manager.getByText('Covered by Ada Quill')).toBeVisible();
      await manager.context().close();
    });

    const start = DateTime.now().setZone(ZONE).startOf('minute');

    await test.step('the office brings it forward to now', async () => {
      await sendSheet(page, 'Edit', {
        Day: start.toISODate()!,
        Start: start.toFormat('HH:mm'),
        End: start.plus({ hours: 4 }).toFormat('HH:mm'),
      });

      await expectInWiw('shifts', { user_id: ada.id, start_time: start.toMillis() });
    });

    await test.step('the doctor clocks in and out', async () => {
      await openTab(doctor, 'Clock');
      await button(doctor, 'Clock in').click();
      await expect(button(doctor, 'Clock out')).toBeVisible();
      await expectInWiw('times', { user_id: ada.id, shift_id: account.shifts[0]?.id, end_time: null });

      await button(doctor, 'Clock out').click();
      await expect(button(doctor, 'Clock in')).toBeVisible();
      await expectInWiw('times', { end_time: expect.any(Number), is_approved: false });
      await doctor.context().close();
    });

    await test.step('the office approves the hours', async () => {
      await page.reload();
      await page.getByRole('link', { name: 'See the timesheet' }).click();
      await expect(rowsOf(page, 'Time entries')).toContainText(['Ada Quill']);
      await expectAccessibleOnce();

      await rowsOf(page, 'Time entries').getByRole('link').click();
      await press(page, 'Approve');
      await expectInWiw('times', { is_approved: true });
      await expectAccessibleOnce();
    });

    await test.step('the timeline tells the story', async () => {
      await page.goto(shiftPage);
      const acts = cardOf(page, 'Timeline').getByRole('listitem');

      await expect(acts).toContainText([
        'Olive Office approved the time entry',
        'Ada Quill clocked out',
        'Ada Quill clocked in',
        'Olive Office changed the shift',
        'Olive Office approved the shift',
        'Ada Quill took the shift',
        'Olive Office published the shift',
        /Max Marsh (created|requested) the shift/,
      ]);
      await expectAccessibleOnce();

      await goTo(page, 'Audit');
      await expect(heading(page, 'Audit')).toBeVisible();
      await expectAccessibleOnce();
    });

    if (mode === 'standalone') {
      expect(wiw.requests.filter(({ method, path }) => method !== 'GET' && path.startsWith('/2/'))).toEqual(
        [],
      );
    }
  });
}
