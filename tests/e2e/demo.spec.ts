import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type APIRequestContext, test as base, expect } from '@playwright/test';
import { joinEmbeddedDatabase } from '@/cli/database/embedded';
import { type Db, openDatabase } from '@/db/client';
import { runLocum } from '../support/bundled-cli';
import { createDataFolder } from '../support/data-folder';
import { startServer } from '../support/processes';
import { button, cardsOn, heading, openSheet } from './doctor';
import { expectAccessible } from './site';

type Settings = Record<string, string>;

const test = base.extend<{ demo: { url: string; db: Db; dataDir: string; settings: Settings } }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  demo: async ({}, use) => {
    const folder = await createDataFolder();
    const server = await startServer({ DATA_DIR: folder.path }, ['demo']);

    const settings = JSON.parse(await readFile(join(folder.path, 'demo/settings.json'), 'utf8'));
    const database = await joinEmbeddedDatabase(join(folder.path, 'demo'));
    const db = openDatabase(database.url);

    await use({ url: server.url, db, dataDir: folder.path, settings });

    await db.destroy();
    await database.leave();
    await server.stop('SIGINT');
    await folder.remove();
  },
});

test('the demo leads from a sample person to a taken shift, which the next scan leaves alone', async ({
  page,
  request,
  demo,
}) => {
  const { db } = demo;
  const startedAt = new Date();

  await test.step('a sample doctor signs in and takes a shift', async () => {
    await page.goto(demo.url);
    await expectAccessible(page);
    await page.locator('button[name=email]').first().click();
    await expect(heading(page, 'Open shifts')).toBeVisible();
    await expectAccessible(page);

    await cardsOn(page)
      .filter({ hasNotText: /Offered by|Clashes|By request|time off|already have/ })
      .last()
      .click();
    await expect(button(page, 'Take shift')).toBeVisible();
    await expectAccessible(page);

    await openSheet(page, 'Take shift');
    await button(page, 'Confirm').click();
    await expect(heading(page, 'This shift is yours')).toBeVisible();
  });

  const taken = await db
    .selectFrom('shifts')
    .innerJoin('people', 'people.id', 'shifts.doctor_id')
    .select(['shifts.wiw_id', 'people.name', 'people.wiw_id as user_id'])
    .where('shifts.id', '=', Number(page.url().split('/').at(-1)))
    .executeTakeFirstOrThrow();

  const shiftAudits = db.selectFrom('audits').selectAll().where('table_name', 'in', ['wiw_shifts', 'shifts']);

  await test.step('the simulator shows the doctor on it, and the trail names them', async () => {
    expect(await readShift(request, demo.settings, taken.wiw_id)).toMatchObject({ user_id: taken.user_id });

    const rows = await shiftAudits.where('source', '=', 'app').where('created_at', '>', startedAt).execute();
    expect(new Set(rows.map((row) => `${row.table_name} by ${row.actor_name}`))).toEqual(
      new Set([`wiw_shifts by ${taken.name}`, `shifts by ${taken.name}`]),
    );
  });

  await test.step('the next scan adds no audit row for any shift', async () => {
    const latest = await shiftAudits.orderBy('id', 'desc').limit(1).executeTakeFirstOrThrow();

    expect(await runLocum(['--demo', 'scan', 'shifts'], { DATA_DIR: demo.dataDir })).toMatchObject({
      exitCode: 0,
    });

    // The clock may move a status meanwhile, under another name.
    const added = shiftAudits.where('id', '>', latest.id).where('actor_name', '!=', 'system');
    expect(await added.execute()).toEqual([]);
  });

  await test.step('the mail that the demo sent is on a page of its own', async () => {
    await page.context().clearCookies();
    await page.goto(`${demo.url}/signin`);
    const email = await page.locator('button[name=email]').first().getAttribute('value');
    await page.getByLabel('E-mail').fill(email!);
    await button(page, 'Send me a link').click();
    await expect(heading(page, 'Check your mail')).toBeVisible();

    await expect(async () => {
      await page.goto(`${demo.url}/demo/mail`);
      expect(await page.getByRole('link', { name: /signin\/confirm/ }).count()).toBe(1);
    }).toPass({ timeout: 30_000 });
    await expectAccessible(page);
  });
});

async function readShift(request: APIRequestContext, settings: Settings, id: number | null) {
  const login = await request.post(`${settings.WIW_LOGIN_URL}/login`, {
    headers: { 'W-Key': settings.WIW_KEY! },
    data: { email: settings.WIW_EMAIL, password: settings.WIW_PASSWORD },
  });
  const headers = { Authorization: `Bearer ${(await login.json()).token}` };

  return (await (await request.get(`${settings.WIW_API_URL}/2/shifts/${id}`, { headers })).json()).shift;
}
