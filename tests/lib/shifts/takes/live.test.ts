import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { Shift } from '@/demo/wiw/records';
import { termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { aCompany } from '@/tests/support/fixtures';
import { ASSIGN, inDays, LIST_SHIFTS, QUIRK_SETS, requestsTo } from '@/tests/support/wiw';

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('what happened there while the page was open refuses the take, and is not put down to the doctor', async () => {
    const company = await aCompany({ quirks });
    const { account, scan, shiftOf, take, watchAudits } = company;
    const { office } = company.wiw;
    const [doctor, rival] = [addUser(account), addUser(account)];

    const changes: [code: string, status: string, change: (shift: Shift) => unknown][] = [
      ['already_taken', 'assigned', ({ id }) => office.editShift(id, { user_id: rival.id })],
      ['gone', 'cancelled', ({ id }) => office.deleteShift(id)],
      ['gone', 'new', ({ id }) => office.editShift(id, { published: false })],
      ['changed', 'open', ({ id }) => office.editShift(id, inDays(50))],
      ['started', 'open', ({ id }) => office.editShift(id, inDays(-0.1))],
      ['not_eligible', 'open', ({ id }) => office.editShift(id, { linked_users: [rival.id] })],
      ['needs_approval', 'open', ({ id }) => office.editShift(id, { requires_openshift_approval: true })],
      [
        'overlap',
        'open',
        ({ start_time }) => office.createShift({ start_time, user_id: doctor.id, site_id: 0 }),
      ],
    ];
    const cases = changes.map((change, index) => [addShift(account, inDays(index + 2)), ...change] as const);
    await scan();
    const audits = await watchAudits();

    for (const [shift, code, status, change] of cases) {
      change(shift);

      expect(await take(doctor, shift), code).toMatchObject({ outcome: 'refused', code });
      expect(await shiftOf(shift), code).toMatchObject({ status });
    }

    const toShifts = (await audits()).filter((row) => ['shifts', 'wiw_shifts'].includes(row.table_name));
    expect(new Set(toShifts.map((row) => row.actor_name))).toEqual(new Set(['when-i-work']));
    expect(requestsTo(company, ASSIGN.path)).toEqual([]);
  });

  test.each([1, 3])(
    "a take of one of %i places is the doctor's own act, and harmless to repeat",
    async (instances) => {
      const company = await aCompany({ quirks });
      const { account, db, locum, personOf, scan, shiftOf, watchAudits } = company;
      const user = addUser(account);
      const wanted = addShift(account, { instances, notified_at: inDays(-0.5).start_time });
      await scan();
      const [doctor, shift, audits] = await Promise.all([personOf(user), shiftOf(wanted), watchAudits()]);

      const input = { doctor, shiftId: shift.id, terms: termsOf(shift), request: { id: 'tap' } };
      const tap = async () => takeShift(await locum.takeContext(), input);
      const atOnce = await Promise.all([tap(), tap(), tap()]);

      expect(atOnce.filter(({ outcome }) => outcome === 'refused')).toEqual([]);
      expect(await tap()).toMatchObject({
        outcome: 'taken',
        shift: { doctor_id: doctor.id, places: 1, status: quirks.assignNotifies ? 'filled' : 'assigned' },
      });
      expect(requestsTo(company, ASSIGN.path)).toHaveLength(1);

      const open = await db
        .selectFrom('shifts')
        .select(['id', 'places'])
        .where('status', '=', 'open')
        .execute();
      expect(open).toEqual(instances > 1 ? [{ id: shift.id, places: instances - 1 }] : []);

      const rows = await audits();
      expect(rows.map((row) => row.table_name)).toEqual(expect.arrayContaining(['wiw_shifts', 'shifts']));
      expect(rows).toMatchObject(rows.map(() => ({ actor_id: doctor.id, source: 'app', request_id: 'tap' })));
    },
  );

  test.each([1, 3])(
    "a scan's page that was read before a take of one of %i places does not undo it",
    async (instances) => {
      const company = await aCompany({
        quirks,
        env: { WIW_SCAN_FROM: new Date().toISOString().slice(0, 10) },
      });
      const { account, scan, take, watchAudits, wiw } = company;
      const [doctor, shift] = [addUser(account), addShift(account, { instances })];
      await scan();

      const hold = wiw.faults.hold({ ...LIST_SHIFTS, when: 'after' });
      const running = scan();
      await hold.reached;
      expect(await take(doctor, shift)).toMatchObject({ outcome: 'taken' });

      const audits = await watchAudits();
      hold.release();

      expect(await running).toMatchObject({ state: 'done' });
      expect(await audits()).toEqual([]);
    },
  );
});

test('a doctor who takes five overlapping shifts and a later one at once gets one of the five, and the later one', async () => {
  const { account, scan, take } = await aCompany();
  const doctor = addUser(account);
  const shifts = [2, 2.05, 2.1, 2.15, 2.2, 4].map((day) => addShift(account, inDays(day)));
  await scan();

  const results = await Promise.all(shifts.map((shift) => take(doctor, shift)));

  expect(results.at(-1)).toMatchObject({ outcome: 'taken' });
  expect(results.filter(({ outcome }) => outcome !== 'taken')).toMatchObject(
    Array(4).fill({ code: 'overlap' }),
  );
  expect(account.shifts.filter((shift) => shift.user_id === doctor.id)).toHaveLength(2);
});

test('in mirror mode a take is refused without a word to When I Work', async () => {
  const { account, scan, take, wiw } = await aCompany({ mode: 'mirror' });
  const [doctor, shift] = [addUser(account), addShift(account)];
  await scan();
  wiw.requests.length = 0;

  expect(await take(doctor, shift)).toMatchObject({ code: 'read_only' });
  expect(wiw.requests).toEqual([]);
});
