import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { lockClock } from '@/lib/time-clock/entry';
import { recordPunch } from '@/lib/time-clock/punch';
import { aCompany } from '@/tests/support/fixtures';
import { actAs, inHours, listUndelivered } from '@/tests/support/working-day';
import { aWorker, onBothSides } from '../worker';

test('a clock-out that meets the delivery of its clock-in does not deadlock with it', async () => {
  const company = await aCompany();
  const { clockIn, doctor, shift, spans } = await aWorker(company, -3);
  await clockIn(shift, inHours(-3));

  const hold = company.wiw.faults.hold({ method: 'POST', path: /^\/2\/times/, when: 'after' });
  const delivering = company.deliver();
  await hold.reached;

  await actAs(company, doctor, async (tx, acting) => {
    await lockClock(tx);
    hold.release();

    const blocked = sql`select from pg_locks where not granted and pg_backend_pid() = any (pg_blocking_pids(pid))`;
    await expect.poll(async () => (await blocked.execute(tx)).rows).toHaveLength(1);

    await recordPunch(tx, acting, doctor, {
      key: randomUUID(),
      personId: doctor.id,
      direction: 'out',
      shiftId: shift.id,
      at: inHours(-1).getTime(),
      isOffline: true,
      position: null,
      note: '',
    });
  });
  await delivering;

  expect(await listUndelivered(company)).toEqual([]);
  expect(await spans()).toEqual(onBothSides([inHours(-3), inHours(-1)]));
});
