import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { buildWorkbook } from '../support/workbook';
import { button, cardsOn, heading, openSheet } from './doctor';
import { test } from './empty-company';
import { expectFitsLargeText } from './large-text';
import { AT_A_DESK, cardOf, goTo, press, rowsOf, sendSheet } from './office';
import { expectAccessible } from './site';

test.use(AT_A_DESK);

function link(within: Page | Locator, name: string) {
  return within.getByRole('link', { name, exact: true });
}

function previewRows(page: Page) {
  return page.getByRole('list', { name: 'Rows' }).getByRole('listitem');
}

async function download(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()]);

  return readFile(await file.path(), 'utf8');
}

/** Follows a link to the importing of a kind, and downloads its template. */
async function openKind(page: Page, name: string, kind: string) {
  await link(page, name).click();
  await expect(heading(page, `Drop a spreadsheet of ${kind} here`)).toBeVisible();

  return download(link(page, 'Download the template'));
}

async function choose(page: Page, name: string, content: string | Buffer) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, /^Choose (a|another) file$/).click(),
  ]);

  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function apply(page: Page, rows: string) {
  await button(page, `Import ${rows}`).dblclick();
  await expect(heading(page, `Imported ${rows}`)).toBeFocused();
}

test("a company with no When I Work goes from the four templates to a doctor's take", async ({
  company,
  page,
  browser,
}) => {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));

  await page.goto(company.link);
  await button(page, 'Sign in').click();

  await test.step('hospitals, with a column that Locum does not know', async () => {
    const template = await openKind(page, 'Import hospitals from a spreadsheet', 'hospitals');
    await expectAccessible(page);

    await choose(page, 'hospitals.csv', template.replace('Phone', 'Ring them on'));
    await expect(page.getByText('1 not recognized')).toBeVisible();

    await page.getByLabel('Ring them on').selectOption({ label: 'Phone' });
    await expect(previewRows(page).first()).toContainText(/Row 2.*New.*Juniper Hill.*555-01/);

    await choose(page, 'hospitals (2).csv', template.replace('Phone', 'Ring them on'));
    await expect(page.getByText('they are read as you mapped them')).toBeVisible();
    await expect(previewRows(page).first()).toContainText('555-01');
    await expect(page.getByText('2 regions will be created')).toBeVisible();
    await expect(page.getByText('Nothing has been saved yet')).toBeVisible();

    await apply(page, '3 rows');
  });

  await test.step('people, as a workbook', async () => {
    const template = await openKind(page, 'Next, import people', 'people');

    await choose(page, 'people.xlsx', buildWorkbook([{ rows: parse(template, { bom: true }) }]));
    await expect(previewRows(page)).toContainText([/Inés Calloway.*00701/, /Theo D'Arcy.*00702/]);

    await apply(page, '2 rows');
  });

  await test.step('credentials, pasted', async () => {
    const template = await openKind(page, 'Next, import credentials', 'credentials');
    const rows: string[][] = parse(template, { bom: true });

    await button(page, 'Paste cells').click();
    await page.getByLabel('Cells', { exact: true }).fill(rows.map((cells) => cells.join('\t')).join('\n'));
    await button(page, 'Preview').click();

    await apply(page, '5 rows');
  });

  await test.step('shifts, with a misspelt name that is left out, mended and brought after the rest', async () => {
    const template = await openKind(page, 'Next, import shifts', 'shifts');

    await choose(page, 'shifts.csv', template.replace('Juniper', 'Junpier'));
    await expect(previewRows(page)).toContainText([
      /Row 2.*Wrong.*Column A \(Hospital\).*Did you mean "Juniper Hill Animal Clinic"\?/,
    ]);
    await expect(button(page, 'Import 2 rows')).toBeDisabled();
    await expectAccessible(page);
    await expectFitsLargeText(page);

    await page.getByLabel('Leave out the wrong row').check();
    await apply(page, '2 rows');
    await expect(cardOf(page, 'Past imports')).toContainText('Shifts: 2 new, 1 left out');
    await expectAccessible(page);

    const wrongRows = await download(button(page, 'Download the wrong rows'));
    expect(wrongRows[0]).toBe('\uFEFF');

    await link(page, 'Review and publish the drafts').click();
    await page.getByLabel('All rows').check();
    await button(page, 'Publish').click();
    await press(page, 'Publish 2 shifts');
    await expect(page.getByText('None of this import is still a draft.')).toBeVisible();

    await link(page.locator('main'), 'Import').click();
    await choose(page, 'mended.csv', wrongRows.replace('Junpier', 'Juniper'));
    await apply(page, '1 row');
  });

  await test.step('an import of shifts is undone', async () => {
    await button(page, 'Undo mended.csv').click();
    await page.locator('[data-question] [type=submit]').click();

    await expect(page.getByText('The import is undone. Cancelled 1 shift.')).toBeVisible();
    await expect(heading(page, 'Imported 1 row')).toBeHidden();
  });

  await test.step('the checklist ends with the features, and a doctor takes the open shift', async () => {
    await goTo(page, 'Today');
    await link(page, 'Open the features to doctors').click();
    await sendSheet(page, 'Open all to everyone');

    const phone = await browser.newPage({ viewport: { width: 390, height: 844 } });
    await phone.goto(await company.issueLink('theo@example.com'));
    await button(phone, 'Sign in').click();

    await cardsOn(phone).filter({ hasText: 'Harbor Light Pet Hospital' }).click();
    await openSheet(phone, 'Take shift');
    await button(phone, 'Confirm').click();
    await expect(heading(phone, 'This shift is yours')).toBeVisible();
    await phone.close();
  });

  await test.step('the shift report changes nothing, though it is brought as the wrong kind', async () => {
    await goTo(page, 'Shifts');
    await expect(rowsOf(page, 'Shifts').filter({ hasText: /Harbor Light.*Theo/ })).toHaveCount(1);
    const report = await download(link(page, 'CSV'));

    await goTo(page, 'Import');
    await expect(heading(page, 'Drop a spreadsheet of shifts here')).toBeVisible();
    await page
      .getByRole('navigation', { name: 'What to import' })
      .getByRole('link', { name: 'Hospitals' })
      .click();
    await expect(heading(page, 'Drop a spreadsheet of hospitals here')).toBeVisible();
    await choose(page, 'report.csv', report);
    await button(page, 'Preview it as shifts').click();

    await expect(page.getByText('There is nothing to import.')).toBeVisible();
    await expect(previewRows(page)).toContainText(Array(4).fill('Unchanged'));
  });

  expect(errors).toEqual([]);
});
