import { expect, type Page } from '@playwright/test';
import { addLocation, addPosition, addShift, addSite, addUser } from '@/demo/wiw/builders';
import { button, cardsOn, dayFromNow, heading, onDay, openSheet, openTab } from './doctor';
import { expectAccessible, test } from './site';

const WILMINGTON = { latitude: 34.2257, longitude: -77.9447 };

function listCardsOnScreen(page: Page) {
  return cardsOn(page).evaluateAll((cards) =>
    cards.flatMap((card) => {
      const { top, bottom } = card.getBoundingClientRect();

      return bottom > 0 && top < innerHeight ? `${card.getAttribute('href')} at ${Math.round(top)}` : [];
    }),
  );
}

test('the list holds every shift that a doctor may take, and no other', async ({ page, site }) => {
  const { account } = site;
  const [doctor, colleague] = [addUser(account), addUser(account)];
  const cards = cardsOn(page);

  addShift(account, { published: false });
  addShift(account, { user_id: colleague.id });
  addShift(account, { linked_users: [colleague.id] });
  addShift(account, { position_id: addPosition(account).id });
  addShift(account, { location_id: addLocation(account).id });
  addShift(account, onDay(-1));

  await test.step('with nothing on offer, the list says so', async () => {
    await site.scan();
    await site.signIn(page, doctor, '/shifts');

    await expect(heading(page, 'No open shifts right now')).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('a card says where, when, how many places are left, and what it clashes with if asked', async () => {
    addShift(account, { ...onDay(2), instances: 3 });
    addShift(account, {
      ...onDay(2),
      user_id: doctor.id,
      site_id: addSite(account, { name: 'Birch Vets' }).id,
    });
    for (let index = 0; index < 124; index += 1) addShift(account, onDay(3 + Math.floor(index / 4)));
    await site.scan();
    await page.reload();

    await expect(page.getByRole('main').getByText('124 shifts for you')).toBeVisible();
    await expect(cards.first()).not.toContainText('Clashes');
    await button(page, '1 more that you cannot take. Show').click();
    await expect(page).toHaveURL('/shifts?show=all');

    await expect(cards.first()).toContainText(
      /8 am to 6 pm E[SD]T · 10 h.*Alder Animal Hospital.*Cary.*3 openings/,
    );
    await expect(cards.first()).toContainText('Clashes with your shift at Birch Vets');
    await expect(cards.nth(1)).not.toContainText('Clashes');

    await button(page, '1 more that you cannot take. Hide').click();
    await expect(cards.first()).not.toContainText('Clashes');
  });

  await test.step('scrolling reaches the last of 124 shifts, and shows each once', async () => {
    await expect(async () => {
      await cards.last().scrollIntoViewIfNeeded();
      expect(await page.getByText('That is all of them.').count()).toBe(1);
    }).toPass({ intervals: [100], timeout: 60_000 });

    await expect(cards).toHaveCount(124);
    const links = await cards.evaluateAll((all) => all.map((card) => card.getAttribute('href')));
    expect(new Set(links).size).toBe(124);
  });

  await test.step('coming back from a shift far down the list finds the same place', async () => {
    const href = await cards.nth(110).getAttribute('href');
    await cards.nth(110).click();
    await expect(page.getByRole('link', { name: 'Directions' })).toHaveAttribute('href', /^https:/);

    await page.goBack();
    await expect(page.locator(`a[href="${href}"]`)).toBeInViewport();
  });

  const waysBack = {
    Back: () => page.goBack(),
    'Find more shifts': () => page.getByRole('link', { name: 'Find more shifts' }).click(),
    'the tab': () => openTab(page, 'Shifts'),
  };

  for (const [index, [way, goBack]] of Object.entries(waysBack).entries()) {
    await test.step(`after a take, ${way} finds every card where it was`, async () => {
      // A day has four shifts in the same hours, so taking the second bars the other three.
      const [above, taken] = [cards.nth(100 - 12 * index), cards.nth(101 - 12 * index)];
      await taken.evaluate((card) => card.scrollIntoView({ block: 'center' }));
      const before = await listCardsOnScreen(page);

      await taken.click();
      await openSheet(page, 'Take shift');
      await button(page, 'Confirm').click();
      await expect(heading(page, 'This shift is yours')).toBeVisible();
      await goBack();

      await expect(taken).toContainText('Yours');
      await expect(above).toContainText('You cannot take this now');
      await expect(page.getByText(`${120 - 4 * index} shifts for you`)).toBeAttached();
      expect(await listCardsOnScreen(page)).toEqual(before);
    });
  }

  await expectAccessible(page);
});

test('filters live in the address and are remembered', async ({ page, context, site }) => {
  const { account } = site;
  const surgery = addPosition(account, { name: 'Surgery' });
  const coast = addLocation(account, { name: 'Coast' });
  const harbour = addSite(account, {
    name: 'Harbour Vets',
    address: '1 Dock St, Wilmington, NC 28401',
    ...WILMINGTON,
  });
  const doctor = addUser(account);
  addShift(account, onDay(3));
  addShift(account, { ...onDay(4), position_id: surgery.id });
  addShift(account, { ...onDay(6), location_id: coast.id, site_id: harbour.id });
  await site.scan();

  const cards = cardsOn(page);
  await site.signIn(page, doctor, '/shifts');

  async function filterBy({ miles, ...choices }: Record<string, string>) {
    const sheet = await openSheet(page, 'Filters');
    if (miles) await sheet.getByLabel('Within (miles)').fill(miles);
    for (const [name, label] of Object.entries(choices)) await sheet.getByLabel(name).selectOption({ label });
    await sheet.getByRole('button', { name: 'Show shifts' }).click();
  }

  async function removeFilter(name: RegExp) {
    await page.getByRole('list', { name: 'Filters in use' }).getByRole('button', { name }).click();
    await expect(cards).toHaveCount(3);
    await expect(page).toHaveURL('/shifts');
  }

  await test.step('position and region narrow the list, and no match offers a way out', async () => {
    await filterBy({ Position: 'Surgery' });
    await expect(cards).toHaveText([/Surgery/]);

    await filterBy({ Region: 'Coast' });
    await expect(heading(page, 'No shifts match')).toBeVisible();
    await button(page, 'Clear filters').click();
    await expect(cards).toHaveCount(3);
  });

  await test.step('the strip shows which days have work, and a tap picks one', async () => {
    const days = page
      .getByRole('group', { name: 'Days', exact: true })
      .getByRole('button', { disabled: false });
    await expect(days).toHaveCount(3);

    await days.nth(1).click();
    await expect(page).toHaveURL(/\?from=(\d{4}-\d\d-\d\d)&to=\1$/);
    await expect(cards).toHaveText([/Surgery/]);

    await days.nth(1).click();
    await expect(cards).toHaveCount(3);
  });

  await test.step('distance is measured from the home that is set under Me', async () => {
    await openTab(page, 'Me');
    await page.getByLabel('ZIP code or town').fill('27511');
    await button(page, 'Save').click();
    await expect(page.getByText('Saved.')).toBeVisible();
    await expectAccessible(page);

    await openTab(page, 'Shifts');
    await expect(cards.last()).toContainText('116 mi');
    await filterBy({ miles: '115' });
    await expect(cards).toHaveText([/Alder/, /Alder/]);
    await removeFilter(/Within 115 mi of home/);
  });

  await test.step('or from here, with the position blurred in the address', async () => {
    await context.grantPermissions(['geolocation']);
    await context.setGeolocation(WILMINGTON);

    await filterBy({ miles: '25', 'Measured from': 'Here' });
    await expect(cards).toHaveText([/Harbour Vets/]);
    await expect(page).toHaveURL(/near=34\.23,-77\.94$/);
    await removeFilter(/Within 25 mi of here/);
  });

  await test.step('the nearest can come first', async () => {
    await filterBy({ 'Measured from': 'Here' });
    await button(page, /Sort by distance/).click();
    await expect(cards).toHaveText([/Harbour Vets/, /Alder/, /Alder/]);
    await expect(heading(page, 'Under a mile')).toBeVisible();

    await button(page, /Sort by date/).click();
    await removeFilter(/Distances from here/);
  });

  await test.step('with no signal the form opens, and a change says that it must wait', async () => {
    await context.setOffline(true);
    await filterBy({ Region: 'Coast' });
    await expect(page.getByText('these filters are not applied yet')).toBeVisible();

    await context.setOffline(false);
    await expect(cards).toHaveText([/Harbour Vets/]);
    await removeFilter(/Coast/);
  });

  await test.step('a mangled address still shows the list', async () => {
    await page.goto('/shifts?from=2027-02-30&region=x&within=-1&near=here&days=someday');
    await expect(cards).toHaveCount(3);
  });

  await test.step('a search and a weekday come back with the tab and with a bare address', async () => {
    const weekday = dayFromNow(6).toFormat('ccc');
    const address = `/shifts?days=${weekday.toLowerCase()}&q=wilmington`;

    const sheet = await openSheet(page, 'Filters');
    await expectAccessible(page);
    await sheet.getByLabel('Hospital or town').fill('wilmington');
    await sheet.getByLabel(weekday, { exact: true }).check();
    await sheet.getByRole('button', { name: 'Show shifts' }).click();
    await expect(page).toHaveURL(address);
    await expect(cards).toHaveText([/Harbour Vets/]);

    await openTab(page, 'Schedule');
    await expect(heading(page, 'Nothing coming up')).toBeVisible();
    await openTab(page, 'Shifts');
    await expect(page).toHaveURL(address);

    await page.goto('/shifts');
    await expect(page).toHaveURL(address);
    await expect(cards).toHaveText([/Harbour Vets/]);
  });

  await test.step("a notice's link shows its own shifts, and leaves those filters remembered", async () => {
    const { id } = await site.db
      .selectFrom('shifts')
      .select('id')
      .orderBy('starts_at')
      .executeTakeFirstOrThrow();

    await page.goto(`/shifts?new=${id}`);
    await expect(cards).toHaveText([/Alder/]);
    await openTab(page, 'Schedule');
    await openTab(page, 'Shifts');
    await expect(page).toHaveURL(`/shifts?new=${id}`);

    await button(page, 'Remove New shifts').click();
    await expect(cards).toHaveText([/Harbour Vets/]);

    await page.goto(`/shifts?new=${id}`);
    await openSheet(page, 'Filters');
    await page.goto('/shifts');
    await expect(cards).toHaveText([/Harbour Vets/]);
  });

  await test.step('filters that came back by themselves can be cleared', async () => {
    await (await openSheet(page, 'Filters')).getByRole('button', { name: 'Clear' }).click();
    await expect(cards).toHaveCount(3);
    await expect(page).toHaveURL('/shifts');
  });
});

test('a month is planned a day at a time', async ({ page, context, site }) => {
  const { account } = site;
  const month = dayFromNow(0).startOf('month').plus({ months: 1 });
  const monthQuery = `view=month&month=${month.toFormat('yyyy-LL')}`;

  function publish(day: number, hour: number) {
    const start = month.set({ day, hour });

    return addShift(account, { start_time: start.toMillis(), end_time: start.plus({ hours: 5 }).toMillis() });
  }

  const doctor = addUser(account);
  for (let day = 1; day <= 19; day += 1) publish(day, 8);
  const sooner = publish(20, 7);
  publish(20, 9);
  await site.scan();

  const cards = cardsOn(page);
  const dayButton = (day: number) => page.locator(`[data-day="${month.set({ day }).toISODate()}"]`);
  await site.signIn(page, doctor, `/shifts?${monthQuery}`);

  await test.step("a day's shifts come into view with no signal, and never stand for another day's", async () => {
    await expect(cards).toHaveCount(21);
    await context.setOffline(true);

    await dayButton(20).click();
    await expect(cards).toHaveText([/7 am to noon/, /9 am to 2 pm/]);
    await expect(cards.first()).toBeInViewport({ ratio: 1 });

    await button(page, 'Next month').click();
    await expect(page.getByText('these filters are not applied yet')).toBeVisible();
    await expect(cards).toHaveCount(0);

    await context.setOffline(false);
    await button(page, 'Previous month').click();
    await dayButton(20).click();
  });

  await test.step('a saved search says that the day is no part of it', async () => {
    await button(page, 'Save search').click();
    await expect(
      page.getByText(/^Search saved\..* any new shift that you can take, on any date/),
    ).toBeVisible();
  });

  await test.step('a shift that was left out for one that then went stays ticked', async () => {
    await expect(cards).toHaveCount(2);
    for (const box of await page.getByRole('checkbox', { name: /^Tick / }).all()) await box.check();
    const sheet = await openSheet(page, 'Take 2 shifts');
    await expect(sheet).toContainText('Left out. It overlaps');

    account.shifts.splice(account.shifts.indexOf(sooner), 1);
    await button(page, 'Confirm').click();
    await expect(sheet.getByRole('listitem').last()).toContainText('It no longer clashes');
    await button(page, 'Done').click();

    await openSheet(page, 'Take 1 shift');
    await button(page, 'Confirm').click();
    await expect(heading(page, '1 shift is yours')).toBeVisible();
  });

  await test.step("the schedule's month outlasts a visit to another tab", async () => {
    await page.goto(`/schedule?${monthQuery}`);
    await expect(page.getByText('5 h scheduled')).toBeVisible();

    await openTab(page, 'Me');
    await expect(page.getByLabel('ZIP code or town')).toBeVisible();
    await openTab(page, 'Schedule');
    await expect(page.getByRole('grid', { name: month.toFormat('LLLL yyyy') })).toBeVisible();
  });

  await test.step('a month that could not be read does not look free', async () => {
    await context.setOffline(true);
    await button(page, 'Previous month').click();
    await button(page, 'Previous month').click();

    await expect(page.getByText('This month needs a signal')).toBeVisible();
    await expect(page.getByRole('grid')).toBeHidden();
  });
});
