import { expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { setMode } from '@/lib/company/mode';
import { listHolds } from '@/lib/wheniwork/scans/holds';
import { runLocum } from '../support/bundled-cli';
import { aCompany } from '../support/fixtures';
import { expectOneSentence } from './operator';

async function aCompanyWithHold() {
  const company = await aCompany();
  const shifts = Array.from({ length: 3 }, () => addShift(company.account));
  await company.scan();

  for (const shift of shifts) company.wiw.office.deleteShift(shift.id);
  await company.scan();

  return company;
}

test('--confirm-deletions says what it confirmed and which scan deletes it, or that nothing was held', async () => {
  const { env } = await aCompanyWithHold();
  const confirm = async (kind: string) => (await runLocum(['scan', kind, '--confirm-deletions'], env)).stdout;

  expect(await confirm('open')).toMatch(
    /^Confirmed the deletion of 3 of 3 shifts\. The next full shift scan /,
  );
  expect(await confirm('shifts')).toMatch(/^Confirmed the deletion of 3 of 3 shifts\.\nRead .+ 3 deleted/);
  expect(await confirm('shifts')).toMatch(/^No deletions were held/);
});

test('nothing is confirmed when no scan can run', async () => {
  const { db, env, write } = await aCompanyWithHold();
  await write((tx) => setMode(tx, 'standalone'));

  expectOneSentence(await runLocum(['scan', 'shifts', '--confirm-deletions'], env), /mode is standalone/);
  expect(await listHolds(db)).toMatchObject([{ confirmed_at: null }]);
});
