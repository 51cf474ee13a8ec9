import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { sampleCompany } from '@/demo/company/sample';
import { addTime, addTimeOff, addUser } from '@/demo/wiw/builders';
import type { Account } from '@/demo/wiw/records';
import type { MirrorTable } from '@/lib/wheniwork/mirror/entity';
import { confirmDeletions } from '@/lib/wheniwork/scans/deletions';
import { listSkips } from '@/lib/wheniwork/scans/runs';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

const TABLES = {
  users: 'wiw_users',
  locations: 'wiw_locations',
  positions: 'wiw_positions',
  sites: 'wiw_sites',
  blocks: 'wiw_blocks',
  templates: 'wiw_templates',
  templateshifts: 'wiw_template_shifts',
  annotations: 'wiw_annotations',
  availabilityevents: 'wiw_availability_events',
  requests: 'wiw_requests',
  requesttypes: 'wiw_request_types',
  swaps: 'wiw_swaps',
  openshiftapprovalrequests: 'wiw_openshift_approval_requests',
  payrolls: 'wiw_payrolls',
  times: 'wiw_times',
  punches: 'wiw_punches',
} satisfies Partial<Record<keyof Account, MirrorTable>>;

const LISTS = Object.keys(TABLES) as (keyof typeof TABLES)[];

const idsOf = (records: { id: number }[]) => records.map(({ id }) => id).sort((a, b) => a - b);
const idsIn = async ({ db }: Company, table: MirrorTable) =>
  idsOf(await db.selectFrom(table).select('id').execute());

async function expectEveryListMirrored(company: Company) {
  for (const list of LISTS)
    expect(await idsIn(company, TABLES[list]), list).toEqual(idsOf(company.account[list]));
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('the sample company is mirrored whole, a second scan changes nothing, and deletions follow', async () => {
    const company = await aCompany({ quirks, scansYears: true, account: sampleCompany({ now: new Date() }) });
    const { account, db, scan, watchAudits } = company;

    const run = await scan(scanEntities);
    expect(await listSkips(db, run.id, 10)).toEqual([]);
    await expectEveryListMirrored(company);

    const audits = await watchAudits();
    await scan(scanEntities);
    expect(await audits()).toEqual([]);

    const [template, time] = [account.templates.pop()!, account.times.shift()!];
    account.templateshifts = account.templateshifts
      .filter((part) => part.template_id !== template.id)
      .slice(1);
    account.punches = account.punches.filter((part) => part.time_id !== time.id).slice(1);
    for (const list of ['blocks', 'annotations', 'availabilityevents', 'requests', 'swaps'] as const)
      account[list].pop();

    expect(await scan(scanEntities)).toMatchObject({ state: 'done' });
    await expectEveryListMirrored(company);
  });

  test('a list of several pages is read to its end', async () => {
    const company = await aCompany({ quirks });
    const { account, scan } = company;
    addUser(account);
    for (let count = 0; count < 401; count += 1) addTimeOff(account);

    await scan(scanEntities);

    expect(await idsIn(company, 'wiw_requests')).toEqual(idsOf(account.requests));
  });

  test('a deleted user keeps their row, flagged, and their person is deactivated', async () => {
    const { account, db, personOf, scan, wiw } = await aCompany({ quirks });
    const user = addUser(account);
    await scan(scanEntities);

    wiw.office.deactivateUser(user.id);
    await scan(scanEntities);

    const row = await db.selectFrom('wiw_users').selectAll().where('id', '=', user.id).executeTakeFirst();
    expect(row).toMatchObject({ is_deleted: true });
    expect(await personOf(user)).toMatchObject({ is_active: false });
  });
});

test('a record that slips between two pages is not deleted', async () => {
  const company = await aCompany();
  const { account, scan, wiw } = company;
  addUser(account);
  for (let count = 0; count < 201; count += 1) addTimeOff(account);
  await scan(scanEntities);

  const earlierPages = wiw.requests
    .filter(({ path }) => path === '/2/requests')
    .findIndex(({ query }) => query.page === '1');
  const secondPage = wiw.faults.hold({ path: '/2/requests', skip: earlierPages, when: 'before' });
  const scanning = scan(scanEntities);
  await secondPage.reached;
  account.requests.shift();
  secondPage.release();

  expect(await scanning).toMatchObject({ state: 'done', deleted: 0 });
});

test('a suspicious number of deletions is held until an admin confirms it', async () => {
  const company = await aCompany();
  const { account, scan, write } = company;
  addUser(account);
  for (let count = 0; count < 12; count += 1) addTimeOff(account);
  await scan(scanEntities);

  account.requests = [];
  expect(await scan(scanEntities)).toMatchObject({ state: 'held', deleted: 0 });

  await write(confirmDeletions);
  expect(await scan(scanEntities)).toMatchObject({ state: 'done', deleted: 12 });
});

test('wages, billing data and credentials reach neither the mirror nor the audit trail', async () => {
  const { account, db, scan, wiw } = await aCompany();
  const user = addUser(account, { hourly_rate: 98_765.25, notes: 'private-note' });
  addTime(account, { hourly_rate: 98_765.25 });
  wiw.faults.garble('users', user.id, { c2dm_auth_key: 'private-key', password: 'private-password' });

  await scan(scanEntities);

  const { rows } = await sql`select new_values from audits`.execute(db);
  expect(JSON.stringify(rows)).toContain(user.email);
  expect(JSON.stringify(rows)).not.toMatch(/98765\.25|private-|credit_|billing_/);
});

test('an entity that the plan forbids is reported, keeps its rows and does not stop the rest', async () => {
  const company = await aCompany();
  const { account, db, scan, wiw } = company;
  addUser(account);
  const timeOff = addTimeOff(account);
  await scan(scanEntities);

  const time = addTime(account);
  wiw.faults.inject({ kind: 'forbidden', path: /^\/2\/requests/, times: 100 });
  const run = await scan(scanEntities);

  expect(run.state).toBe('done');
  expect(await listSkips(db, run.id, 10)).toMatchObject([{ table_name: 'wiw_requests', record_id: null }]);
  expect(await idsIn(company, 'wiw_requests')).toEqual([timeOff.id]);
  expect(await idsIn(company, 'wiw_times')).toEqual([time.id]);
});

test('a scan that was allowed to read nothing at all does not count as fresh', async () => {
  const { locum, scan, wiw } = await aCompany();
  wiw.faults.inject({ kind: 'forbidden', path: /^\/2\//, times: 1000 });

  await scan(scanEntities).catch(() => {});

  expect((await locum.freshness()).find(({ kind }) => kind === 'entities')).toMatchObject({ freshAt: null });
});
