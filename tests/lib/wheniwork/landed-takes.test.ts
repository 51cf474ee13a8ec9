import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import type { FaultKind } from '@/demo/wiw/http/fault-kinds';
import type { Shift } from '@/demo/wiw/records';
import { viewShift } from '@/lib/shifts/shopping/view-shift';
import { DAY } from '@/lib/time/spans';
import { followHints } from '@/lib/wheniwork/webhooks/follow-hints';
import { noteHints } from '@/lib/wheniwork/webhooks/receive';
import { aCompany } from '@/tests/support/fixtures';
import { ASSIGN, inDays, LIST_SHIFTS, QUIRK_SETS, settleAfter } from '@/tests/support/wiw';

const movedBy =
  (days: number) =>
  ({ start_time, end_time }: Shift) => ({
    start_time: start_time + days * DAY,
    end_time: end_time + days * DAY,
  });

const EDITS: Record<string, (shift: Shift) => Partial<Shift>> = {
  'moved a day': movedBy(1),
  'moved four months': movedBy(120),
  unpublished: () => ({ published: false }),
};

const FAULTS: (FaultKind | undefined)[] = [undefined, 'lose-answer', 'apply-then-500'];

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each(Object.keys(EDITS))(
    'a doctor is not refused a place that she got, when the offer was %s on the way',
    async (edit) => {
      const { account, scan, shiftOf, take, wiw } = await aCompany({ quirks });
      const cases = FAULTS.flatMap((kind) => [1, 2].map((instances) => ({ kind, instances }))).map(
        ({ kind, instances }, index) => ({
          kind,
          doctor: addUser(account),
          shift: addShift(account, { ...inDays(2 + 3 * index), instances }),
        }),
      );
      await scan();

      for (const { kind, doctor, shift } of cases) {
        const name = `${shift.instances} places, ${kind}`;
        const assignment = wiw.faults.hold({ ...ASSIGN, when: 'before' });
        const taking = take(doctor, shift);
        await assignment.reached;
        wiw.office.editShift(shift.id, EDITS[edit]!(shift));
        if (kind) wiw.faults.inject({ ...ASSIGN, kind });
        assignment.release();

        const result = await taking;
        const place = account.shifts.find((row) => row.user_id === doctor.id)!;

        expect(result, name).toMatchObject({ outcome: 'taken' });
        expect(result, name).toMatchObject({ shift: { id: (await shiftOf(place)).id } });
      }
    },
  );

  test('the place of a take that is still confirming is not mistaken for that of another', async () => {
    const company = await aCompany({ quirks });
    const { account, db, scan, take, wiw } = company;
    const [doctor, other] = [addUser(account), addUser(account)];
    const [lost, won] = [addShift(account, inDays(3)), addShift(account, inDays(10))];
    await scan();

    wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
    wiw.faults.inject({ ...LIST_SHIFTS, kind: 'error-500', skip: 1, times: 1000 });
    expect(await take(doctor, won)).toMatchObject({ outcome: 'confirming' });
    wiw.faults.clear();

    const assignment = wiw.faults.hold({ ...ASSIGN, when: 'before' });
    const taking = take(doctor, lost);
    await assignment.reached;
    wiw.office.take(lost.id, other.id);
    wiw.faults.inject({ ...ASSIGN, kind: 'error-500' });
    assignment.release();

    expect(await taking).toMatchObject({ outcome: 'confirming' });
    await settleAfter(company, 60);
    expect(await db.selectFrom('takes').select('state').orderBy('id').execute()).toEqual([
      { state: 'taken' },
      { state: 'refused' },
    ]);
  });

  test.each([1, 2])(
    'a place of %i that was moved far while its take was confirming is found',
    async (instances) => {
      const company = await aCompany({ quirks });
      const { account, db, scan, take, wiw } = company;
      const [doctor, shift] = [addUser(account), addShift(account, { instances })];
      await scan();

      wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
      wiw.faults.inject({ ...LIST_SHIFTS, kind: 'error-500', skip: 1, times: 1000 });
      expect(await take(doctor, shift)).toMatchObject({ outcome: 'confirming' });

      wiw.faults.clear();
      const place = account.shifts.find((row) => row.user_id === doctor.id)!;
      wiw.office.editShift(place.id, movedBy(100)(place));
      await settleAfter(company, 60);

      expect(await db.selectFrom('takes').select(['state', 'given_up_at']).execute()).toEqual([
        { state: 'taken', given_up_at: null },
      ]);
    },
  );
});

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each([1, 2])(
    'two doctors who take twin shifts of %i places at once each get their own',
    async (instances) => {
      const { account, personOf, scan, take, wiw } = await aCompany({ quirks });
      const [ann, ben] = [addUser(account), addUser(account)];
      const [first, twin] = [1, 2].map(() => addShift(account, { ...inDays(3), instances }));
      await scan();

      const assignment = wiw.faults.hold({ ...ASSIGN, when: 'before' });
      const taking = take(ben, twin!);
      await assignment.reached;
      const anns = await take(ann, first!);
      assignment.release();

      expect([anns, await taking]).toMatchObject([
        { outcome: 'taken', shift: { doctor_id: (await personOf(ann)).id } },
        { outcome: 'taken', shift: { doctor_id: (await personOf(ben)).id } },
      ]);
    },
  );
});

test('a place that is deleted before it is recorded leaves the take confirming, and then refused', async () => {
  const company = await aCompany();
  const { account, db, locum, scan, take, wiw } = company;
  const [doctor, shift] = [addUser(account), addShift(account, { instances: 2 })];
  await scan();

  const readBack = wiw.faults.hold({ ...LIST_SHIFTS, when: 'after', skip: 1 });
  const taking = take(doctor, shift);
  await readBack.reached;
  const { id } = account.shifts.find((row) => row.user_id === doctor.id)!;
  wiw.office.deleteShift(id);
  await noteHints(db, [{ table_name: 'wiw_shifts', record_id: id }]);
  await followHints(locum.wiw!);
  readBack.release();

  expect(await taking).toMatchObject({ outcome: 'confirming' });
  await settleAfter(company, 60);
  expect(await db.selectFrom('takes').select('state').execute()).toEqual([{ state: 'refused' }]);
});

test('a doctor is not refused a place that she got, when the list that is read back is wrongly empty', async () => {
  const { account, scan, take, wiw } = await aCompany();
  const doctor = addUser(account);
  const shift = addShift(account, { instances: 2 });
  await scan();

  wiw.faults.inject({ kind: 'apply-then-500', path: /assign$/ });
  wiw.faults.inject({ kind: 'empty-list', path: '/2/shifts', skip: 1 });
  const result = await take(doctor, shift);

  expect(account.shifts.map((row) => row.user_id)).toContain(doctor.id);
  expect(result).not.toMatchObject({ outcome: 'refused' });
});

test('the shifts that she had before, or that the office gives her meanwhile, are not mistaken for the place', async () => {
  const company = await aCompany();
  const { account, db, scan, take, wiw } = company;
  const [doctor, other] = [addUser(account), addUser(account)];
  const shift = addShift(account, { ...inDays(2), instances: 2 });
  wiw.office.createShift({ ...inDays(2), user_id: doctor.id, published: false });
  await scan();

  wiw.faults.inject({ ...ASSIGN, kind: 'drop' });
  expect(await take(doctor, shift)).toMatchObject({ outcome: 'confirming' });
  wiw.office.take(shift.id, other.id);
  wiw.office.createShift({ ...inDays(9), user_id: doctor.id });
  await settleAfter(company, 60);
  await scan();

  expect(await db.selectFrom('takes').select('state').execute()).toEqual([{ state: 'refused' }]);
});

test('a place that was unpublished on the way shows as on hold, and to nobody else', async () => {
  const { account, db, personOf, scan, shiftOf, take, wiw } = await aCompany();
  const [doctor, other, shift] = [addUser(account), addUser(account), addShift(account, { instances: 2 })];
  await scan();

  const assignment = wiw.faults.hold({ ...ASSIGN, when: 'before' });
  const taking = take(doctor, shift);
  await assignment.reached;
  wiw.office.editShift(shift.id, { published: false });
  assignment.release();
  await taking;

  const { id } = await shiftOf(account.shifts.find((row) => row.user_id === doctor.id)!);
  const viewBy = async (user: { id: number }) => viewShift({ db, mode: 'coexist' }, await personOf(user), id);

  expect(await viewBy(doctor)).toMatchObject({ standing: { is: 'on_hold' } });
  expect(await viewBy(other)).toBeUndefined();
});
