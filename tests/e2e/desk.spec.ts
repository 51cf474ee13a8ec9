import { expect } from '@playwright/test';
import { addShift, addTime, addUser } from '@/demo/wiw/builders';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { button, cardsOn, dayFromNow, heading, onDay, openSheet } from './doctor';
import { AT_A_DESK, cardOf, fillIn, goTo, phoneOf, press, rowsOf, sendSheet, signInAsAdmin } from './office';
import { expectAccessible, test } from './site';

test.use({ ...AT_A_DESK, siteOptions: { stage: 'admins' } });

test('the desk reports on each shift, overwrites nothing silently, and previews a rollout', async ({
  browser,
  page,
  site,
}) => {
  const { account, wiw } = site;
  const ada = addUser(account, { first_name: 'Ada', last_name: 'Quill' });
  const open = addShift(account, onDay(2));
  const drafts = [3, 4].map((day) => addShift(account, { ...onDay(day), published: false }));
  const workday = dayFromNow(-2);
  const atHour = (hour: number) => workday.set({ hour }).toMillis();
  const time = addTime(account, { user_id: ada.id, start_time: atHour(8) });
  await site.scan();
  await site.scan(scanEntities);

  await signInAsAdmin(site, page, '/admin/shifts');

  await test.step('a bulk command has a result for each shift', async () => {
    // The choice is lost on a page whose scripts have not arrived.
    await expect(async () => {
      await page.getByLabel('With the ticked shifts').selectOption('publish');
      await expect(button(page, 'Publish')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await page.getByLabel('All rows').check();
    await button(page, 'Publish').click();

    await expect(page.getByText('Publish 2 shifts? This touches no doctor.')).toBeVisible();
    await expectAccessible(page);
    await press(page, 'Publish 2 shifts');

    await expect(page.getByText('Done for 2 of 3.')).toBeVisible();
    await expect(rowsOf(page, 'Details')).toContainText(['It is already published.', 'Done.', 'Done.']);
    await expect(page.getByLabel('All rows')).not.toBeChecked();
    await expect.poll(() => drafts.map(({ published }) => published)).toEqual([true, true]);
  });

  await test.step('an edit in a stale tab shows both versions', async () => {
    await rowsOf(page, 'Shifts').first().getByRole('link').click();
    const sheet = await openSheet(page, 'Edit');

    const otherTab = await page.context().newPage();
    await otherTab.goto(page.url());
    await sendSheet(otherTab, 'Edit', { Notes: 'Theirs', 'Unpaid break (minutes)': '30' });
    await otherTab.close();

    await page.setViewportSize({ width: 390, height: 600 });
    await fillIn(sheet, { Notes: 'Mine' });
    await button(page, 'Save').click();
    await expect(rowsOf(sheet, 'Details').filter({ hasText: 'Notes' }).getByRole('cell')).toHaveText([
      'Notes',
      'Theirs',
      'Mine',
    ]);
    expect(await site.shiftOf(open)).toMatchObject({ notes: 'Theirs' });

    await expect(button(page, 'Save mine anyway')).toBeInViewport();
    await press(page, 'Save mine anyway');
    await page.setViewportSize(AT_A_DESK.viewport);
    await expect.poll(() => open).toMatchObject({ notes: 'Mine', break_time: 0.5 });
  });

  await test.step('a conflict with When I Work shows on the shift, for the admin to settle', async () => {
    for (const [theirs, choice, kept] of [
      ['First there', "Keep When I Work's version", 'First there'],
      ['Second there', 'Send this change anyway', 'Here'],
    ] as const) {
      await expect(page.getByText('On its way to When I Work')).toHaveCount(0);

      // It changes there just as Locum comes to look, so that no scan can have seen it first.
      const look = wiw.faults.hold({ method: 'GET', path: `/2/shifts/${open.id}`, when: 'before' });
      await sendSheet(page, 'Edit', { Notes: 'Here' });
      await look.reached;
      wiw.office.editShift(open.id, { notes: theirs });
      look.release();

      await expect(rowsOf(page, 'Both versions').getByRole('cell')).toHaveText(['Notes', theirs, 'Here']);
      expect(open.notes).toBe(theirs);

      await press(page, choice);
      await expect.poll(async () => [open.notes, (await site.shiftOf(open)).notes]).toEqual([kept, kept]);
    }
  });

  await test.step('a time entry that has changed is shown anew before it can be adjusted', async () => {
    const entry = await site.db.selectFrom('time_entries').select('id').executeTakeFirstOrThrow();
    await page.goto(`/admin/timesheets/${entry.id}`);
    const sheet = await openSheet(page, 'Adjust');

    wiw.office.editTime(time.id, { end_time: atHour(18) });
    await site.scan(scanEntities);

    await fillIn(sheet, { Reason: 'Left early' });
    await button(page, 'Save').click();
    await expect(sheet.getByRole('alert')).toContainText('Somebody has changed this entry');
    await button(page, 'Close').click();

    await sendSheet(page, 'Adjust', { End: `${workday.toISODate()}T17:00`, Reason: 'Left early' });
    await expect.poll(() => time.end_time).toBe(atHour(17));
  });

  await test.step('a rollout says whom it would reach, and takes effect at once, both ways', async () => {
    const doctor = await phoneOf(browser, site, ada, '/shifts');
    await expect(heading(doctor, 'This is in When I Work')).toBeVisible();

    await goTo(page, 'Rollout');
    const card = cardOf(page, 'Shift shopping');
    await card.getByLabel('Percent', { exact: true }).check();
    await card.getByLabel('Percentage of doctors').fill('0');
    await press(page, 'Save');
    await expect(card.getByRole('status')).toHaveText('1 of 2 people have it.');

    await card.getByLabel('Everyone').check();
    await expect(card.getByRole('status')).toHaveText('1 would gain it and 0 would lose it, making 2 of 2.');
    await expectAccessible(page);

    await press(page, 'Save');
    await doctor.reload();
    await expect(cardsOn(doctor)).toHaveCount(3);

    await card.getByRole('button', { name: 'Name a doctor' }).click();
    await fillIn(page.getByRole('dialog'), { Doctor: 'Ada Quill', 'At any stage': 'Hold back' });
    await press(page, 'Save');
    await doctor.reload();
    await expect(heading(doctor, 'This is in When I Work')).toBeVisible();
    await doctor.context().close();
  });
});
