import { expect } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { HOUR, SECOND } from '@/lib/time/spans';
import { ALDER, entriesOf } from '../support/working-day';
import { aboutToStart, delayPositions, keptPages, listPunches, loseSignal, regainSignal } from './clock';
import { button } from './doctor';
import { testOnSharedSite } from './shared-site';
import { expectAccessible, type Site } from './site';

const test = testOnSharedSite();

async function addDoctorWithShift(site: Site) {
  const user = addUser(site.account);
  addShift(site.account, { ...aboutToStart(), user_id: user.id });
  await site.scan();

  return user;
}

test('on a phone that is an hour slow, a late position joins its punch and is not reused', async ({
  page,
  context,
  site,
}) => {
  const user = await addDoctorWithShift(site);
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ ...ALDER, accuracy: 12 });
  await page.clock.install({ time: Date.now() - HOUR });
  await site.signIn(page, user, '/clock');

  await test.step('the clock-in is saved at the true time while its position is still to come', async () => {
    const releasePosition = await delayPositions(page);
    await button(page, 'Clock in').click();

    await expect(page.getByText('Clocked in.')).toBeVisible();
    expect(await listPunches(site, user)).toMatchObject([{ direction: 'in', verdict: 'no_location' }]);

    await page.clock.runFor(6500);
    await expect(button(page, 'Clock out')).toBeEnabled();
    await releasePosition();

    await expect(page.getByText('Clocked in. You are on site.')).toBeVisible();
    expect(await listPunches(site, user)).toMatchObject([{ verdict: 'on_site', is_offline: false }]);
  });

  await test.step('with location denied, the clock-out has none', async () => {
    await context.clearPermissions();
    await context.grantPermissions([]);
    await button(page, 'Clock out').click();

    await expect(page.getByText(/Clocked out\. It is saved with no location.*turned off/)).toBeVisible();
    expect((await listPunches(site, user))[1]).toMatchObject({ verdict: 'no_location', latitude: null });
  });
});

test('a page that freezes in mid-request and wakes offline clocks out at the true time', async ({
  page,
  context,
  site,
}) => {
  const user = await addDoctorWithShift(site);
  await page.clock.install();
  await site.signIn(page, user, '/clock');

  await button(page, 'Clock in').click();
  await expect(button(page, 'Clock out')).toBeEnabled();

  const readKeptTime = () => page.evaluate(() => JSON.parse(localStorage['locum.clock']).state.readAt);
  let lateReadAt = 0;

  // The schedule brings the clock's state too, and the late answer must be the last that the phone gets.
  await context.route('**/api/schedule', (route) => route.abort());

  await context.route('**/api/clock', async (route) => {
    if (lateReadAt) return route.abort();

    const response = await route.fetch();
    lateReadAt = (await response.json()).readAt;

    await page.clock.fastForward(92 * SECOND);
    await route.fulfill({ response });
  });
  await page.evaluate(() => window.dispatchEvent(new Event('visibilitychange')));
  await expect.poll(async () => (await readKeptTime()) === lateReadAt).toBe(true);
  await context.setOffline(true);

  // The server's clock cannot be moved on with the page's, so the page's stands for the truth.
  const wokeAt = await page.evaluate(() => Date.now());
  const sending = page.waitForRequest('**/api/punches');
  await button(page, 'Clock out').click();

  expect((await sending).postDataJSON().at).toBeGreaterThanOrEqual(wokeAt);
});

test('a break and a receipt outlast reloads with no signal, and reach the server', async ({
  page,
  context,
  site,
}) => {
  const user = await addDoctorWithShift(site);
  const receipt = page.getByRole('region', { name: 'Receipt' });
  await site.signIn(page, user, '/clock');

  await button(page, 'Clock in').click();
  await expect(page.getByText('Clocked in.')).toBeVisible();
  await expect.poll(() => keptPages(page)).toContain('/clock');
  await loseSignal(site, context);

  await test.step('two taps start one break', async () => {
    await button(page, 'Start break').click({ clickCount: 2, delay: 50 });
    await page.reload();

    await expect(page.getByText('On a break')).toBeVisible();
    await expect(page.getByText('1 punch is saved on this phone')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('the phone works out the receipt', async () => {
    await button(page, 'End break').click();
    await expect(page.getByRole('list', { name: 'Breaks' })).toContainText(/Break, .* to /);

    await button(page, 'Clock out').click();
    await page.reload();

    await expect(receipt).toContainText(/Saved on your phone.*Alder Animal Hospital.*Break, .*Total paid/);
  });

  await test.step('with a signal, the receipt is that of the entry', async () => {
    await regainSignal(site, context);

    await expect(receipt).not.toContainText('Saved on your phone');
    await expect(receipt).toContainText(/Alder Animal Hospital.*Break, .*Total paid/);

    const [start, breakStart, breakEnd, end] = (await listPunches(site, user)).map(
      (punch) => punch.punched_at,
    );
    expect(await entriesOf(site, await site.personOf(user))).toMatchObject([
      {
        starts_at: start,
        ends_at: end,
        breaks_taken: [{ start: breakStart?.toISOString(), end: breakEnd?.toISOString() }],
      },
    ]);
  });
});
