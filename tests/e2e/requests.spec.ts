import { expect } from '@playwright/test';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { TIME_OFF_STATUS } from '@/demo/wiw/records';
import { setMode } from '@/lib/company/mode';
import { refuse } from '@/lib/doctor-requests/refusals';
import { setMutedMail } from '@/lib/people/set-muted-mail';
import { setException } from '@/lib/rollout/set-reach';
import { HOUR } from '@/lib/time/spans';
import { askForTimeOff } from '@/lib/time-off/ask';
import { button, cardsOn, dayFromNow, heading, onDay, openSheet, openTab } from './doctor';
import { expectFitsLargeText } from './large-text';
import { approveAsOffice, confirmIn, openPhone, rowsWith, sectionOf } from './requests';
import { testOnSharedSite } from './shared-site';
import { expectAccessible, type Site } from './site';

const test = testOnSharedSite();

/** Doctors and hospitals of a test's own, since the tests share a company. */
function addCast({ account }: Site) {
  const tag = account.nextId;
  const doctor = (first_name: string) => ({
    ...addUser(account, { first_name, last_name: `Vale ${tag}` }),
    name: `${first_name} Vale ${tag}`,
  });

  function shiftAt(name: string, days: number, fields: Parameters<typeof addShift>[1]) {
    const hospital = addSite(account, { name: `${name} Clinic ${tag}` });

    return {
      hospital: hospital.name,
      record: addShift(account, { ...onDay(days), site_id: hospital.id, ...fields }),
    };
  }

  return { ann: doctor('Ann'), ben: doctor('Ben'), shiftAt };
}

const pathOf = async (site: Site, shift: { record: { id: number } }) =>
  `/shifts/${(await site.shiftOf(shift.record)).id}`;

for (const mode of ['coexist', 'standalone'] as const) {
  const isCoexisting = mode === 'coexist';

  test(`in ${mode}, shifts are offered, swapped and requested`, async ({ page, site, browser }) => {
    const { ann, ben, shiftAt } = addCast(site);
    const offered = shiftAt('Birch', 10, { user_id: ann.id });
    const anns = shiftAt('Cedar', 12, { user_id: ann.id });
    const bens = shiftAt('Dogwood', 12, { user_id: ben.id });
    const wanted = shiftAt('Elm', 14, { requires_openshift_approval: true });
    await site.scan();
    await site.write((tx) => setMode(tx, mode));

    const search = (text: string) => `/shifts?${new URLSearchParams({ q: text })}`;
    const checkAccessible = (on: typeof page) => isCoexisting && expectAccessible(on);

    await site.signIn(page, ann, await pathOf(site, offered));
    const other = await openPhone(browser, site, ben, search(offered.hospital));

    await test.step('an offer to everyone', async () => {
      const sheet = await openSheet(page, 'Offer shift');
      await sheet.getByLabel('Note').fill('Easy <b>day</b>');
      await button(page, 'Confirm').click();
      await expect(page.getByText('Waiting for a colleague. The shift is still yours.')).toBeVisible();

      await openSheet(page, 'Release shift');
      await expect(sheet).toContainText('This ends its pending offer.');
      await button(page, 'Close').click();
      await openTab(page, 'Schedule');
      await expect(rowsWith(page, offered.hospital)).toContainText('Offered');

      await other.reload();
      await cardsOn(other)
        .filter({ hasText: `Offered by ${ann.name}` })
        .click();
      await expect(other.getByText('Easy <b>day</b>')).toBeVisible();
      await confirmIn(other, 'Take shift');
      await expect(button(other, 'Take back my yes')).toBeVisible();
      await expect(other.getByText('already taken')).toBeHidden();

      await approveAsOffice(browser, site);
      await expect(heading(other, 'This shift is yours')).toBeVisible();
      await expect(rowsWith(page, offered.hospital)).toHaveCount(0);

      await page.goto(await pathOf(site, offered));
      await expect(page.getByText(`Your shift went to ${ben.name}`)).toBeVisible();
      await expect(page.getByText('already taken')).toBeHidden();
    });

    await test.step('a swap', async () => {
      await openTab(other, 'Schedule');
      await page.goto(await pathOf(site, anns));
      await page.getByRole('link', { name: 'Swap shift' }).click();
      await button(page, new RegExp(bens.hospital)).click();
      await checkAccessible(page);
      await button(page, 'Confirm').click();
      await expect(page.getByText(`Waiting for ${ben.name}.`)).toBeVisible();

      const tab = other.getByRole('link', { name: 'Schedule, 1 to answer' });
      await expect(tab).toBeVisible();
      await expect(rowsWith(other, bens.hospital)).toContainText('Swap pending');
      await other.getByRole('link', { name: '1 request waits for your answer' }).click();
      await expect(sectionOf(other, 'Asked of you')).toContainText(anns.hospital);
      await expect(tab).toHaveAttribute('aria-current', 'page');
      await checkAccessible(other);

      await confirmIn(other, 'Accept');
      await expect(page.getByText(`${ben.name} said yes.`)).toBeVisible();
      await approveAsOffice(browser, site);
      await expect(sectionOf(other, 'Lately closed')).toContainText(`Your shift went to ${ann.name}`);
    });

    await test.step('two bids, of which one wins', async () => {
      for (const bidder of [page, other]) {
        await bidder.goto(await pathOf(site, wanted));
        await confirmIn(bidder, 'Request shift');
        await expect(bidder.getByText('Waiting for the office.')).toBeVisible();
      }

      await page.goto(search(wanted.hospital));
      await expect(cardsOn(page).filter({ hasText: wanted.hospital })).toContainText('Requested');

      await approveAsOffice(browser, site);
      await expect(other.getByText('The shift went to another doctor.')).toBeVisible();
    });

    for (const [phone, own] of [
      [page, [bens, wanted]],
      [other, [offered, anns]],
    ] as const) {
      await openTab(phone, 'Schedule');
      await expect(rowsWith(phone, 'Clinic')).toContainText(own.map(({ hospital }) => hospital));
      await expect(rowsWith(phone, 'Clinic')).toHaveCount(2);
    }

    await site.deliver();
    await expect
      .poll(() => [offered, anns, bens, wanted].map(({ record }) => record.user_id))
      .toEqual(isCoexisting ? [ben.id, ben.id, ann.id, ann.id] : [ann.id, ann.id, ben.id, 0]);

    await other.context().close();
  });

  test.describe('from Los Angeles', () => {
    test.use({ timezoneId: 'America/Los_Angeles' });

    test(`in ${mode}, time off keeps its dates, and availability takes a few taps`, async ({
      browser,
      page,
      site,
    }) => {
      const { ann, shiftAt } = addCast(site);
      const booked = shiftAt('Fir', 21, { user_id: ann.id });
      const onLastDay = shiftAt('Gum', 24, {});
      await site.scan();
      await site.write((tx) => setMode(tx, mode));

      const [first = '', last = ''] = [20, 24].map((days) => dayFromNow(days).toISODate()!);
      const words = [20, 24].map((days) => dayFromNow(days).toFormat('ccc, LLL d')).join(' to ');

      await site.signIn(page, ann, '/requests');
      const sheet = await openSheet(page, 'Ask for time off');
      await sheet.getByLabel('First day').fill(first);
      await sheet.getByLabel('Last day').fill(last);
      await expect(sheet).toContainText(booked.hospital);
      await expect(sheet).toContainText('Eastern Time');
      if (isCoexisting) await expectAccessible(page);
      await button(page, 'Send request').click();
      await expect(sectionOf(page, 'Waiting')).toContainText(words);

      await button(page, 'Edit').click();
      await expect(sheet.getByLabel('First day')).toHaveValue(first);
      await expect(sheet.getByLabel('Last day')).toHaveValue(last);
      await button(page, 'Save changes').click();
      await expect(sheet).toBeHidden();

      await test.step('an open form outlasts news and a refusal', async () => {
        await openSheet(page, 'Ask for time off');
        await sheet.getByLabel('Part of a day').check();
        await sheet.getByLabel('Day', { exact: true }).fill(last);
        await sheet.getByLabel('Note').fill('Dentist');

        await approveAsOffice(browser, site, { note: 'Enjoy it', reopens: true });
        await expect(page.getByText('Enjoy it')).toBeAttached();

        await button(page, 'Send request').click();
        await expect(sheet).toContainText(`That overlaps approved time off, ${words}.`);
        await expect(sheet.getByLabel('Note')).toHaveValue('Dentist');
        await expect(sheet.getByLabel('Day', { exact: true })).toHaveValue(last);
        await button(page, 'Close').click();
      });

      await test.step('availability', async () => {
        await openSheet(page, 'Add availability');
        await sheet.getByLabel('Tue').check();
        await button(page, 'Save').click();
        await expect(sectionOf(page, 'Availability')).toContainText('Not on Tuesdays');
        await button(page, 'Remove').click();

        await openSheet(page, 'Add availability');
        await sheet.getByLabel('On a date').check();
        await sheet.getByLabel('Date', { exact: true }).fill(first);
        await sheet.getByLabel('Before').check();
        await button(page, 'Save').click();
        await expect(sectionOf(page, 'Availability').getByRole('listitem')).toContainText([
          'Not before noon on',
        ]);
      });

      await openTab(page, 'Schedule');
      await expect(rowsWith(page, 'Time off')).toContainText(words);
      await page.goto(await pathOf(site, onLastDay));
      await expect(page.getByText(/your.* time off/)).toBeVisible();

      const listInWiw = () =>
        site.account.requests.filter(
          ({ user_id, status }) => user_id === ann.id && status === TIME_OFF_STATUS.accepted,
        );
      await site.deliver();
      await expect
        .poll(listInWiw)
        .toMatchObject(isCoexisting ? [{ start_time: dayFromNow(20).toMillis() }] : []);
      await expect.poll(() => booked.record.user_id).toBe(isCoexisting ? 0 : ann.id);

      await page.goto('/requests');
      await openSheet(page, 'Cancel');
      await button(page, 'Cancel time off').click();
      await expect(sectionOf(page, 'Approved time off')).toContainText('None coming up.');
      await site.deliver();
      await expect.poll(listInWiw).toEqual([]);
    });
  });
}

test('an offer to a chosen colleague is refused on old terms, and can be declined', async ({
  page,
  site,
  browser,
}) => {
  const { ann, ben, shiftAt } = addCast(site);
  const offered = shiftAt('Hazel', 10, { user_id: ann.id });
  await site.scan();

  await site.signIn(page, ann, await pathOf(site, offered));
  const sheet = await openSheet(page, 'Offer shift');
  await sheet.getByLabel('Chosen colleagues').check();
  await button(page, 'Confirm').click();
  await expect(sheet).toContainText(refuse('nobody_chosen').message);
  await sheet.getByLabel(ben.name).check();
  await button(page, 'Confirm').click();
  await expect(heading(page, 'Your offer')).toBeVisible();

  const other = await openPhone(browser, site, ben, await pathOf(site, offered));
  await openSheet(other, 'Take shift');
  site.wiw.office.editShift(offered.record.id, { start_time: offered.record.start_time + HOUR });
  await button(other, 'Confirm').click();

  await expect(other.getByText(refuse('changed').message)).toBeInViewport();
  await expect(other.getByText('9 am to 6 pm')).toBeVisible();
  await expectAccessible(other);
  await expectFitsLargeText(other);

  await button(other, 'Decline').click();
  await expect(page.getByText('The answer was no. Your shift is still yours.')).toBeVisible();
  await other.context().close();
});

test('the rollout and the mode decide what a doctor sees', async ({ page, site }) => {
  const { ann, shiftAt } = addCast(site);
  const own = shiftAt('Ivy', 10, { user_id: ann.id });
  await site.scan();

  const { id } = await site.personOf(ann);
  await site.write((tx) => setException(tx, 'requests', id, false));

  await site.signIn(page, ann, '/me');
  await expect(page.getByLabel('A request is answered')).toHaveCount(0);

  await test.step('a tick saves itself and nothing else, and goes back if it cannot', async () => {
    const tick = page.getByLabel('Mail: A shift is approved');
    await site.write((tx) => setMutedMail(tx, id, ['reminder']));

    await tick.click({ clickCount: 3 });
    await expect(page.getByText('Saved', { exact: true })).toBeAttached();
    expect((await site.personOf(ann)).muted_mail).toEqual(['approved', 'reminder']);

    await page.route('**/me', (route) => route.abort());
    await tick.click();
    await expect(page.getByText('Not saved: no answer came.')).toBeVisible();
    await expect(tick).not.toBeChecked();
    await page.unroute('**/me');
  });

  const path = await pathOf(site, own);
  for (const address of ['/schedule', '/requests', path, `${path}/swap`])
    expect(await (await page.request.get(address)).text(), address).not.toMatch(
      /href="\/requests"|Offer shift|time off|Later week/,
    );
  for (const address of ['/api/requests/stream', '/api/requests/booked'])
    expect((await page.request.get(address)).status()).toBe(404);

  await site.write(async (tx) => {
    await setException(tx, 'requests', id, true);
    await setException(tx, 'schedule', id, false);
    await setMode(tx, 'mirror');
  });

  await page.reload();
  await expect(page.getByLabel('Mail: A request is answered')).toBeChecked();
  await openTab(page, 'Requests');
  await expect(button(page, 'Add availability')).toBeVisible();
  await expect(button(page, 'Ask for time off')).toBeHidden();
});

test("the stream tells a doctor of their own requests only, and an admin of everyone's", async ({
  page,
  site,
}) => {
  const { ann, ben } = addCast(site);
  await site.scan();

  const [admin, asker] = await Promise.all([site.personOf(ann), site.personOf(ben)]);
  await site.write((tx) =>
    tx.updateTable('people').set({ is_admin: true }).where('id', '=', admin.id).execute(),
  );
  await site.signIn(page, ann, '/me');

  const heard = await page.evaluateHandle(() =>
    ['', '?all=1'].map((query) => {
      const versions: string[] = [];
      new EventSource(`/api/requests/stream${query}`).onmessage = ({ data }) => versions.push(data);

      return versions;
    }),
  );
  const countHeard = () => heard.evaluate((streams) => streams.map((versions) => new Set(versions).size));
  await expect.poll(countHeard).toEqual([1, 1]);

  const [acting, day] = [await site.locum.acting(), dayFromNow(40).toISODate()!];
  await site.write((tx) => askForTimeOff(tx, acting, asker, { firstDay: day, lastDay: day }));
  await expect.poll(countHeard).toEqual([1, 2]);

  await site.write((tx) => askForTimeOff(tx, acting, admin, { firstDay: day, lastDay: day }));
  await expect.poll(countHeard).toEqual([2, 3]);
});
