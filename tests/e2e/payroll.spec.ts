import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { addShift, addUser } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { HOUR } from '@/lib/time/spans';
import { localTextOf } from '@/lib/time/zones';
import { aboutToStart, listPunches } from './clock';
import { button, dayFromNow, heading, openSheet } from './doctor';
import { AT_A_DESK, fillIn, goTo, phoneOf, press, rowsOf, sendSheet, signInAsAdmin } from './office';
import { expectAccessible, test } from './site';

test.use(AT_A_DESK);

// Its clocks never change, so the hours before now are always as many as they look.
const ZONE = 'America/Phoenix';

async function downloadFiles(page: Page) {
  const download = async (name: string) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name, exact: true }).click(),
    ]);

    return readFile(await file.path());
  };

  return { csv: await download('Payroll CSV'), gusto: await download('Gusto'), adp: await download('ADP') };
}

function rowsIn(file: Buffer) {
  return parse(file, { bom: true, columns: true });
}

test('hours go from punches to a closed file, and a later change is a correction in the next period', async ({
  browser,
  page,
  site,
}) => {
  const ada = addUser(site.account, { first_name: 'Ada', last_name: 'Quill', employee_code: '1042' });
  addShift(site.account, { ...aboutToStart(), user_id: ada.id });
  await site.scan();

  await site.write(async (tx) => {
    await setMode(tx, 'standalone');
    await tx.updateTable('hospitals').set({ time_zone: ZONE }).execute();

    // Today is in the middle of its period, whenever this runs.
    const settings = { week_starts_on: dayFromNow(-3).weekday, adp_company_code: 'JRV' };
    await tx.updateTable('company').set(settings).execute();
  });

  const began = Date.now();
  const hoursAgo = (hours: number) => localTextOf(new Date(began - hours * HOUR), ZONE);

  const doctor = await phoneOf(browser, site, ada, '/clock');
  const lines = rowsOf(page, 'Time entries');

  await test.step('a doctor clocks in, takes a break and clocks out', async () => {
    for (const [place, name] of ['Clock in', 'Start break', 'End break', 'Clock out'].entries()) {
      await button(doctor, name).click();
      await expect.poll(() => listPunches(site, ada)).toHaveLength(place + 1);
    }
  });

  await test.step('the period cannot close until the office has approved that', async () => {
    await signInAsAdmin(site, page, '/admin/timesheets');
    await expect(page.getByText('provisional and include unapproved hours')).toBeVisible();
    await expect(button(page, 'Close period')).toBeDisabled();
    await expectAccessible(page);

    await page.getByRole('link', { name: '1 To approve', exact: true }).click();
    await lines.getByRole('checkbox').check();
    await press(page, 'Approve the ticked entries');
    await expect(button(page, 'Close period')).toBeEnabled();
  });

  const askForWholeDay = async (breakMinutes: string) => {
    await sendSheet(doctor, 'Ask for a correction', {
      Start: hoursAgo(9),
      End: hoursAgo(1),
      'Unpaid break (minutes)': breakMinutes,
      Reason: 'My phone was dead',
    });
    await expect(doctor.getByText('Waiting for the office')).toBeVisible();
  };

  await test.step('a break that she asks for without its times is refused, and not dropped', async () => {
    await doctor.goto('/schedule/timesheet');
    const sheet = await openSheet(doctor, 'Ask for a correction');

    await fillIn(sheet, { Start: '', End: '', 'Unpaid break (minutes)': '45', Reason: 'Took lunch' });
    await button(doctor, 'Send to the office').click();

    await expect(sheet.getByRole('alert')).toContainText('give the start and the end too');
  });

  await test.step('she asks for the whole day and withdraws that, and the office is told why it cannot answer', async () => {
    await doctor.goto('/schedule/timesheet');
    await askForWholeDay('0');
    await expectAccessible(doctor);

    await page.goto('/admin/timesheets?show=corrections');
    await fillIn(await openSheet(page, 'Decline'), { 'Your answer': 'You had lunch' });
    await press(doctor, 'Withdraw');
    await button(page, 'Send').click();

    await expect(lines).toHaveCount(0);
    await expect(page.getByRole('main').getByRole('alert')).toContainText('answered or withdrawn');
  });

  await test.step('she asks again, and one press accepts and approves it', async () => {
    await askForWholeDay('30');

    await page.reload();
    await expect(lines).toContainText([/Asks for: .*30 min break/]);
    await expectAccessible(page);

    await page.setViewportSize({ width: 390, height: 844 });
    const list = page.getByRole('region', { name: 'Time entries', exact: true });
    expect(await list.evaluate((box) => box.scrollWidth - box.clientWidth), 'It fits a phone').toBe(0);
    await expectAccessible(page);
    await page.setViewportSize(AT_A_DESK.viewport);

    await press(page, 'Accept');

    await doctor.reload();
    for (const words of ['7.50 paid hours', 'All approved', 'Your correction was accepted.'])
      await expect(doctor.getByText(words)).toBeVisible();
  });

  const closedFiles = await test.step('the office closes the period and downloads its files', async () => {
    await goTo(page, 'Timesheets');
    await expect(rowsOf(page, 'Hours by doctor')).toContainText(['7.50']);
    await sendSheet(page, 'Close period', { 'Close it all the same': true });
    await expect(page.getByText('Olive Office closed it')).toBeVisible();
    await expectAccessible(page);

    const files = await downloadFiles(page);

    expect(rowsIn(files.csv)).toMatchObject([
      { 'Employee code': '1042', Approved: 'yes', 'Break minutes taken': '30', 'Paid hours': '7.5' },
    ]);
    expect(rowsIn(files.gusto)).toMatchObject([{ last_name: 'Quill', regular_hours: '7.5' }]);
    expect(rowsIn(files.adp)).toMatchObject([{ 'Co Code': 'JRV', 'File #': '1042', 'Reg Hours': '7.5' }]);

    return files;
  });

  await test.step('an address may name its format in any case, but not a format that does not exist', async () => {
    const fetchFile = (format: string) => page.request.get(`/admin/timesheets/payroll?format=${format}`);

    expect(await (await fetchFile('GUSTO&show=missing')).body()).toEqual(closedFiles.gusto);
    expect(await (await fetchFile('csv')).body()).toEqual(closedFiles.csv);

    const unknown = await fetchFile('paychex');
    expect([unknown.status(), await unknown.text()]).toEqual([
      400,
      expect.stringContaining('csv, gusto, adp'),
    ]);
  });

  await test.step('a later change leaves the closed files as they were', async () => {
    await page.getByRole('link', { name: 'Ada Quill' }).click();
    await expect(lines).toHaveCount(1);
    await expect(lines.getByRole('button')).toHaveCount(0);

    await lines.getByRole('link').click();
    await expect(page.getByText('A change to its hours becomes a correction')).toBeVisible();
    await sendSheet(page, 'Adjust', { Start: hoursAgo(10), Reason: 'Opened up early' });
    await expect(page.getByText(/^Saved\. .* is closed.* becomes a correction in/)).toBeVisible();
    await expect(page.getByText('Changed after approval', { exact: true })).toBeVisible();
    await expectAccessible(page);

    await goTo(page, 'Timesheets');
    await expect(heading(page, 'This period is closed')).toBeVisible();
    expect(await downloadFiles(page)).toEqual(closedFiles);
  });

  await test.step('and is a correction in the next period, for the office and the doctor', async () => {
    await page.getByRole('link', { name: 'Next period' }).click();
    await expect(heading(page, 'Before it closes')).toBeVisible();
    await page.getByRole('link', { name: 'Ada Quill', exact: true }).click();
    await expect(lines).toContainText([/which paid 7 h 30 min.*\+1\.00.*Correction/]);

    const { csv, gusto } = await downloadFiles(page);
    expect(rowsIn(csv)).toMatchObject([{ Flags: expect.stringMatching(/^Correction/), 'Paid hours': '1' }]);
    expect(rowsIn(gusto)).toMatchObject([{ regular_hours: '1' }]);

    await doctor.reload();
    await expect(doctor.getByText('7.50 paid hours')).toBeVisible();
    await expect(button(doctor, 'Ask for a correction')).toBeVisible();

    await doctor.getByRole('link', { name: 'Next period' }).click();
    await expect(doctor.getByText(/You were paid 7 h 30 min.*It is now 8 h 30 min/)).toBeVisible();
    await expectAccessible(doctor);
    await doctor.context().close();
  });

  await test.step('reopening takes the change back into its own period', async () => {
    await goTo(page, 'Timesheets');
    await sendSheet(page, 'Reopen', { Reason: 'Payroll has not run yet' });

    await expect(rowsOf(page, 'Hours by doctor')).toContainText(['8.50']);
  });

  await test.step('the office adds a second stint to the same shift', async () => {
    await page.getByRole('link', { name: 'Ada Quill', exact: true }).click();
    await lines.getByRole('link').click();
    await expect(heading(page, "Ada Quill's time")).toBeVisible();
    await sendSheet(page, 'Add time', { Start: hoursAgo(0.75), End: hoursAgo(0.25), Reason: 'Called back' });
    await expect(page.getByText('Also on this shift')).toBeVisible();

    await goTo(page, 'Timesheets');
    await expect(rowsOf(page, 'Hours by doctor')).toContainText(['9.00']);
  });

  await test.step("ADP's file waits for the company code", async () => {
    await site.write((tx) => tx.updateTable('company').set({ adp_company_code: '' }).execute());
    await page.reload();

    await expect(button(page, 'ADP')).toBeDisabled();

    // A script may fill the code in by itself.
    const file = await page.request.get('/admin/timesheets/payroll?format=adp');
    expect(file.headers()['content-disposition']).toContain('PR___EPI.csv');
  });
});
