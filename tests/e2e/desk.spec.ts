import { expect } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { button, cardsOn, heading, onDay, openSheet } from './doctor';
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
  await site.scan();

  await signInAsAdmin(site, page, '/admin/shifts');

  await test.step('a bulk command has a result for each shift', async () => {
    // The choice is lost on a page whose scripts have not arrived.
    await expect(async () => {
      await page.getByLabel('With the ticked shifts').selectOption('publish');
      await expect(button(page, 'Publish')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await page.getByLabel('All rows').check();
    await button(page, 'Publish').click();

    await expect(page.getByText('Done for 2 of 3.')).toBeVisible();
    await expect(rowsOf(page, 'Details')).toContainText(['It is already published.', 'Done.', 'Done.']);
    await expect.poll(() => drafts.map(({ published }) => published)).toEqual([true, true]);
  });

  await test.step('an edit in a stale tab shows both versions', async () => {
    await rowsOf(page, 'Shifts').first().getByRole('link').click();
    const sheet = await openSheet(page, 'Edit');

    const otherTab = await page.context().newPage();
    await otherTab.goto(page.url());
    await sendSheet(otherTab, 'Edit', { Notes: 'Theirs', 'Unpaid break (min)': '30' });
    await otherTab.close();

    await fillIn(sheet, { Notes: 'Mine' });
    await button(page, 'Save').click();
    await expect(rowsOf(sheet, 'Details').filter({ hasText: 'Notes' }).getByRole('cell')).toHaveText([
      'Notes',
      'Theirs',
      'Mine',
    ]);
    expect(await site.shiftOf(open)).toMatchObject({ notes: 'Theirs' });

    await press(page, 'Save mine anyway');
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

  await test.step('a rollout says whom it would reach, and takes effect at once, both ways', async () => {
    const doctor = await phoneOf(browser, site, ada, '/shifts');
    await expect(heading(doctor, 'This is in When I Work')).toBeVisible();

    await goTo(page, 'Rollout');
    const card = cardOf(page, 'Shift shopping');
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
