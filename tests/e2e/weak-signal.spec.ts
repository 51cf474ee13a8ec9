import { EventEmitter, once } from 'node:events';
import { expect, type Page } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { HOUR } from '@/lib/time/spans';
import { aboutToStart, keptPages, keptText, listPunches, loseSignal, regainSignal } from './clock';
import { button, cardsOn, dayFromNow, heading, onDay, openTab } from './doctor';
import { testOnSharedSite } from './shared-site';
import { expectAccessible } from './site';

const test = testOnSharedSite({ env: { SCAN_OPEN_MINUTES: '1440', SCAN_ENTITIES_MINUTES: '1440' } });

const IPHONE =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148 Safari/604.1';
test.use({ userAgent: IPHONE });

/** No answer comes to the page until the function that this returns is called. */
async function stallRequests(page: Page) {
  const gate = new EventEmitter();
  const opened = once(gate, 'open');
  await page.route('**/*', (route) => opened.then(() => route.continue()).catch(() => {}));

  return async () => {
    gate.emit('open');
    await page.unrouteAll({ behavior: 'wait' });
  };
}

function wake(page: Page) {
  return page.evaluate(() => document.dispatchEvent(new Event('visibilitychange', { bubbles: true })));
}

/** They are loaded after the screen, and open this stream. */
function waitForBackgroundTasks(page: Page) {
  return page.waitForResponse('**/api/requests/stream');
}

function listUses({ db, personOf }, user) {
  return personOf(user).then(({ id }) =>
    db.selectFrom('feature_uses').select('feature').where('person_id', '=', id).orderBy('feature').execute(),
  );
}

test('on a weak signal every tap answers from the phone, which catches up behind it', async ({
  page,
  context,
  site,
}) => {
  const { account } = site;
  const user = addUser(account, { first_name: 'Ada' });
  const own = addShift(account, { ...onDay(1), user_id: user.id, notes: 'The side door code is 4471.' });
  const open = addShift(account, { ...onDay(5), notes: 'Two dentals are booked.' });
  await site.scan();
  await site.db.updateTable('hospitals').set({ phone: '+19195550142' }).execute();

  await site.signIn(page, user, '/shifts?q=alder');

  await test.step('an iPhone is told once how to install it', async () => {
    await expect(page.getByText('Safari may clear')).toBeVisible();
    await expect(cardsOn(page)).toBeVisible();
    await expectAccessible(page);

    await page.reload();
    await expect.poll(() => keptPages(page)).toHaveLength(2);
    await expect(page.getByText('Safari may clear')).toBeHidden();
  });

  await test.step('fetching the other tabs ahead is not using them', async () => {
    expect(await listUses(site, user)).toEqual([{ feature: 'shift-shopping' }]);
  });

  await test.step('with no answer from the server, each tab and a shift open', async () => {
    const answer = await stallRequests(page);

    await openTab(page, 'Schedule');
    await expect(page.getByText('Tomorrow, 8 am to 6 pm')).toBeVisible();
    await openTab(page, 'Clock');
    await expect(page.getByText('Not on the clock')).toBeVisible();
    await openTab(page, 'Me');
    await expect(page.getByLabel('ZIP code or town')).toBeVisible();
    await openTab(page, 'Shifts');
    await expect(cardsOn(page)).toBeVisible();

    // To the list as the server drew it, filters and all.
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('popstate', () => resolve(null), { once: true });
          history.go(-4);
        }),
    );

    await cardsOn(page).click();
    await expect(page).toHaveURL(`/shifts/${(await site.shiftOf(open)).id}`);
    await expect(page.getByText('Two dentals are booked.')).toBeVisible();
    await expectAccessible(page);

    await button(page, 'Take shift').click();
    await answer();
  });

  await test.step('the early press opens the confirmation, and a second tap after it goes nowhere', async () => {
    await expect(button(page, 'Confirm')).toBeVisible();

    const underThumb = await page.evaluateHandle(() => {
      const { promise, resolve } = Promise.withResolvers<string | undefined>();
      const look = () => resolve(document.elementFromPoint(240, 810)?.tagName);

      new MutationObserver(
        () => document.querySelector('main dialog[open]') || setTimeout(look, 100),
      ).observe(document.body, {
        childList: true,
        subtree: true,
      });
      return { promise };
    });
    await button(page, 'Confirm').tap();

    expect(await underThumb.evaluate(({ promise }) => promise)).toBe('HTML');
    await expect(heading(page, 'This shift is yours')).toBeVisible();
  });

  await test.step('Back finds her filtered list with no answer from the server', async () => {
    const answer = await stallRequests(page);
    await page.goBack();

    await expect(cardsOn(page)).toBeVisible();
    await expect(page).toHaveURL('/shifts?q=alder');
    await answer();
  });

  await test.step('the take reaches her schedule', async () => {
    await openTab(page, 'Schedule');
    await expect(page.getByText('Waiting for approval').first()).toBeVisible();
    await expect(page.getByRole('listitem')).toHaveCount(2);
    await expect.poll(() => listUses(site, user)).toContainEqual({ feature: 'schedule' });
  });

  await test.step('Me was fetched ahead, and still shows what has changed since, and what she saves', async () => {
    await site.db.updateTable('people').set({ name: 'Ada Quill' }).where('wiw_id', '=', user.id).execute();
    await openTab(page, 'Me');
    await expect(heading(page, 'Ada Quill')).toBeVisible();

    await page.getByLabel('ZIP code or town').fill('27601');
    await page.keyboard.press('Enter');
    await expect(page.getByLabel('ZIP code or town')).toHaveValue(/Raleigh/);
  });

  await test.step("a shift's page catches up when the phone wakes, and so does its kept copy", async () => {
    await openTab(page, 'Schedule');
    await page.getByRole('link', { name: 'Details' }).click();
    await expect(button(page, 'Offer shift')).toBeVisible();
    await expect(page.getByRole('navigation', { name: 'Main' }).locator('[aria-current]')).toHaveText(
      'Schedule',
    );

    site.wiw.office.editShift(own.id, { notes: 'The side door code is now 9902.' });
    await site.scan();
    await wake(page);

    await expect(page.getByText('now 9902')).toBeVisible();
    await expect.poll(() => keptText(page, '/schedule')).toContain('now 9902');
  });

  await test.step('with no signal, her own shift opens from its address and from the schedule', async () => {
    await loseSignal(site, context);
    await page.reload();

    await expect(page.getByText('now 9902')).toBeVisible();
    await expect(page.getByText('12 Alder St')).toBeVisible();
    await expect(page.getByRole('link', { name: /555-0142/ })).toBeVisible();
    await expect(page).toHaveURL(`/shifts/${(await site.shiftOf(own)).id}`);
    await expectAccessible(page);

    await page.getByRole('main').getByRole('link', { name: 'Schedule' }).click();
    await expect(page.getByText(/^Last updated /)).toBeVisible();
    await page.getByRole('listitem').last().click();
    await expect(page.getByText('Two dentals are booked.')).toBeVisible();
    await page.goBack();
  });

  await test.step('left open overnight, the schedule wakes to Today and Clock in', async () => {
    await expect(page.getByText('Tomorrow, 8 am to 6 pm')).toBeVisible();

    await page.clock.setSystemTime(dayFromNow(1).set({ hour: 7, minute: 50 }).toMillis());
    await wake(page);

    await expect(page.getByText('Today, 8 am to 6 pm')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Clock in' })).toBeVisible();
  });

  await test.step('a page that needs a signal opens by itself when one comes', async () => {
    await page.goto('/requests');
    await expect(heading(page, 'This page needs a signal')).toBeVisible();

    await regainSignal(site, context);
    await expect(button(page, 'Ask for time off')).toBeVisible();
  });
});

test('the app opens on the clock, agrees about unsent punches, and keeps nothing after sign-out', async ({
  page,
  context,
  site,
}) => {
  const user = addUser(site.account);
  const colleague = addUser(site.account);
  const first = aboutToStart();
  addShift(site.account, { ...first, user_id: user.id, notes: 'Park behind the kennels.' });
  const later = { start_time: first.end_time + HOUR, end_time: first.end_time + 4 * HOUR };
  const second = addShift(site.account, { ...later, user_id: user.id });
  await site.scan();

  await site.signIn(page, user, '/clock');
  await expect.poll(() => keptPages(page)).toHaveLength(2);

  await test.step('she clocks in with no signal, and Schedule knows', async () => {
    await loseSignal(site, context);
    await button(page, 'Clock in').click();
    await expect(page.getByText('1 punch is saved on this phone')).toBeVisible();

    await openTab(page, 'Schedule');
    await expect(page.getByRole('link', { name: 'Clock out' })).toBeVisible();
    await expect(page.getByText('On the clock')).toHaveCount(2);
  });

  await test.step('the app opens on the clock, with a signal or none', async () => {
    await page.goto('/');
    await expect(page).toHaveURL('/clock');

    await regainSignal(site, context);
    await expect.poll(() => listPunches(site, user)).toHaveLength(1);
    await expect(page.getByText('saved on this phone')).toHaveCount(0);

    expect((await context.request.get('/', { maxRedirects: 0 })).headers().location).toBe('/clock');
  });

  await test.step("the next shift's link names both shifts, and says what to do", async () => {
    await page.goto(`/clock?shift=${(await site.shiftOf(second)).id}`);

    await expect(page.getByText(/^You opened your shift on /)).toBeVisible();
    await expect(page.getByText(/Clock out of that first, and clock in for it from/)).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('after signing out, nothing of hers is on the phone', async () => {
    const otherTab = await context.newPage();
    await Promise.all([waitForBackgroundTasks(otherTab), otherTab.goto('/schedule')]);
    await expect(otherTab.getByRole('link', { name: 'Clock out' })).toBeVisible();

    await openTab(page, 'Me');
    await button(page, 'Sign out').click();
    await expect(heading(page, 'Sign in')).toBeVisible();

    await expect(heading(otherTab, 'Sign in')).toBeVisible();
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(['locum-assets']);
    expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['locum.install-hint']);

    await page.goBack();
    await expect(page).toHaveURL(/\/signin/);
    await expect(page.getByText('Alder')).toBeHidden();
  });

  await test.step('when a colleague signs in from another tab, her tab does not give him her clock', async () => {
    await Promise.all([waitForBackgroundTasks(page), site.signIn(page, user, '/clock')]);
    await expect(button(page, 'Clock out')).toBeVisible();

    await site.signIn(await context.newPage(), colleague, '/me');
    await expect(page.getByText('You have no shift to clock in for')).toBeVisible();
  });
});
