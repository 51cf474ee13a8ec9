import { expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { adminActions } from '../lib/wheniwork/transition/admin-actions';
import { runLocum } from '../support/bundled-cli';
import { aCompany } from '../support/fixtures';

test('wiw parity lists each difference with its link, and fails', async () => {
  const { account, env, scan, shiftOf, wiw } = await aCompany();
  const shift = addShift(account);
  await scan();
  wiw.office.editShift(shift.id, { notes: 'Bring boots' });

  const { exitCode, stdout, stderr } = await runLocum(['wiw', 'parity'], env);

  expect(stdout).toContain('Notes: When I Work has Bring boots, Locum has none');
  expect(stdout).toContain(`/admin/shifts/${(await shiftOf(shift)).id}\n`);
  expect(stdout).toContain('Compared 1 record: 1 difference.');
  expect(stderr).toContain('add --repair');
  expect(exitCode).toBe(1);
});

test('mode coexist previews the way back and sends it, with no server running', async () => {
  const company = await aCompany();
  await company.scan();

  const office = await adminActions(company);
  await office.cutOver();
  await office.offer(48);
  await office.offer(72, { hospital_id: (await office.addHospital('Birch Clinic')).id });

  const { exitCode, stdout, stderr } = await runLocum(['mode', 'coexist', '--yes'], company.env);

  expect(stderr).toContain('1 shift and 0 time entries will be sent to When I Work.');
  expect(stderr).toContain('When I Work has never heard of Birch Clinic.');
  expect(stderr).toContain('0 waiting and 1 parked');
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: 'coexist\n' });
  expect(company.account.shifts).toMatchObject([{ published: true }]);
});
