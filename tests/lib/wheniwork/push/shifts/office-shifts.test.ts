import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import type { Person } from '@/lib/people/person';
import { COMMANDS, type CommandName } from '@/lib/shifts/desk/commands';
import { findDeskShift, withBadges } from '@/lib/shifts/desk/list';
import { editShift } from '@/lib/shifts/edit';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { after, HOUR } from '@/lib/time/spans';
import { accepted, type Office, openOffice } from '@/tests/support/office';
import { ASSIGN, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;

  beforeAll(async () => {
    office = await openOffice({ quirks });
  });
  afterAll(() => office.close());

  async function command(name: CommandName, { id }: Shift, doctor?: Person) {
    const particulars = { doctorId: doctor?.id ?? 0, status: 'no_show', reason: 'Asked' } as const;

    return accepted(await office.act((tx, acting) => COMMANDS[name](tx, acting, { id }, particulars)));
  }

  test("each verb reaches it, and its answer is mirrored in the admin's name", async () => {
    const { act, admin, ann, ben, db, deliver, rowsAt } = office;
    const audits = await office.watchAudits();
    const shift = await office.draft({ notes: 'Side door', break_minutes: 30 });
    const change = { ends_at: after(shift.ends_at, HOUR), notes: 'Front door' };

    const steps: [step: () => Promise<unknown>, there: object[]][] = [
      [async () => {}, [{ published: false, notes: 'Side door', break_time: 0.5, user_id: 0 }]],
      [
        () => act((tx, acting) => editShift(tx, acting, { id: shift.id }, change)),
        [{ end_time: change.ends_at.getTime(), notes: 'Front door', break_time: 0.5 }],
      ],
      [() => command('publish', shift), [{ published: true }]],
      [() => command('assign', shift, ann), [{ user_id: ann.wiw_id }]],
      [() => command('assign', shift, ben), [{ user_id: ben.wiw_id, break_time: 0.5 }]],
      [() => command('approve', shift), [{ user_id: ben.wiw_id, notified_at: expect.any(Number) }]],
      [() => command('unassign', shift), [{ user_id: 0 }]],
      [() => command('unpublish', shift), [{ published: false }]],
      [() => command('cancel', shift), []],
    ];

    for (const [step, there] of steps) {
      await step();
      await deliver();

      expect(await office.undelivered()).toEqual([]);
      expect(rowsAt(shift)).toMatchObject(there);
      await office.expectInStep();
    }

    const mirrored = (await audits()).filter((row) => row.table_name === 'wiw_shifts');
    expect(new Set(mirrored.map((row) => row.actor_id))).toEqual(new Set([admin.id]));
    expect(requestsTo(office, /notify/)).toHaveLength(1);
    expect(await db.selectFrom('shifts').select('status').execute()).toEqual([{ status: 'cancelled' }]);
  });

  test('verbs that queue up arrive in order, and a scan meanwhile undoes none', async () => {
    const { ann, db, deliver, rowsAt, scan } = office;
    const shift = await office.draft();
    await deliver();

    await command('publish', shift);
    await command('assign', shift, ann);
    await command('approve', shift);
    office.wiw.office.editShift(rowsAt(shift)[0]!.id, { notes: 'From over there' });
    await scan();

    expect(await withBadges(db, [(await findDeskShift(db, shift.id))!], new Date())).toMatchObject([
      { status: 'filled', doctor_id: ann.id, notes: 'From over there', push: 'waiting' },
    ]);

    await deliver();
    expect(await getShift(db, shift.id)).toMatchObject({ status: 'filled', notes: 'From over there' });
    await office.expectInStep();
  });

  test('a scan does not bring back a shift whose cancellation is waiting', async () => {
    const shift = await office.openShift();
    await command('cancel', shift);
    office.wiw.office.editShift(shift.wiw_id!, { notes: 'From over there' });
    await office.scan();

    expect(await getShift(office.db, shift.id)).toMatchObject({ status: 'cancelled' });
    await office.deliver();
    expect(office.rowsAt(shift)).toEqual([]);
  });

  test('one of several places becomes a shift of its own, and can be opened again', async () => {
    const { ann, deliver, rowsAt } = office;
    const shift = await office.openShift({ places: 3 });

    const place = await command('assign', shift, ann);
    await deliver();
    expect(rowsAt(shift).toSorted((a, b) => a.user_id - b.user_id)).toMatchObject([
      { user_id: 0, instances: 2, published: true },
      { user_id: ann.wiw_id, instances: 1, published: true },
    ]);
    await office.expectInStep();

    await command('unassign', place);
    await deliver();
    expect(rowsAt(shift).flatMap((row) => Array(row.instances).fill(row.user_id))).toEqual([0, 0, 0]);
    await office.expectInStep();
  });

  test('a shift that is cancelled before it has left is never made there', async () => {
    const shift = await office.draft();
    await command('publish', shift);
    await command('cancel', shift);
    await office.deliver();

    expect([office.rowsAt(shift), await office.undelivered()]).toEqual([[], []]);
  });

  test('a lost answer makes nothing happen twice, even with a scan before the retry', async () => {
    const { ann, ben, db, deliver, rowsAt, scan, wiw } = office;
    const shift = await office.draft();

    const steps = [
      [async () => {}, { method: 'POST', path: '/2/shifts' }],
      [() => command('publish', shift), { method: 'POST', path: '/2/shifts/publish' }],
      [() => command('assign', shift, ann), ASSIGN],
      [() => command('assign', shift, ben), { method: 'PUT', path: /shifts/ }],
      [() => command('approve', shift), { method: 'POST', path: /notify/ }],
      [() => command('unassign', shift), { method: 'POST', path: /unassign/ }],
      [() => command('cancel', shift), { method: 'DELETE', path: /shifts/ }],
    ] as const;

    for (const [step, request] of steps) {
      const earlier = wiw.requests.length;
      wiw.faults.inject({ ...request, kind: 'lose-answer' });

      await step();
      await deliver();
      await scan();
      await deliver();

      const writes = wiw.requests.slice(earlier).filter(({ method }) => method !== 'GET');
      const ours = await db.selectFrom('shifts').select('id').where('id', '>=', shift.id).execute();

      expect([writes.length, ours.length, await office.undelivered()], String(request.path)).toEqual([
        1,
        1,
        [],
      ]);
      expect(rowsAt(shift)).toHaveLength(request.method === 'DELETE' ? 0 : 1);
    }

    await office.expectInStep();
  });

  test('with automatic approval, a take is approved by the system and its doctor notified', async () => {
    const { ann, db, deliver, rowsAt, take, write } = office;
    const shift = await office.openShift();
    await write(async (tx) => {
      await tx.updateTable('company').set({ approves_takes: true }).execute();
      await tx.updateTable('rollouts').set({ stage: 'everyone' }).execute();
    });

    await take({ id: ann.wiw_id! }, { id: shift.wiw_id! });
    await deliver();

    expect(await getShift(db, shift.id)).toMatchObject({ status: 'filled', doctor_id: ann.id });
    expect(rowsAt(shift)).toMatchObject([{ user_id: ann.wiw_id, notified_at: expect.any(Number) }]);
    await office.expectInStep();
  });
});
