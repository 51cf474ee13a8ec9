import { expect, type Page } from '@playwright/test';
import { addShift, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { TAKE_REFUSALS } from '@/lib/shifts/takes/refusals';
import { button, cardsOn, heading, onDay, openSheet } from './doctor';
import { testOnSharedSite } from './shared-site';
import { expectAccessible, type Site } from './site';

const test = testOnSharedSite();

test('a take that cannot be made is refused with its reason', async ({ page, site }) => {
  const { account, wiw } = site;
  const [doctor, rival] = [addUser(account), addUser(account)];
  const [lost, moved, later] = [
    addShift(account, onDay(2)),
    addShift(account, onDay(3)),
    addShift(account, onDay(5)),
  ];
  await site.scan();
  await site.signIn(page, doctor, '/shifts');

  await test.step('taken in When I Work while the page stayed open: the list then drops it', async () => {
    await cardsOn(page).first().click();
    await openSheet(page, 'Take shift');
    wiw.office.take(lost.id, rival.id);
    await button(page, 'Confirm').click();

    await expect(page.getByText(TAKE_REFUSALS.already_taken)).toBeVisible();
    await expectAccessible(page);
    expect(lost.user_id).toBe(rival.id);

    await page.goBack();
    await expect(cardsOn(page)).toHaveCount(2);
  });

  await test.step('changed since the doctor looked: the new details show, and can be taken', async () => {
    await askToTake(page, site, moved);
    wiw.office.editShift(moved.id, { start_time: moved.start_time + 3_600_000 });
    await button(page, 'Confirm').click();

    await expect(page.getByText(TAKE_REFUSALS.changed)).toBeVisible();
    await expect(page.getByText('9 am to 6 pm').first()).toBeVisible();
    expect(moved.user_id).toBe(0);

    await openSheet(page, 'Take shift');
    await button(page, 'Confirm').click();
    await expect(heading(page, 'This shift is yours')).toBeVisible();
  });

  await test.step('When I Work is down: nothing is taken, and the doctor may try again', async () => {
    await askToTake(page, site, later);
    wiw.isDown = true;
    await button(page, 'Confirm').click();

    await expect(page.getByText(TAKE_REFUSALS.wiw_unreachable)).toBeVisible();
    wiw.isDown = false;
  });

  await test.step('the mode became read-only while the page stayed open', async () => {
    await openSheet(page, 'Take shift');
    await site.write((tx) => setMode(tx, 'mirror'));
    await button(page, 'Confirm').click();

    await expect(page.getByText(TAKE_REFUSALS.read_only)).toBeVisible();
    await expect(button(page, 'Take shift')).toBeHidden();
    expect(assignmentsAt(site)).toEqual([`/2/shifts/${moved.id}/assign`]);
  });
});

test('a take gives one place, once, whatever becomes of the answer', async ({ page, context, site }) => {
  const { account, wiw } = site;
  const doctor = addUser(account);
  const [unsure, offline] = [addShift(account, onDay(2)), addShift(account, onDay(3))];
  const shared = addShift(account, { ...onDay(4), instances: 3 });
  await site.scan();
  await site.signIn(page, doctor, '/shifts');

  await test.step("When I Work's answer is lost: confirming, even after a reload, and then yours", async () => {
    await askToTake(page, site, unsure);
    wiw.faults.inject({ kind: 'lose-answer', method: 'POST', path: /assign/ });
    const hold = wiw.faults.hold({ when: 'after', method: 'POST', path: /assign/ });

    await button(page, 'Confirm').click();
    await hold.reached;
    wiw.isDown = true;
    hold.release();

    await expect(page.getByText('Confirming with When I Work')).toBeVisible();
    await page.reload();
    await expect(page.getByText('Confirming with When I Work')).toBeVisible();
    await expectAccessible(page);

    wiw.isDown = false;
    await expect(heading(page, 'This shift is yours')).toBeVisible({ timeout: 60_000 });
    expect(assignmentsAt(site)).toHaveLength(1);
  });

  await test.step('the phone loses its signal: no yes and no no, and confirming again works', async () => {
    await askToTake(page, site, offline);
    await context.setOffline(true);
    await button(page, 'Confirm').click();
    await expect(page.getByText('we cannot say yet whether the shift is yours')).toBeVisible();

    await context.setOffline(false);
    await button(page, 'Confirm').click();
    await expect(heading(page, 'This shift is yours')).toBeVisible();
  });

  await test.step('of three places, two are left for the others', async () => {
    await askToTake(page, site, shared);
    await button(page, 'Confirm').click();
    await expect(heading(page, 'This shift is yours')).toBeVisible();

    const rows = account.shifts.filter((shift) => shift.start_time === shared.start_time);
    expect(rows.filter((row) => row.user_id === doctor.id)).toHaveLength(1);
    expect(rows.filter((row) => row.user_id === 0)).toMatchObject([{ instances: 2 }]);

    await page.goto('/schedule');
    await expect(page.getByRole('listitem').filter({ hasText: 'Alder Animal Hospital' })).toHaveCount(3);
    await expectAccessible(page);
  });
});

async function askToTake(page: Page, site: Site, shift: { id: number }) {
  await page.goto(`/shifts/${(await site.shiftOf(shift)).id}`);
  await openSheet(page, 'Take shift');
}

function assignmentsAt({ wiw }: Site) {
  return wiw.requests.map(({ path }) => path).filter((path) => path.endsWith('/assign'));
}
