import { expect } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { DAY, HOUR, MINUTE } from '@/lib/time/spans';
import { insertCredential } from '../support/licenses';
import { insertDoctor } from '../support/records';
import { backdateImport } from '../support/working-day';
import { button, heading } from './doctor';
import { AT_A_DESK, cardOf, phoneOf, signInAsAdmin } from './office';
import { expectAccessible, test } from './site';

test.use(AT_A_DESK);

test("a sick call goes from Today to a colleague's take, and a lapsed license stops an assignment", async ({
  site,
  page,
  browser,
}) => {
  const { account, db, mailbox } = site;
  const [ann, jose, cy] = [
    addUser(account, { first_name: 'Ann', last_name: 'Reyes', email: 'ann@example.com' }),
    addUser(account, { first_name: 'José', last_name: 'Muñoz', email: 'jm@example.com' }),
    addUser(account, { first_name: 'Cy', last_name: 'Lund', email: 'cy@example.com' }),
  ];

  const start_time = Math.floor(Date.now() / MINUTE) * MINUTE - 20 * MINUTE;
  const booked = {
    start_time,
    end_time: start_time + 8 * HOUR,
    user_id: ann.id,
    notified_at: start_time - DAY,
  };
  const sickShift = addShift(account, booked);
  const openShift = addShift(account, { start_time: start_time + DAY, end_time: start_time + DAY + HOUR });

  await backdateImport(site);
  await site.scan();

  const { hospital_id } = await site.shiftOf(sickShift);
  await db.updateTable('hospitals').set({ state: 'NC' }).execute();
  await insertCredential(db, await site.personOf(cy), { valid_through: '2020-03-31' });
  await insertDoctor(db, {
    email: 'mia@example.com',
    is_doctor: false,
    managed_hospital_ids: [hospital_id!],
  });

  const mailTo = (address: string) =>
    mailbox.mail
      .filter(({ to }) => to.includes(address))
      .map(({ text }) => text)
      .join('\n');

  const late = cardOf(page, 'Late or not clocked in');
  const unfilled = cardOf(page, 'Unfilled in the next 48 hours');
  const sheet = page.getByRole('dialog');

  await test.step('Today names the doctor who is late', async () => {
    await signInAsAdmin(site, page, '/admin');

    await expect(late).toContainText(/Ann Reyes2\d min late/);
    await expect(late.getByRole('link', { name: /^Call Ann Reyes/ })).toHaveAttribute(
      'href',
      'tel:+19195550100',
    );
    await expectAccessible(page);
  });

  await test.step('one step reopens the shift and asks those who fit', async () => {
    await expect(async () => {
      await late.getByRole('button', { name: 'Find cover' }).click({ timeout: 2000 });
      await expect(sheet).toBeVisible({ timeout: 1000 });
    }).toPass();

    await sheet.getByLabel('Why is Ann Reyes off?').fill('Migraine');
    await sheet.getByLabel('Search doctors').fill('munoz jose');
    await expect(sheet.getByRole('listitem')).toHaveText([/^José Muñoz/]);
    await expectAccessible(page);

    await button(page, 'Reopen and ask the one who fits').click();
    await expect(sheet).toContainText('Asked José Muñoz.');
    await button(page, 'Done').click();

    await expect(unfilled).toContainText('Asked 1 doctor');
  });

  await test.step('a colleague follows the mail and takes it', async () => {
    await expect.poll(() => mailTo('jm@example.com')).toContain('Can you cover this shift?');

    const phone = await phoneOf(browser, site, jose, /\/shifts\/\d+/.exec(mailTo('jm@example.com'))![0]);
    await expect(async () => {
      await button(phone, 'Take shift').click({ timeout: 2000 });
      await expect(button(phone, 'Confirm')).toBeVisible({ timeout: 1000 });
    }).toPass();
    await button(phone, 'Confirm').click();

    await expect(heading(phone, 'This shift is yours')).toBeVisible();
    await phone.context().close();
  });

  await test.step('Today, the office, the hospital and When I Work all hear who', async () => {
    await expect(late).toContainText('José MuñozOn the way');

    for (const address of ['office@example.com', 'mia@example.com'])
      await expect.poll(() => mailTo(address)).toContain('Covered by José Muñoz');

    expect(account.shifts.filter((row) => row.start_time === start_time)).toMatchObject([
      { user_id: jose.id },
    ]);
    expect(mailTo('cy@example.com')).not.toContain('Can you cover');
    expect(mailTo('mia@example.com')).not.toContain('Migraine');
  });

  await test.step('on a phone, Assign folds away the doctor whose license has lapsed', async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await unfilled.getByRole('button', { name: 'Assign' }).click();

    await sheet.getByText('1 doctor cannot work it').click();
    await expect(sheet.getByRole('list', { name: 'Cannot work it' })).toContainText(
      "Cy Lund's North Carolina license runs only through Mar 31, 2020.",
    );
    await expect(sheet.getByRole('radio', { name: /^Cy Lund/ })).toHaveCount(0);
    await expectAccessible(page);

    await sheet.getByRole('radio', { name: /^Ann Reyes/ }).check();
    await button(page, 'Assign Ann Reyes').click();
    await expect(sheet).toContainText('Ann Reyes has the shift. It is confirmed.');
    await button(page, 'Done').click();

    await expect(unfilled).toContainText('Every shift has a doctor.');
    await expect.poll(() => account.shifts.find(({ id }) => id === openShift.id)?.user_id).toBe(ann.id);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  await test.step('More leads to the pages that have no tab, and is marked while one shows', async () => {
    await button(page, 'More').click();
    await sheet.getByRole('link', { name: 'People' }).click();

    await expect(heading(page, 'People')).toBeVisible();
    await expect(sheet).toBeHidden();
    await expect(button(page, 'More')).toHaveAttribute('aria-current', 'true');

    const table = page.getByRole('region', { name: 'People', exact: true });
    expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth), 'cut off').toBe(0);
  });
});
