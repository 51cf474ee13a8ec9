import { expect } from '@playwright/test';
import ICAL from 'ical.js';
import { addShift, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { approveShift } from '@/lib/shifts/approve';
import { dayAt } from '@/lib/time/zones';
import { ALDER, entriesOf, hurryNotices, listUndelivered } from '../support/working-day';
import {
  aboutToStart,
  delayPositions,
  keptPages,
  keptText,
  listPunches,
  loseSignal,
  regainSignal,
} from './clock';
import { button, cardsOn, heading, openSheet, openTab } from './doctor';
import { expectFitsLargeText } from './large-text';
import { testOnSharedSite } from './shared-site';
import { expectAccessible } from './site';

// So that no scan of the server's own comes between a punch and its delivery.
const test = testOnSharedSite({ env: { SCAN_OPEN_MINUTES: '1440', SCAN_ENTITIES_MINUTES: '1440' } });

for (const mode of ['coexist', 'standalone'] as const) {
  test(`a doctor takes a shift and works it, partly offline, in ${mode} mode`, async ({
    page,
    context,
    request,
    site,
  }) => {
    const { account, wiw } = site;
    const user = addUser(account, { first_name: 'Ada' });
    const row = addShift(account, aboutToStart());
    await site.scan();
    await site.write((tx) => setMode(tx, mode));

    await context.grantPermissions(['geolocation']);
    await context.setGeolocation({ ...ALDER, accuracy: 12 });
    await site.signIn(page, user, '/shifts');
    const audits = await site.watchAudits();

    // The pages are the same in both modes, and axe is slow.
    async function checkPage() {
      if (mode !== 'coexist') return;

      await expectAccessible(page);
      await expectFitsLargeText(page);
    }

    await test.step('she takes it, and finds it in her schedule', async () => {
      await cardsOn(page).click();
      await openSheet(page, 'Take shift');
      await button(page, 'Confirm').click();
      await expect(heading(page, 'This shift is yours')).toBeVisible();

      await openTab(page, 'Schedule');
      await expect(heading(page, 'Schedule')).toBeVisible();
      await expect(page.getByText('Waiting for approval').first()).toBeVisible();
      await expect(page.getByRole('link', { name: 'Clock in' })).toBeVisible();
      await checkPage();
    });

    await test.step("her calendar has it, and the event's link opens the clock without punching", async () => {
      await page.goto('/schedule/calendar');
      const address = await page.getByText(/\.ics$/).innerText();

      // As Google asks: with no cookie and no Accept header.
      const options = { maxRedirects: 0, headers: { Accept: '', 'User-Agent': 'Google-Calendar-Importer' } };
      const feed = await request.get(address, options);
      const head = await request.head(address, options);

      expect([feed.status(), feed.headers()['content-type']]).toEqual([200, 'text/calendar; charset=utf-8']);
      expect([head.status(), head.headers().etag]).toEqual([200, feed.headers().etag]);
      expect(await (await request.get('/robots.txt')).text()).not.toContain('Disallow');

      await page.reload();
      await expect(page.getByText(/Google Calendar last fetched.*Nothing has changed/)).toBeVisible();
      await checkPage();

      const event = new ICAL.Component(ICAL.parse(await feed.text())).getFirstSubcomponent('vevent');
      await page.goto(/Clock in: (\S+)/.exec(String(event?.getFirstPropertyValue('description')))![1]!);
      await expect(button(page, 'Clock in')).toBeEnabled();
      expect(await listPunches(site, user)).toEqual([]);
      await checkPage();
    });

    await test.step('she clocks in on site', async () => {
      // Left alone, the position may come before or after the punch is sent, and the trail differs.
      const releasePosition = await delayPositions(page);
      await button(page, 'Clock in').click();
      await expect(page.getByText('Clocked in.')).toBeVisible();
      await releasePosition();

      await expect(page.getByText('Clocked in. You are on site.')).toBeVisible();
      await expect.poll(() => keptPages(page)).toEqual(['/clock', '/schedule']);
      await expect.poll(() => keptText(page, '/schedule')).toContain('Alder Animal Hospital');
    });

    await test.step('with no signal she clocks out, and the phone keeps that across a reload', async () => {
      await loseSignal(site, context);
      await button(page, 'Clock out').click();
      await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('latitude');

      await page.reload();
      await expect(page.getByText('1 punch is saved on this phone')).toBeVisible();
      await expect(page.getByText('You have clocked out of this shift.')).toBeVisible();
      await checkPage();

      await page.goto('/shifts');
      await expect(heading(page, 'This page needs a signal')).toBeVisible();

      await page.goto('/schedule');
      await expect(page.getByText('Alder Animal Hospital').first()).toBeVisible();
      expect(await listPunches(site, user)).toHaveLength(1);
    });

    await test.step('the signal returns, and there is one entry with the true times', async () => {
      // First, so that only the clock-out itself can set off its delivery.
      await hurryNotices(site);
      await expect.poll(() => listUndelivered(site)).toEqual([]);

      const reconnectedAt = new Date();
      await regainSignal(site, context);

      await expect
        .poll(() => listPunches(site, user))
        .toMatchObject([
          { direction: 'in', is_offline: false, verdict: 'on_site', accuracy_metres: 12 },
          { direction: 'out', is_offline: true, verdict: 'on_site' },
        ]);
      await expect(page.getByText('saved on this phone')).toHaveCount(0);
      await expect.poll(() => listUndelivered(site)).toEqual([]);

      const [starts_at, ends_at] = (await listPunches(site, user)).map((punch) => punch.punched_at);
      const time = { shift_id: row.id, start_time: starts_at?.getTime(), end_time: ends_at?.getTime() };

      expect(ends_at! <= reconnectedAt).toBe(true);
      expect(await entriesOf(site, await site.personOf(user))).toMatchObject([{ starts_at, ends_at }]);
      expect(account.times.filter(({ user_id }) => user_id === user.id)).toMatchObject(
        mode === 'coexist' ? [time] : [],
      );
    });

    await test.step('the trail names her throughout, and the shift is completed once approved', async () => {
      const trail = (await audits()).filter(({ table_name }) => /shifts|time|punches/.test(table_name));
      expect(new Set(trail.map(({ actor_name }) => actor_name))).toEqual(new Set([`Ada ${user.last_name}`]));
      expect(trail.filter(({ table_name }) => table_name === 'punches')).toMatchObject([
        { event: 'created', new_values: { direction: 'in' } },
        { event: 'updated', new_values: { verdict: 'on_site' } },
        { event: 'created', new_values: { direction: 'out' } },
      ]);

      const shift = await site.shiftOf(row);
      expect(shift.status).toBe('assigned');

      if (mode === 'coexist') {
        wiw.office.notify(row.id);
        await site.scan();
      } else {
        await site.write((tx) => approveShift(tx, { mode, now: new Date() }, shift));
      }
      expect((await site.shiftOf(row)).status).toBe('completed');

      const day = dayAt((await listPunches(site, user))[0]!.punched_at, 'America/New_York');
      await page.goto(`/schedule/timesheet?week=${day}`);
      await expect(page.getByText('Offline', { exact: true })).toBeVisible();
      await checkPage();
    });
  });
}

test('a punch survives impatience, a missing location and a sign-out', async ({ page, context, site }) => {
  const user = addUser(site.account);
  addShift(site.account, { ...aboutToStart(), user_id: user.id });
  await site.scan();
  await site.signIn(page, user, '/clock');

  await test.step('three taps, with the location prompt never answered, clock in once', async () => {
    await page.evaluate(() => {
      navigator.geolocation.getCurrentPosition = () => {};
    });

    await button(page, 'Clock in').click({ clickCount: 3, delay: 50 });

    await expect(page.getByText(/Clocked in\. It is saved with no location.*did not arrive/)).toBeVisible();
    expect(await listPunches(site, user)).toMatchObject([{ direction: 'in', verdict: 'no_location' }]);
  });

  await test.step('with location denied and no way to the server, the clock-out stays on the phone', async () => {
    await context.route('**/api/punches', (route) => route.abort());
    await context.grantPermissions([]);
    await page.reload();
    await button(page, 'Clock out').click();

    await expect(page.getByText('Location is turned off for Locum.')).toBeVisible();
    await expect(page.getByText('1 punch is saved on this phone')).toBeVisible();
  });

  await test.step('signing out warns of it, and clears the kept pages', async () => {
    await expect.poll(() => keptPages(page)).toHaveLength(2);
    await openTab(page, 'Me');
    await expect(heading(page, /^Robin Vale/)).toBeVisible();

    await expect(await openSheet(page, 'Sign out')).toContainText('1 punch has not reached the office');
    await button(page, 'Sign out anyway').click();

    await expect(heading(page, 'Sign in')).toBeVisible();
    await expect.poll(() => keptPages(page)).toEqual([]);
  });

  await test.step('it is sent at the next sign-in', async () => {
    await context.unrouteAll();
    await site.signIn(page, user, '/schedule');

    await expect
      .poll(() => listPunches(site, user))
      .toMatchObject([{ direction: 'in' }, { direction: 'out', verdict: 'no_location', is_offline: true }]);
  });
});
