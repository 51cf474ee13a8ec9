import { expect, test } from 'vitest';
import { deliverOutbox } from '@/lib/outbox/deliver';
import { addAdmin } from '@/lib/people/add-admin';
import { after, DAY, MINUTE } from '@/lib/time/spans';
import { listFreshness } from '@/lib/wheniwork/scans/freshness';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { alertIfStale } from '@/lib/wheniwork/scans/watch';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';

const freshnessIn = ({ db, locum }: Company, wait: number) =>
  listFreshness(db, locum.settings.intervals, after(new Date(), wait));

const staleIn = async (company: Company, wait: number) =>
  (await freshnessIn(company, wait)).filter((scan) => scan.isStale).map((scan) => scan.kind);

test('a scan is stale after missing three turns, and a full scan counts for the open shifts too', async () => {
  const company = await aCompany();
  await company.scan();
  await company.scan(scanEntities);

  expect(await staleIn(company, 10 * MINUTE)).toEqual([]);
  expect(await staleIn(company, 16 * MINUTE)).toEqual(['open']);
  expect(await staleIn(company, 181 * MINUTE)).toEqual(['shifts', 'open', 'entities']);
});

test('a scan that only ever fails turns stale', async () => {
  const company = await aCompany();
  company.wiw.isDown = true;
  await expect(company.scan(scanOpen)).rejects.toThrow();

  expect(await staleIn(company, 0)).toEqual([]);
  expect(await staleIn(company, 16 * MINUTE)).toContain('open');
});

test('scans that no engine has ever started turn stale', async () => {
  const company = await aCompany();

  // The wait counts from the start of the process, which may have run other tests for a long time.
  expect(await staleIn(company, -performance.now())).toEqual([]);
  expect(await staleIn(company, DAY)).toEqual(['shifts', 'open', 'entities']);
});

test('nothing is stale in a company that runs alone', async () => {
  const { locum } = await aCompany({ mode: 'standalone' });

  expect(await locum.freshness()).toEqual([]);
});

test('each admin gets one mail for one spell of staleness, however many servers notice it', async () => {
  const company = await aCompany();
  const { db, locum, mailbox, scan, write } = company;
  for (const email of ['ann@example.com', 'bo@example.com']) await write((tx) => addAdmin(tx, email));
  await scan();

  async function watchIn(wait: number) {
    const scans = await freshnessIn(company, wait);
    await Promise.all([1, 2, 3].map(() => alertIfStale(db, scans, new Date())));
    await deliverOutbox(db, await locum.couriers());

    return mailbox.mail.map((mail) => mail.to).sort();
  }

  expect(await watchIn(20 * MINUTE)).toEqual(['ann@example.com', 'bo@example.com']);
  expect(mailbox.mail[0]?.text).toContain(`${locum.settings.appUrl}/admin/sync`);
  expect(await watchIn(DAY)).toHaveLength(2);

  expect(await watchIn(0)).toHaveLength(2);
  expect(await watchIn(20 * MINUTE)).toHaveLength(4);
});
