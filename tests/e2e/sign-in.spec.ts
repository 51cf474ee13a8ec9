import { expect, type Page } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { addAdmin } from '@/lib/people/add-admin';
import { button, heading, openTab } from './doctor';
import { expectFitsLargeText } from './large-text';
import { cardOf, phoneOf, sendSheet } from './office';
import { expectAccessible, type Site, test } from './site';

test('a mailed link or code signs in once, and leads to the page that was wanted', async ({
  page,
  site,
  browser,
}) => {
  const { email } = addUser(site.account);
  const shift = addShift(site.account);
  await site.scan();
  const wanted = `/shifts/${(await site.shiftOf(shift)).id}`;
  const other = await (await browser.newContext()).newPage();

  await test.step('a mail scanner does not spend the link, and the button does', async () => {
    await page.goto(wanted);
    await expectAccessible(page);
    await expectFitsLargeText(page);
    const { link } = await getMail(page, site, email);
    await expectAccessible(page);

    expect((await other.request.head(link)).status()).toBe(200);
    await other.goto(link, { waitUntil: 'networkidle' });
    expect(await site.db.selectFrom('sessions').selectAll().execute()).toEqual([]);

    await page.goto(link);
    await expectAccessible(page);
    await button(page, 'Sign in').click();
    await expect(page).toHaveURL(wanted);

    await button(other, 'Sign in').click();
    await expect(heading(other, 'This link no longer works')).toBeVisible();
    await expectAccessible(other);
  });

  await test.step('signing out ends the session for a copy of its cookie too', async () => {
    const cookies = await page.context().cookies();
    await openTab(page, 'Me');
    await button(page, 'Sign out').click();
    await expect(page).toHaveURL('/signin');

    await page.context().addCookies(cookies);
    expect((await page.request.get('/api/shifts')).status()).toBe(401);
  });

  await test.step('when the mail opens in another browser, the app finishes with the code', async () => {
    await page.goto('/shifts?q=alder');
    const { link, code } = await getMail(page, site, ` ${email.toUpperCase()}`);
    await other.goto(link);

    await typeCode(page, `${code.slice(0, 3)} ${code.slice(3)}`);
    await expect(page).toHaveURL('/shifts?q=alder');

    await other.reload();
    await expect(heading(other, 'This link no longer works')).toBeVisible();
  });

  await test.step('the wanted page is never on another site', async () => {
    const host = new URL(site.wiw.url).host;

    for (const next of [`http://${host}/`, `//${host}/`, `/\\${host}/`, `/.//${host}/`, `/\t/${host}/`]) {
      const answer = await page.request.get('/signin', { params: { next }, maxRedirects: 0 });
      expect(answer.headers().location).toBe('/');
    }
  });

  await other.context().close();
});

test('only known, active people get in, and the answers do not show who they are', async ({ page, site }) => {
  const [ada, ben] = [addUser(site.account), addUser(site.account)];
  await site.scan();

  await test.step("the demo's ways in are not served", async () => {
    expect((await page.goto('/demo/mail'))?.status()).toBe(404);
    await expectAccessible(page);

    await page.goto('/signin');
    await expect(page.getByRole('button')).toHaveText(['Send me a link']);
  });

  await test.step('an unknown address gets the same answer and no mail', async () => {
    await askForMail(page, 'nobody@example.com');
    const answer = await page.getByRole('main').innerText();

    await page.goto('/signin');
    await getMail(page, site, ada.email);
    expect(await page.getByRole('main').innerText()).toBe(answer.replace('nobody@example.com', ada.email));
    expect(site.mailbox.mail.map(({ to }) => to)).toEqual([ada.email]);
  });

  await test.step('after five wrong codes even the right one is refused', async () => {
    const { code } = latestMail(site);

    for (let tries = 0; tries < 5; tries += 1) {
      await typeCode(page, code === '000000' ? '111111' : '000000');
      await expect(page.getByLabel('Code')).toHaveValue('');
      await expect(page.getByText('That code is wrong')).toBeVisible();
    }

    await typeCode(page, code);
    await expect(page.getByText('Too many tries')).toBeVisible();
  });

  await test.step('the sixth request for a mail is refused', async () => {
    for (let request = 2; request <= 6; request += 1) {
      await page.goto('/signin');
      await askForMail(page, ada.email);
      await expect(page.getByText('Too many requests')).toBeVisible({ visible: request === 6 });
    }

    await expect.poll(() => site.mailbox.mail.length).toBe(5);
  });

  await test.step('someone deactivated in When I Work loses their session and link at the next scan', async () => {
    await page.goto('/signin');
    const { link } = await getMail(page, site, ben.email);
    await site.signIn(page, ben);
    // An open page would notice by itself, and reload across the next step.
    await page.goto('about:blank');

    site.wiw.office.deactivateUser(ben.id);
    await site.scan();

    await page.goto('/shifts');
    await expect(heading(page, 'Sign in')).toBeVisible();

    await page.goto(link);
    await expect(heading(page, 'This link no longer works')).toBeVisible();
    expect((await page.request.get('/api/shifts')).status()).toBe(401);
  });
});

test("an admin's address goes to a new doctor, who then loses her phone", async ({ page, site, browser }) => {
  const [OLD, NEW] = ['olive@example.com', 'olive.marsh@example.com'];
  const olive = addUser(site.account, { first_name: 'Olive', last_name: 'Marsh', email: OLD });
  await site.scan();
  await site.write((tx) => addAdmin(tx, OLD));
  await site.signIn(page, olive, '/admin');

  // When I Work's times have whole seconds, and her session has to be the older.
  const soon = { created_at: Date.now() + 1000 };
  site.wiw.office.editUser(olive.id, { email: NEW });
  const dana = addUser(site.account, { first_name: 'Dana', last_name: 'Whit', email: OLD, ...soon });
  await site.scan();
  const phone = await phoneOf(browser, site, dana, '/me');

  await test.step('the doctor is herself, and the sign-in page says that no admin can sign in', async () => {
    await expect(heading(phone, 'Dana Whit')).toBeVisible();
    expect((await phone.request.get('/api/audit')).status()).toBe(404);

    const stranger = await (await browser.newContext()).newPage();
    await stranger.goto(`${site.relay.url}/signin`);
    await expect(stranger.getByText('locum admin add')).toBeVisible();
  });

  await test.step('the admin is told, confirms her new address with a code, and stays signed in', async () => {
    await page.reload();
    await page.getByRole('link', { name: 'See to it' }).click();
    await page.getByRole('link', { name: 'Confirm your new address' }).click();

    await button(page, 'Send a code').click();
    await expect(page.getByText(`A code is on its way to ${NEW}`)).toBeVisible();
    await expectAccessible(page);
    const code = /^\d{6}$/m.exec(site.mailbox.mail.find(({ to }) => to === NEW)!.text)![0];

    await page.getByLabel('Code', { exact: true }).fill(code === '000000' ? '000001' : '000000');
    await button(page, 'Confirm address').click();
    await expect(page.getByText('That code is wrong')).toBeVisible();

    await page.getByLabel('Code', { exact: true }).fill(code);
    await button(page, 'Confirm address').click();
    await expect(heading(page, 'Confirm your new address')).toBeHidden();
    await expect(page.getByText(NEW, { exact: true })).toBeVisible();
  });

  await test.step("the admin signs the doctor's lost phone out, on the record", async () => {
    await page.goto(`/admin/people/${(await site.personOf(dana)).id}`);
    await expect(cardOf(page, 'Signing in')).toContainText(/Chrome.* on /);
    await sendSheet(page, 'Sign out everywhere');

    await expect(page.getByText('Not signed in anywhere')).toBeVisible();
    await expect(page.getByText(/signed out every device of/)).toBeVisible();
    expect((await phone.request.get('/api/clock')).status()).toBe(401);
  });

  await test.step('the doctor removes one device, and then signs out everywhere', async () => {
    const [first, second, third] = [
      await phoneOf(browser, site, dana, '/me'),
      await phoneOf(browser, site, dana, '/me'),
      await phoneOf(browser, site, dana, '/me'),
    ];
    const statuses = () =>
      Promise.all([first, second, page].map(async (one) => (await one.request.get('/api/clock')).status()));
    const devices = cardOf(third, 'Signed-in devices').getByRole('listitem');

    await devices.last().getByRole('button', { name: 'Remove' }).click();
    await expect(devices).toHaveCount(2);
    expect(await statuses()).toEqual([401, 200, 200]);

    await sendSheet(third, 'Sign out everywhere');
    await expect(third).toHaveURL('/signin');
    expect(await statuses()).toEqual([401, 401, 200]);
  });
});

async function askForMail(page: Page, email: string) {
  await page.getByLabel('E-mail').fill(email);
  await button(page, 'Send me a link').click();
  await expect(heading(page, 'Check your mail')).toBeVisible();
}

async function getMail(page: Page, site: Site, email: string) {
  const before = site.mailbox.mail.length;
  await askForMail(page, email);
  await expect.poll(() => site.mailbox.mail.length).toBe(before + 1);

  return latestMail(site);
}

function latestMail(site: Site) {
  const { text } = site.mailbox.mail[0]!;

  return { link: /http\S+/.exec(text)![0], code: /^\d{6}$/m.exec(text)![0] };
}

async function typeCode(page: Page, code: string) {
  await page.getByLabel('Code').fill(code);
  await button(page, 'Sign in').click();
}
