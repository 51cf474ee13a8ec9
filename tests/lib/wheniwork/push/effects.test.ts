import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { addShift } from '@/demo/wiw/builders';
import { retryMessages } from '@/lib/outbox/resolve';
import { actorOf } from '@/lib/people/person';
import { pick } from '@/lib/records';
import { COMMANDS, type CommandName } from '@/lib/shifts/desk/commands';
import { editShift } from '@/lib/shifts/edit';
import { getShift } from '@/lib/shifts/shift';
import { SYNCED_FIELDS } from '@/lib/shifts/synced';
import { after, HOUR } from '@/lib/time/spans';
import { findEntry } from '@/lib/time-clock/entry';
import { addEntry } from '@/lib/time-clock/office/add';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { approveEntry } from '@/lib/time-clock/office/approve';
import { deleteEntry } from '@/lib/time-clock/office/delete';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { accepted, type Office, openOffice } from '@/tests/support/office';
import { ASSIGN, inDays, QUIRK_SETS } from '@/tests/support/wiw';

const PARKED = [{ state: 'parked', error: expect.stringContaining('When I Work answered, but') }];
const PUT = { method: 'PUT' };

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;

  beforeAll(async () => {
    office = await openOffice({ quirks: { ...quirks, assignNotifies: false, publishNotifies: false } });
  });
  afterEach(() => office.wiw.faults.clear());
  afterAll(() => office.close());

  const command = (name: CommandName, { id }: { id: number }, doctorId = 0) =>
    office.act((tx, acting) =>
      COMMANDS[name](tx, acting, { id }, { doctorId, status: 'new', reason: 'Asked' }),
    );
  const retry = () => office.act((tx) => retryMessages(tx, actorOf(office.admin))).then(office.deliver);

  async function discard() {
    for (const { id } of await office.undelivered())
      await office.act((tx) => discardAndWithdraw(tx, 'coexist', actorOf(office.admin), id));
  }

  async function aWorkedShift(daysAgo: number) {
    const row = addShift(office.account, { ...inDays(-daysAgo), user_id: office.ann.wiw_id! });
    await office.scan();

    return office.shiftOf(row);
  }

  describe.each([
    ['no-effect', 2],
    ['false-success', 3],
  ] as const)(
    'a write that gets %s is parked, outlasts a scan, and goes when it is tried again',
    (kind, daysAgo) => {
      test('for a shift', async () => {
        const { act, ann, ben, db, deliver, scan, wiw } = office;
        const shift = await office.draft();
        await deliver();
        const edit = () =>
          act((tx, acting) => editShift(tx, acting, { id: shift.id }, { notes: 'Side door' }));

        const steps = [
          [edit, PUT],
          [() => command('publish', shift), { path: '/2/shifts/publish' }],
          [() => command('assign', shift, ann.id), ASSIGN],
          [() => command('assign', shift, ben.id), PUT],
          [() => command('approve', shift), { path: /notify/ }],
          [() => command('unassign', shift), { path: '/2/shifts/unassign' }],
          [() => command('unpublish', shift), { path: '/2/shifts/unpublish' }],
          [() => command('cancel', shift), { method: 'DELETE' }],
        ] as const;

        for (const [step, request] of steps) {
          wiw.faults.inject({ ...request, kind });
          const meant = pick(accepted(await step()), SYNCED_FIELDS);
          await deliver();
          await scan();

          expect(await office.undelivered(), step.toString()).toMatchObject(PARKED);
          expect(await getShift(db, shift.id)).toMatchObject(meant);

          await retry();
          expect(await office.undelivered()).toEqual([]);
          await office.expectInStep();
        }
      });

      test('for a time entry', async () => {
        const { account, act, db, deliver, scan, wiw } = office;
        const { id, wiw_id, starts_at, ends_at } = await aWorkedShift(daysAgo);
        const entry = accepted(
          await act((tx, acting) => addEntry(tx, acting, id, { starts_at, ends_at }, 'Forgot')),
        );
        await deliver();

        const longer = { starts_at, ends_at: after(ends_at, HOUR) };
        const adjust = (fields = {}) =>
          act((tx, acting) => adjustEntry(tx, acting, { id: entry.id }, { ...longer, ...fields }, 'Late'));
        const there = () =>
          account.times
            .filter((time) => time.shift_id === wiw_id)
            .map((time) => ({
              ...time,
              breaks: account.shiftBreaks.filter(({ time_id }) => time_id === time.id).length,
            }));

        const steps = [
          [adjust, PUT, [{ end_time: longer.ends_at.getTime() }]],
          [() => adjust({ breakMinutes: 20 }), { method: 'POST', path: /breaks/ }, [{ breaks: 1 }]],
          [() => adjust({ breakMinutes: 0 }), { method: 'DELETE', path: /breaks/ }, [{ breaks: 0 }]],
          [() => act((tx, acting) => approveEntry(tx, acting, entry)), PUT, [{ is_approved: true }]],
          [() => act((tx, acting) => deleteEntry(tx, acting, entry, 'Wrong day')), { method: 'DELETE' }, []],
        ] as const;

        for (const [step, request, expected] of steps) {
          wiw.faults.inject({ ...request, kind });
          accepted(await step());
          const meant = await findEntry(db, entry.id);
          await deliver();
          await scan(scanEntities);

          expect(await office.undelivered(), step.toString()).toMatchObject(PARKED);
          expect(await findEntry(db, entry.id)).toEqual(meant);

          await retry();
          expect([await office.undelivered(), there()]).toMatchObject([[], expected]);
        }
      });
    },
  );

  test('a new shift that is shown and not stored is parked, and then made once', async () => {
    const shift = await office.draft();
    office.wiw.faults.inject({ method: 'POST', path: '/2/shifts', kind: 'false-success' });
    await office.deliver();

    expect(await office.undelivered()).toMatchObject(PARKED);
    expect(await getShift(office.db, shift.id)).toMatchObject({ status: 'new', wiw_id: null });

    await retry();
    expect(office.rowsAt(shift)).toHaveLength(1);
    await office.expectInStep();
  });

  test.each(['forbidden', 'error-500'] as const)(
    'a new shift whose read-back gets %s is made once',
    async (kind) => {
      const { deliver, rowsAt, scan, wiw } = office;
      const shift = await office.draft();

      wiw.faults.inject({ method: 'GET', path: /^\/2\/shifts\/\d+$/, kind, times: 20 });
      await deliver();
      wiw.faults.clear();
      wiw.office.editShift(rowsAt(shift)[0]!.id, { instances: 2 });
      await scan();
      await retry();

      expect([await office.undelivered(), rowsAt(shift)]).toMatchObject([[], [{ instances: 2 }]]);
      await office.expectInStep();
    },
  );

  test('new time that is shown and not stored is parked, and is kept even if the push is given up', async () => {
    const { act, db, deliver, scan, wiw } = office;
    const { id, starts_at, ends_at } = await aWorkedShift(4);

    wiw.faults.inject({ method: 'POST', path: '/2/times', kind: 'false-success' });
    const entry = accepted(
      await act((tx, acting) => addEntry(tx, acting, id, { starts_at, ends_at }, 'Forgot')),
    );
    await deliver();
    expect(await office.undelivered()).toMatchObject(PARKED);

    await discard();
    await scan(scanEntities);
    expect(await findEntry(db, entry.id)).toMatchObject({ deleted_at: null, wiw_id: null });
  });

  test('a new shift that is stored without its places is given them', async () => {
    const { account, deliver, wiw } = office;
    const shift = await office.draft({ places: 3 });

    const answer = wiw.faults.hold({ method: 'POST', path: '/2/shifts', when: 'after' });
    const delivering = deliver();
    await answer.reached;
    account.shifts.at(-1)!.instances = 1;
    answer.release();
    await delivering;

    expect([await office.undelivered(), office.rowsAt(shift)]).toMatchObject([[], [{ instances: 3 }]]);
  });

  test.each([
    ['is a conflict', (id: number) => office.wiw.office.editShift(id, { notes: 'Side' }), { notes: 'Side' }],
    ['is reported if it has gone', (id: number) => office.wiw.office.deleteShift(id), null],
  ])('a shift that turns out neither as it was nor as it was sent %s', async (_, change, conflict) => {
    const { act, deliver, wiw } = office;
    const { id, wiw_id } = await office.openShift();
    await act((tx, acting) => editShift(tx, acting, { id }, { notes: 'Side door' }));

    const answer = wiw.faults.hold({ ...PUT, when: 'after' });
    const delivering = deliver();
    await answer.reached;
    change(wiw_id!);
    answer.release();
    await delivering;

    expect(await office.undelivered()).toMatchObject([{ ...PARKED[0], conflict }]);

    await discard();
    await office.expectInStep();
  });

  test('an edit of a shift that is deleted just before it arrives does not count as delivered', async () => {
    const { act, deliver, wiw } = office;
    const { id, wiw_id } = await office.openShift();
    await act((tx, acting) => editShift(tx, acting, { id }, { notes: 'Side door' }));

    const request = wiw.faults.hold({ ...PUT, when: 'before' });
    const delivering = deliver();
    await request.reached;
    wiw.office.deleteShift(wiw_id!);
    request.release();
    await delivering.then(deliver);

    expect(await office.undelivered()).toMatchObject([
      { state: 'parked', error: expect.stringContaining('deleted') },
    ]);
    await discard();
  });

  test('a shift whose deletion did nothing comes back only when an admin says so', async () => {
    const shift = await office.openShift();
    office.wiw.faults.inject({ method: 'DELETE', kind: 'no-effect' });
    await command('cancel', shift);
    await office.deliver();

    await discard();

    expect(await getShift(office.db, shift.id)).toMatchObject({ status: 'open' });
  });
});
