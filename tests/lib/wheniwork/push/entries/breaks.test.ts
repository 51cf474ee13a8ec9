import { expect, test } from 'vitest';
import { overrulePush } from '@/lib/outbox/overrule';
import { actorOf } from '@/lib/people/person';
import { addEntry } from '@/lib/time-clock/office/add';
import { VIEWS } from '@/lib/time-clock/office/views';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { inHours } from '@/tests/support/working-day';
import { aPayrollCompany } from '../../payroll-company';

const BREAKS = /shift-breaks/;
const ms = (hours: number) => inHours(hours).getTime();

/** Yesterday's time with a break of 30 minutes, typed over there. */
async function aDayWithLunch() {
  const company = await aPayrollCompany([-20]);
  const time = company.addTime();
  const lunch = company.wiw.office.addBreak(time.id, { length: 30 });
  await company.scan(scanOpen);

  return {
    ...company,
    time,
    lunch,
    minutes: async () => ({
      here: (await company.line()).breakMinutes,
      there: company.account.shiftBreaks.map(({ length }) => length),
    }),
    findParked: () =>
      company.db.selectFrom('outbox').select('id').where('state', '=', 'parked').executeTakeFirstOrThrow(),
  };
}

test.each([
  [-15.5, false],
  [-15, true],
])(
  'a typed lunch is not deducted again when its punches arrive (ending at %d h, flagged: %s)',
  async (end, isDisputed) => {
    const { account, act, approve, deliver, endBreak, line, shift, startBreak } = await aPayrollCompany([
      -20,
    ]);
    const typed = { starts_at: inHours(-20), ends_at: inHours(-12), breakMinutes: 30 };
    await act((tx, acting) => addEntry(tx, acting, shift.id, typed, 'Phone was flat'));
    await approve();

    await startBreak(shift, inHours(-16), { receivedAt: new Date() });
    await endBreak(shift, inHours(end), { receivedAt: new Date() });
    await deliver();

    expect([(await line()).paidMinutes, VIEWS.flagged.shows(await line())]).toEqual([450, isDisputed]);
    expect(account.shiftBreaks).toMatchObject([{ length: 30 }]);
  },
);

test.each([
  ['ours', 45],
  ['theirs', 40],
])('a break that is changed in both apps waits, until the admin chooses %s', async (side, length) => {
  const { act, adjust, deliver, doctor, findParked, line, lunch, minutes, wiw } = await aDayWithLunch();
  wiw.office.editBreak(lunch.id, { length: 40 });
  await adjust({ breakMinutes: 45 });
  await deliver();
  expect((await line()).flags).toContain('differs');

  const { id } = await findParked();
  await act((tx) =>
    side === 'ours'
      ? overrulePush(tx, actorOf(doctor), id)
      : discardAndWithdraw(tx, 'coexist', actorOf(doctor), id),
  );
  await deliver();

  expect(await minutes()).toEqual({ here: length, there: [length] });
});

test('a break that cannot be deleted there does not come back beside its replacement', async () => {
  const { adjust, deliver, line, minutes, scan, wiw } = await aDayWithLunch();
  wiw.faults.inject({ method: 'DELETE', path: BREAKS, kind: 'forbidden', times: 100 });

  await adjust({ breakMinutes: 45 });
  await deliver();
  await scan(scanEntities);

  expect(await minutes()).toEqual({ here: 45, there: [30] });
  expect((await line()).flags).toContain('unsent');
});

test('one empty answer takes no break away', async () => {
  const { minutes, scan, wiw } = await aDayWithLunch();
  wiw.faults.inject({ method: 'GET', path: BREAKS, kind: 'empty-list' });

  await scan(scanOpen);

  expect(await minutes()).toMatchObject({ here: 30 });
});

test('a break that is first read after an approval given here undoes it', async () => {
  const { addTime, approve, deliver, line, scan, wiw } = await aPayrollCompany([-20]);
  wiw.office.addBreak(addTime().id, { length: 60 });

  wiw.faults.inject({ method: 'GET', path: BREAKS, kind: 'error-500', times: 1000 });
  await scan(scanOpen);
  await approve();
  await deliver();

  wiw.faults.clear();
  await scan(scanOpen);

  expect(await line()).toMatchObject({ paidMinutes: 420, flags: ['changed_after_approval'] });
});

test('a time that is deleted there while its clock-out waits is made anew with its break', async () => {
  const { account, clockOut, deliver, line, row, scan, shift, user, wiw } = await aPayrollCompany([-9]);
  const time = wiw.office.clockIn(user.id, row.id, { at: ms(-9) });
  wiw.office.addBreak(time.id, { start: ms(-5), end: ms(-4) });
  await scan(scanOpen);

  await clockOut(shift, inHours(-1));
  wiw.office.deleteTime(time.id);
  await deliver();

  expect([(await line()).paidMinutes, account.shiftBreaks]).toMatchObject([420, [{ length: 60 }]]);
});

test('a restored time with no shift keeps its hospital, its break and its approval', async () => {
  const { account, adjust, addTime, deliver, line, scan, wiw } = await aPayrollCompany([-20]);
  const time = addTime({
    shift_id: 0,
    site_id: account.sites[0]!.id,
    start_time: ms(-21),
    is_approved: true,
  });
  wiw.office.addBreak(time.id, { length: 30 });
  await scan(scanEntities);

  wiw.office.deleteTime(time.id);
  await scan(scanEntities);
  await adjust({ breakMinutes: 30 });
  await deliver();

  expect(await line()).toMatchObject({
    hospital: 'Alder Animal Hospital',
    paidMinutes: 510,
    entry: { approved_at: expect.any(Date) },
  });
});
