import { expect, type Page } from '@playwright/test';
import { sql } from 'kysely';
import { addShift, addUser } from '@/demo/wiw/builders';
import { postLetters } from '@/lib/mail/post';
import { addAdmin } from '@/lib/people/add-admin';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { expectAccessible, type Site, test } from './site';

const cardOf = (page: Page, name: string) =>
  page.locator('section').filter({ has: page.getByRole('heading', { name, exact: true }) });

async function openSyncPage(site: Site, page: Page) {
  const admin = await site.write((tx) => addAdmin(tx, 'office@example.com', 'Olive Office'));
  await site.signIn(page, admin, '/admin/sync');
}

test('an admin watches a scan, confirms held deletions and clears the outbox', async ({ page, site }) => {
  const { account, db, mailbox, wiw } = site;
  const shifts = Array.from({ length: 4 }, () => addShift(account));
  await site.scan();
  await site.scan(scanEntities);

  await site.write(async (tx) => {
    const posts = ['Ada', 'Bo'].map((name, id) => ({
      to: { id, name, email: `${name.toLowerCase()}@example.com` },
      kind: 'test',
      letter: { subject: 'Hello', heading: 'Hello', paragraphs: [], footnote: 'Bye' },
    }));
    await postLetters(tx, posts);
    await tx.updateTable('outbox').set({ state: 'parked', error: 'The mailbox is full.' }).execute();
  });
  await openSyncPage(site, page);

  await test.step('scan now', async () => {
    for (const { id } of shifts) wiw.office.deleteShift(id);
    const request = wiw.faults.hold({ path: '/2/positions', when: 'after' });

    await cardOf(page, 'Full shift scan').getByRole('button', { name: 'Scan now' }).click();
    await expect(cardOf(page, 'Full shift scan').getByRole('progressbar')).toBeVisible();
    request.release();

    await expect(page.getByText('When I Work no longer shows 4 shifts')).toBeVisible();
    await expect(page.getByText('Deletions held').first()).toBeVisible();
    await expectAccessible(page);
  });

  await test.step('held deletions', async () => {
    await page.getByRole('button', { name: 'They are really gone' }).click();
    await page.getByRole('button', { name: 'Confirm deletions' }).click();

    await expect.poll(() => site.shiftOf(shifts[0]!)).toMatchObject({ status: 'cancelled' });
  });

  await test.step('the outbox', async () => {
    const mailTo = (name: string) => page.getByRole('listitem').filter({ hasText: `Mail to ${name}` });

    await mailTo('Ada').getByRole('button', { name: 'Retry' }).click();
    await expect.poll(() => mailbox.mail.map(({ to }) => to)).toEqual(['ada@example.com']);

    await mailTo('Bo').getByRole('button', { name: 'Discard', exact: true }).click();
    await page.getByRole('button', { name: 'Discard it' }).click();
    await expect(cardOf(page, 'Outbox')).toContainText('Empty.');

    expect(await db.selectFrom('outbox').select(['state', 'resolved_by']).orderBy('id').execute()).toEqual([
      { state: 'delivered', resolved_by: 'Olive Office' },
      { state: 'discarded', resolved_by: 'Olive Office' },
    ]);
  });
});

test('stale scans show to monitors, doctors and admins, and only admins see why', async ({ page, site }) => {
  const doctor = addUser(site.account);
  await site.scan();
  await site.scan(scanEntities);

  const health = async () => (await page.request.get('/api/health')).json();
  expect(await health()).toMatchObject({ status: 'ok' });

  // Again on each look, since a scan that the server had begun may still finish.
  site.wiw.isDown = true;
  await expect
    .poll(
      async () => {
        await site.write((tx) =>
          sql`update scan_runs set finished_at = now() - interval '5 hours' where state = 'done'`.execute(tx),
        );
        const running = await site.db
          .selectFrom('scan_runs')
          .select('id')
          .where('state', '=', 'running')
          .execute();

        return running.length === 0 && health();
      },
      { timeout: 90_000 },
    )
    .toMatchObject({ status: 'degraded', scans: { open: { status: 'stale' } } });

  await site.signIn(page, doctor, '/shifts');
  await expect(page.getByText(/This list was last updated 5 h/)).toBeVisible();
  expect((await page.goto('/admin/sync'))?.status()).toBe(404);

  await page.context().clearCookies();
  await openSyncPage(site, page);
  await expect(page.getByText('Locum has fallen behind When I Work.')).toBeVisible();
  await expect(cardOf(page, 'Entity scan')).toContainText('Stale');
  await expectAccessible(page);
});
