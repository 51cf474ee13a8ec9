import { expect, test } from 'vitest';
import { addShift, addTimeOff, addUser } from '@/demo/wiw/builders';
import { setException } from '@/lib/rollout/set-reach';
import { askForTimeOff } from '@/lib/time-off/ask';
import { enterTimeOff } from '@/lib/time-off/enter';
import { checkAccount } from '@/lib/wheniwork/check/check';
import { TIME_OFF_STATUS } from '@/lib/wheniwork/mirror/entities/requests';
import { runParity } from '@/lib/wheniwork/parity/run';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { previewCutover } from '@/lib/wheniwork/transition/preview-cutover';
import { adminActions } from '../lib/wheniwork/transition/admin-actions';
import { runLocum } from '../support/bundled-cli';
import { aCompany } from '../support/fixtures';
import { inDays } from '../support/wiw';
import { rollOut } from '../support/working-day';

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

test('mode standalone says what it takes over and leaves, and a newer feature only warns', async () => {
  const company = await aCompany({ stage: 'admins' });
  const { account, env, locum, scan, wiw, write } = company;

  const [ann, ben] = [addUser(account, { first_name: 'Ann', last_name: 'Reyes' }), addUser(account)];
  const held = (days: number, { id }: { id: number }) =>
    addShift(account, { ...inDays(days), user_id: id }).id;
  const byRequest = addShift(account, { ...inDays(8), requires_openshift_approval: true });
  const tagged = addShift(account, { ...inDays(9), tags: ['Exotics'] });

  wiw.office.proposeSwap(held(3, ann), [held(4, ben), held(5, ben)]);
  wiw.office.drop(held(6, ann), [ben.id]);
  for (const { id } of [ann, ben]) wiw.office.bid(byRequest.id, id);
  addTimeOff(account, {
    user_id: ben.id,
    start_time: inDays(20).start_time,
    user_status: TIME_OFF_STATUS.pending,
  });

  await scan();
  await scan(scanEntities);
  await checkAccount(locum.wiw!);
  await runParity(locum.wiw!);

  for (const feature of ['shift-shopping', 'schedule', 'calendar-feed', 'time-clock', 'emails'] as const)
    await rollOut(company, feature, 'everyone');
  const { id } = await company.personOf(ann);
  await write((tx) => setException(tx, 'requests', id, false));

  expect((await previewCutover(company.db, new Date())).leftBehind[0]?.remark).toContain(
    'Locum cannot tell whether',
  );
  await company.take(ben, tagged);

  const { exitCode, stdout, stderr } = await runLocum(['mode', 'standalone', '--yes'], env);

  expect(stderr).toContain(
    'take over 5 pending requests: 1 for time off, 1 offer, 1 swap, and 2 bids on 1 shift.',
  );
  expect(stderr).toContain('Tags. Locum has seen signs of tags or scheduling rules');
  expect(stderr).toMatch(
    /Scheduling rules\. .+\n {2}Wages\. Locum cannot tell.+\n {2}Messaging\. Locum cannot tell/,
  );
  expect(stderr).toContain('Warning: The feature requests is at admins');
  expect(stderr).toContain('Warning: Ann Reyes is held back from the feature requests');
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: 'standalone\n' });
});

test('mode coexist previews the way back and sends it, with no server running', async () => {
  const company = await aCompany();
  const user = addUser(company.account);
  await company.scan();

  const office = await adminActions(company);
  await office.cutOver();
  await office.offer(48);
  await office.offer(72, { hospital_id: (await office.addHospital('Birch Clinic')).id });

  const doctor = await company.personOf(user);
  const daysOff = (days: number) => {
    const day = new Date(inDays(days).start_time).toISOString().slice(0, 10);

    return { firstDay: day, lastDay: day };
  };
  await office.act((tx, acting) => enterTimeOff(tx, acting, doctor.id, daysOff(20)));
  await office.act((tx, acting) => askForTimeOff(tx, acting, doctor, daysOff(30)));

  const { exitCode, stdout, stderr } = await runLocum(['mode', 'coexist', '--yes'], company.env);

  expect(stderr).toContain(
    '1 shift, 0 time entries, and 1 decision on time off will be sent to When I Work.',
  );
  expect(stderr).toContain('When I Work cannot take a pending request.');
  expect(stderr).toContain('When I Work has never heard of Birch Clinic.');
  expect(stderr).toContain('0 waiting and 1 parked');
  expect({ exitCode, stdout }).toEqual({ exitCode: 0, stdout: 'coexist\n' });
  expect(company.account.shifts).toMatchObject([{ published: true }]);
});
