import { expect, test } from 'vitest';
import { addShift, addTimeOff, addUser } from '@/demo/wiw/builders';
import { TIME_OFF_STATUS } from '@/demo/wiw/records';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { aCompany } from '@/tests/support/fixtures';

test('approved time off shows on the card and refuses the take, until it is cancelled', async () => {
  const { account, db, personOf, scan, take } = await aCompany();
  const user = addUser(account);
  const shift = addShift(account);
  const timeOff = addTimeOff(account, { start_time: shift.end_time - 1000 });
  await scan();
  await scan(scanEntities);

  const { offers } = await listOffers(db, {
    doctor: await personOf(user),
    filters: NO_FILTERS,
    now: new Date(),
  });
  expect(offers).toMatchObject([
    { clash: expect.stringMatching(/^Falls in your time off, \w{3}, \w{3} \d+/) },
  ]);
  expect(await take(user, shift)).toMatchObject({ code: 'time_off' });

  Object.assign(timeOff, { status: TIME_OFF_STATUS.cancelled, user_status: TIME_OFF_STATUS.cancelled });
  await scan(scanEntities);
  expect(await take(user, shift)).toMatchObject({ outcome: 'taken' });
});

test("time off that is not approved, is somebody else's or only touches the shift is no obstacle", async () => {
  const { account, scan, take } = await aCompany();
  const [colleague, user] = [addUser(account), addUser(account)];
  const shift = addShift(account);
  const { start_time, end_time } = shift;

  for (const decision of ['pending', 'denied', 'expired'] as const) {
    addTimeOff(account, { start_time, user_status: TIME_OFF_STATUS[decision] });
  }
  addTimeOff(account, { start_time, user_id: colleague.id });
  addTimeOff(account, { start_time: end_time });
  await scan();
  await scan(scanEntities);

  expect(await take(user, shift)).toMatchObject({ outcome: 'taken' });
});
