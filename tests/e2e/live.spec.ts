import { expect, type Page } from '@playwright/test';
import { addShift, addSite, addUser } from '@/demo/wiw/builders';
import { DAY } from '@/lib/time/spans';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { startServer } from '../support/bundled-cli';
import { testOnSharedSite } from './shared-site';
import { expectAccessible } from './site';

const test = testOnSharedSite();

const cardsOf = (page: Page) => page.locator('[data-offer]');
const topsOf = (page: Page) =>
  cardsOf(page).evaluateAll((cards) => cards.map((card) => card.getBoundingClientRect().top));

/** Opens a stream of the page's own beside the list's. Returns a function that gives all that it has said. */
async function overhear(page: Page) {
  const heard = await page.evaluateHandle(async () => {
    const messages: string[] = [];
    const source = new EventSource('/api/shifts/stream');
    source.onmessage = ({ data }) => messages.push(data);
    await new Promise((resolve) => source.addEventListener('open', resolve));

    return messages;
  });

  return async () => (await heard.jsonValue()).map((message) => JSON.parse(message));
}

test('an open list follows takes and changes with no card moving, and names no doctor', async ({
  page,
  site,
}) => {
  const { account, wiw } = site;
  const [viewer, rival] = [addUser(account), addUser(account)];
  const first = addShift(account);
  const second = addShift(account, { start_time: first.start_time + DAY, instances: 3 });
  addShift(account, { start_time: first.start_time + 2 * DAY });
  const birch = addSite(account, { name: 'Birch Animal Hospital' });
  await site.scan();

  expect((await page.request.get('/api/shifts/stream')).status()).toBe(401);

  await site.signIn(page, viewer, '/shifts');
  await expect(cardsOf(page)).toHaveCount(3);
  const heard = await overhear(page);
  const tops = await topsOf(page);

  await site.take(rival, first);
  await expect(cardsOf(page).nth(0)).toContainText('No longer available');

  await site.take(rival, second);
  await expect(cardsOf(page).nth(1)).toContainText('2 openings');

  wiw.office.createShift({ start_time: first.start_time - DAY, site_id: birch.id });
  await site.scan(scanOpen);
  await expect(page.getByRole('button', { name: 'Show 1 new shift' })).toBeVisible();

  expect(await topsOf(page)).toEqual(tops);
  await expectAccessible(page);

  // These are read from the page as it was first loaded, which a reload would have ended.
  expect(await heard()).toEqual([
    { closed: [(await site.shiftOf(first)).id], changed: [], hasNew: false },
    { closed: [], changed: [(await site.shiftOf(second)).id], hasNew: false },
    { closed: [], changed: [], hasNew: true },
  ]);

  await page.getByRole('button', { name: 'Show 1 new shift' }).click();
  await expect(cardsOf(page).first()).toContainText('Birch Animal Hospital');
  await expect(page.getByText('No longer available')).toHaveCount(0);
});

test('two servers on one database give a place to one doctor, and both announce it', async ({
  browser,
  page,
  site,
}) => {
  const doctors = [addUser(site.account), addUser(site.account)];
  const shift = addShift(site.account);
  await site.scan();
  const { id } = await site.shiftOf(shift);

  const other = await startServer(site.env);
  const otherPage = await browser.newPage();
  const pages = [page, otherPage];

  try {
    await site.signIn(page, doctors[0]!, `/shifts/${id}`);

    // Cookies know no ports, so a session from one server is good at the other.
    await site.signIn(otherPage, doctors[1]!, '/me');
    await otherPage.goto(`${other.url}/shifts/${id}`);

    const streams = await Promise.all(pages.map(overhear));
    for (const each of pages) await each.getByRole('button', { name: 'Take shift' }).click();

    // Whichever is first waits at When I Work until the other has asked too.
    const assignment = site.wiw.faults.hold({ path: /assign$/, when: 'before' });
    await Promise.all(
      pages.flatMap((each) => [
        each.waitForRequest((request) => request.method() === 'POST'),
        each.getByRole('button', { name: 'Confirm' }).click(),
      ]),
    );
    await assignment.reached;
    assignment.release();

    await expect.poll(() => shift.user_id).not.toBe(0);
    const [winner, loser] = shift.user_id === doctors[0]?.id ? pages : pages.toReversed();
    await expect(winner!.getByRole('heading', { name: 'This shift is yours' })).toBeVisible();
    await expect(loser!.getByText('Another doctor has already taken this shift.').first()).toBeVisible();

    expect(site.wiw.requests.filter(({ path }) => path.endsWith('/assign'))).toHaveLength(1);
    for (const heard of streams)
      await expect.poll(heard).toContainEqual({ closed: [id], changed: [], hasNew: false });
  } finally {
    await otherPage.close();
    await other.stop();
  }
});
