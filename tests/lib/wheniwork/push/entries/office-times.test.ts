import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { overrulePush } from '@/lib/outbox/overrule';
import { actorOf } from '@/lib/people/person';
import { after, HOUR, MINUTE } from '@/lib/time/spans';
import { type Entry, findEntry } from '@/lib/time-clock/entry';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { accepted, type Office, openOffice } from '@/tests/support/office';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;
  let unworked: { id: number }[];

  beforeAll(async () => {
    office = await openOffice({ quirks });
    unworked = [2, 3, 4, 5].map((days) =>
      addShift(office.account, { ...inDays(-days), user_id: office.ann.wiw_id! }),
    );
    await office.scan();
    await office.scan(scanEntities);
  });
  afterAll(() => office.close());

  async function add() {
    const shift = await office.shiftOf(unworked.pop()!);
    const span = { starts_at: shift.starts_at, ends_at: shift.ends_at };

    const entry = accepted(await office.act((tx, acting) => addEntry(tx, acting, shift.id, span, 'Forgot')));
    const times = () => office.account.times.filter((time) => time.shift_id === shift.wiw_id);

    return { entry, times };
  }

  function extend({ id, starts_at, ends_at }: Entry, by: number) {
    const span = { starts_at, ends_at: after(ends_at!, by) };

    return office.act((tx, acting) => adjustEntry(tx, acting, { id }, span, 'Stayed on'));
  }

  test("adding, approving, adjusting and deleting reach it in the admin's name, and a scan adds nothing", async () => {
    const { act, admin, ann, deliver, scan, watchAudits } = office;
    const audits = await watchAudits();
    const { entry, times } = await add();
    const end_time = entry.ends_at!.getTime();

    const steps: [step: () => Promise<unknown>, there: object[]][] = [
      [async () => {}, [{ user_id: ann.wiw_id, start_time: entry.starts_at.getTime(), end_time }]],
      [() => act((tx, acting) => approveEntry(tx, acting, entry)), [{ is_approved: true }]],
      [() => extend(entry, HOUR), [{ end_time: end_time + HOUR, is_approved: false }]],
      [() => act((tx, acting) => deleteEntry(tx, acting, entry, 'Wrong day')), []],
    ];

    for (const [step, there] of steps) {
      await step();
      await deliver();
      expect(times()).toMatchObject(there);

      await scan(scanEntities);
    }

    expect(await office.undelivered()).toEqual([]);
    expect((await audits()).filter((row) => row.actor_id !== admin.id)).toEqual([]);
  });

  test('added time whose answer is lost is there once, and here once', async () => {
    const { db, deliver, scan, wiw } = office;
    const { entry, times } = await add();

    wiw.faults.inject({ method: 'POST', path: '/2/times', kind: 'lose-answer' });
    await deliver();
    await scan(scanEntities);
    await deliver();

    expect(times()).toHaveLength(1);
    expect(
      await db.selectFrom('time_entries').select('wiw_id').where('id', '>=', entry.id).execute(),
    ).toEqual([{ wiw_id: times()[0]?.id }]);
  });

  test.each([
    ['theirs', 30 * MINUTE],
    ['ours', HOUR],
  ])('an end that was changed on both sides waits, until the admin chooses %s', async (side, extension) => {
    const { act, admin, db, deliver, wiw } = office;
    const { entry, times } = await add();
    const end = entry.ends_at!.getTime();
    await deliver();

    await extend(entry, HOUR);
    wiw.office.editTime(times()[0]!.id, { end_time: end + 30 * MINUTE });
    await deliver();

    const [parked] = await office.undelivered();
    expect(parked).toMatchObject({ state: 'parked' });

    await act((tx) =>
      side === 'ours'
        ? overrulePush(tx, actorOf(admin), parked!.id)
        : discardAndWithdraw(tx, 'coexist', actorOf(admin), parked!.id),
    );
    await deliver();

    expect(times()).toMatchObject([{ end_time: end + extension }]);
    expect(await findEntry(db, entry.id)).toMatchObject({ ends_at: new Date(end + extension) });
  });
});
