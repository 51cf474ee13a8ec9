import { expect, type Locator } from '@playwright/test';
import { addShift, addTimeOff, addUser } from '@/demo/wiw/builders';
import { TIME_OFF_STATUS } from '@/lib/wheniwork/mirror/entities/requests';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { button, dayFromNow, onDay, openSheet } from './doctor';
import { AT_A_DESK, cardOf, fillIn, goTo, rowsOf, signInAsAdmin } from './office';
import { expectAccessible, test } from './site';

test.use(AT_A_DESK);

const press = (row: Locator, name: string) => row.getByRole('button', { name, exact: true }).click();

test('the office decides requests singly and in bulk, and drops no shift silently', async ({
  page,
  site,
}) => {
  const { account, wiw } = site;
  const doctor = (first_name: string) => addUser(account, { first_name, last_name: 'Quill' });
  const [ada, bo, cy, di] = [doctor('Ada'), doctor('Bo'), doctor('Cy'), doctor('Di')];

  const wanted = addShift(account, { ...onDay(2), requires_openshift_approval: true });
  for (const { id } of [ada, bo, di]) wiw.office.bid(wanted.id, id);

  const booked = [10, 11, 20].map((day) => addShift(account, { ...onDay(day), user_id: cy.id }));
  const days = { start_time: dayFromNow(10).toMillis(), end_time: dayFromNow(12).toMillis() };
  const timeOff = addTimeOff(account, { ...days, user_id: cy.id, user_status: TIME_OFF_STATUS.pending });

  await site.scan();
  await site.scan(scanEntities);

  const rows = page.getByRole('list', { name: 'To decide' }).getByRole('listitem');
  const report = page.getByRole('region', { name: 'Last decision' });
  const holders = () =>
    Promise.all(booked.map(async (shift) => (await site.shiftOf(shift)).doctor_id !== null));

  await signInAsAdmin(site, page, '/admin');
  await expect(page.getByRole('link', { name: '4 Requests to decide 3 urgent' })).toBeVisible();
  await goTo(page, 'Requests');
  await expect(rows).toContainText(['Ada Quill', 'Bo Quill', 'Di Quill', 'Cy Quill']);

  await test.step('a decision is told after its row has gone', async () => {
    const row = rows.filter({ hasText: 'Di Quill' });
    await expect(row).toContainText('Declining it here does not remove it in When I Work.');

    await row.getByText('Add a note').click();
    await row.getByLabel('Note', { exact: true }).fill('Too far for you');
    await press(row, 'Decline');

    await expect(report).toContainText("Declined Di Quill's request for the shift on");
    await expect(rows).toHaveCount(3);
    expect(await site.db.selectFrom('requests').select('answer').execute()).toContainEqual({
      answer: 'Too far for you',
    });
  });

  await test.step('in bulk the first bid wins, and time off over booked shifts is left', async () => {
    await page.getByLabel('All rows').check();
    await expectAccessible(page);
    await button(page, 'Approve ticked').click();

    await expect(rowsOf(report, 'Details')).toContainText([
      'Done.',
      'another doctor got the shift',
      'Choose to reopen or keep',
    ]);
    await expect.poll(() => account.shifts.filter(({ user_id }) => user_id === ada.id)).toHaveLength(1);

    // The report can show a moment before the decided rows have gone.
    await expect(rows).toHaveCount(1);
    await button(page, 'Dismiss').click();
  });

  await test.step('each booked shift is reopened or kept, with no default', async () => {
    await rows.getByRole('radio', { name: 'Reopen' }).first().check();
    await press(rows, 'Approve');
    await expect(rows.getByRole('alert')).toContainText('Choose to reopen or keep');

    await rows.getByRole('radio', { name: 'Keep' }).last().check();
    await press(rows, 'Approve');

    await expect(report).toContainText('1 shift is open again. They keep 1 shift in that time.');
    await expect(page.getByText('Nothing to decide')).toBeVisible();
    expect(await holders()).toEqual([false, true, true]);
    await expect.poll(() => timeOff.user_status).toBe(TIME_OFF_STATUS.accepted);
  });

  await test.step('time off that the office enters asks the same, and keeps what was typed', async () => {
    await page.goto(`/admin/people/${(await site.personOf(cy)).id}`);
    const sheet = await openSheet(page, 'Add time off');

    await fillIn(sheet, { 'First day': dayFromNow(20).toISODate()!, From: '13:00', Note: 'Dentist' });
    await press(sheet, 'Save');
    await sheet.getByRole('radio', { name: 'Reopen' }).check();
    await press(sheet, 'Save');

    await expect(cardOf(page, 'Time off')).toContainText('1 pm to midnightThe office wrote: Dentist');
    expect(await holders()).toEqual([false, true, false]);
  });
});
