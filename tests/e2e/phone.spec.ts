import { expect } from '@playwright/test';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { type PushService, startPushService } from '../support/push-service';
import { hurryNotices } from '../support/working-day';
import { keptText, loseSignal } from './clock';
import { button, cardsOn, dayFromNow, heading, openTab } from './doctor';
import { test as base, expectAccessible } from './site';
import { connectToPushService } from './web-push';

const test = base.extend<{ pushService: PushService }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  pushService: async ({}, use) => {
    const service = await startPushService();
    await use(service);
    await service.close();
  },

  siteOptions: ({ pushService }, use) => use({ env: { WEB_PUSH_TEST_ORIGIN: pushService.url } }),
});

const NEXT_MONTH = dayFromNow(0).startOf('month').plus({ months: 1 });

function inNextMonth(day: number, from = 8, to = 14) {
  const at = (hour: number) => NEXT_MONTH.set({ day, hour }).toMillis();

  return { start_time: at(from), end_time: at(to) };
}

test('a doctor hears of new shifts, plans a month with them, and reads one with no signal', async ({
  page,
  context,
  site,
  pushService,
}) => {
  const { account } = site;
  const user = addUser(account, { first_name: 'Ada' });
  const farAway = addSite(account, {
    name: 'Birch Clinic',
    address: '4 Birch Rd, Winston-Salem, NC 27101',
    latitude: 36.0999,
    longitude: -80.2442,
  });
  addShift(account, { ...inNextMonth(12, 14, 20), site_id: farAway.id, user_id: user.id });
  await site.scan();

  const subscribers = await connectToPushService(context, pushService);
  const listPushes = () => subscribers.at(-1)?.received ?? [];

  async function deliverNotice(kind: string) {
    const waiting = site.db
      .selectFrom('outbox')
      .select('id')
      .where('kind', '=', kind)
      .where('channel', '=', 'web_push');
    await expect.poll(async () => (await waiting.execute()).length, { timeout: 60_000 }).toBeGreaterThan(0);

    await hurryNotices(site);
  }

  await site.signIn(page, user, '/me');

  await test.step('she turns on notifications, and saves a search', async () => {
    await button(page, 'Turn on notifications').click();
    await expect(page.getByText('Notifications are on for this device.')).toBeVisible();
    await expectAccessible(page);

    await page.goto('/shifts?q=alder');
    await expect(async () => {
      await button(page, 'Save search').click({ timeout: 2000 });
      await expect(page.getByText('Search saved.')).toBeVisible({ timeout: 5000 });
    }).toPass();
    await expectAccessible(page);
  });

  await test.step('five shifts that fit it are published in When I Work, and one push tells her', async () => {
    for (const day of [10, 12, 14, 16, 18])
      addShift(account, { ...inNextMonth(day), notes: `Ask for the keys to room ${day}.` });
    addShift(account, { ...inNextMonth(20), site_id: farAway.id });
    await site.scan();

    await deliverNotice('new-shifts');
    await expect.poll(listPushes).toMatchObject([{ title: '5 new shifts for you' }]);

    await page.goto(listPushes()[0]!.url);
    await expect(cardsOn(page)).toHaveCount(5);
  });

  await test.step('the month shows her shift and the days with work', async () => {
    await button(page, 'Month').click();
    await button(page, 'Next month').click();

    const month = page.getByRole('grid', { name: NEXT_MONTH.toFormat('LLLL yyyy') });
    await expect(month.getByRole('button', { name: /1 open shift/ })).toHaveCount(5);
    await expect(page.getByText('6 h scheduled')).toBeVisible();
    await expect(cardsOn(page).nth(1)).toContainText(/about \d+ mi from your shift at Birch Clinic/);
    await expectAccessible(page);
  });

  await test.step('seven taps take all five, with a warning about the drive', async () => {
    const taps = await page.evaluateHandle(() => {
      const count = { taps: 0 };
      addEventListener('pointerdown', () => (count.taps += 1), { capture: true });

      return count;
    });

    for (const box of await page.getByRole('checkbox', { name: /^Tick / }).all()) await box.tap();
    await button(page, 'Take 5 shifts').tap();

    const sheet = page.getByRole('dialog');
    await expect(sheet).toContainText(/Too little time to drive.*estimated.*from your shift at Birch Clinic/);
    await expectAccessible(page);
    await button(page, 'Confirm').tap();

    await expect(heading(page, '5 shifts are yours')).toBeVisible();
    await expectAccessible(page);

    expect(await taps.jsonValue()).toEqual({ taps: 7 });
    expect(account.shifts.filter(({ user_id }) => user_id === user.id)).toHaveLength(6);
    await button(page, 'Done').click();
  });

  await test.step('she is told once by push, by mail and in the app', async () => {
    await deliverNotice('taken');

    await expect
      .poll(() => listPushes().map(({ title }) => title))
      .toEqual(['5 new shifts for you', '5 shifts are yours']);
    await expect
      .poll(() => site.mailbox.mail.map(({ subject }) => subject.replace(/[:,].*/, '')).sort())
      .toEqual(['5 new shifts for you', '5 shifts are yours']);

    await openTab(page, 'Me');
    await page.getByRole('link', { name: /^Notices/ }).click();
    await expect(page.getByRole('list', { name: 'Notices' }).getByRole('heading')).toContainText([
      '5 shifts are yours',
      '5 new shifts for you',
    ]);
    await expectAccessible(page);
  });

  await test.step("the schedule's month has them, and their hours", async () => {
    await openTab(page, 'Schedule');
    await button(page, 'Month').click();
    await button(page, 'Next month').click();

    await expect(page.getByText('36 h scheduled')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("with no signal, she opens the app and reads a shift's notes", async () => {
    await expect.poll(() => keptText(page, '/schedule')).toContain('room 18');
    await loseSignal(site, context);

    await page.goto('/');
    await expect(heading(page, 'Schedule')).toBeVisible();
    await page.getByRole('listitem').last().click();

    await expect(page.getByText('Ask for the keys to room 18.')).toBeVisible();
    await expectAccessible(page);
  });
});
