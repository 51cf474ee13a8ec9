import { expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { sweepStatuses } from '@/lib/shifts/sweep';
import { DAY } from '@/lib/time/spans';
import { aCompany } from '@/tests/support/fixtures';

test('a filled shift that ends with no punch becomes a no-show, once, and no other shift moves', async () => {
  const { account, db, scan, shiftOf, watchAudits } = await aCompany();
  const { id: user_id } = addUser(account);
  const notified_at = Date.now() - DAY;

  const filled = addShift(account, { user_id, notified_at });
  addShift(account);
  addShift(account, { user_id });
  addShift(account, { user_id, notified_at, start_time: filled.start_time + DAY });
  addShift(account, { user_id, notified_at, start_time: filled.start_time - 30 * DAY });
  await scan();

  const audits = await watchAudits();
  expect(await sweepStatuses(db, new Date(filled.end_time))).toMatchObject({ changed: 0 });
  for (const _ of [1, 2]) await sweepStatuses(db, new Date(filled.end_time + 1));

  expect(await audits()).toMatchObject([
    {
      record_id: (await shiftOf(filled)).id,
      new_values: { status: 'no_show' },
      actor_name: 'system',
      source: 'job',
    },
  ]);
});
