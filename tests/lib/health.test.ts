import { expect, test, vi } from 'vitest';
import { GET } from '@/app/api/health/route';
import { addShift } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import type { Channel } from '@/lib/outbox/message';
import type { Company } from '../support/company';
import { aCompany } from '../support/fixtures';

const app = vi.hoisted(() => ({ locum: vi.fn() }));
vi.mock('@/app/_server/locum', () => app);

async function healthOf({ locum }: Company) {
  app.locum.mockReturnValue(locum);
  const answer = await GET();

  return { code: answer.status, ...(await answer.json()) };
}

function park({ write }: Company, channel: Channel) {
  const message = { channel, kind: 'test', summary: 'A test', record: 'shift 1', payload: '{}' };

  return write((tx) =>
    tx
      .insertInto('outbox')
      .values({ ...message, state: 'parked' })
      .execute(),
  );
}

test('a parked push degrades it, and parked mail does not', async () => {
  const company = await aCompany();

  await park(company, 'mail');
  expect(await healthOf(company)).toMatchObject({ status: 'ok' });

  await park(company, 'push');
  expect(await healthOf(company)).toEqual({
    code: 200,
    status: 'degraded',
    database: 'ok',
    scans: expect.any(Object),
    pushes: 'parked',
    deletions: 'ok',
  });
});

test('a held deletion degrades it, and nothing of When I Work does after the cutover', async () => {
  const company = await aCompany();
  const shifts = Array.from({ length: 3 }, () => addShift(company.account));
  await company.scan();

  for (const shift of shifts) company.wiw.office.deleteShift(shift.id);
  await company.scan();
  expect(await healthOf(company)).toMatchObject({ code: 200, status: 'degraded', deletions: 'held' });

  await park(company, 'push');
  await company.write((tx) => setMode(tx, 'standalone'));
  expect(await healthOf(company)).toMatchObject({ status: 'ok', pushes: 'ok', deletions: 'ok' });
});
