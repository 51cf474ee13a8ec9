import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { overrulePush } from '@/lib/outbox/overrule';
import { actorOf } from '@/lib/people/person';
import { approveShift } from '@/lib/shifts/approve';
import { assignShift } from '@/lib/shifts/assign';
import { cancelShift } from '@/lib/shifts/cancel';
import { findDeskShift, withBadges } from '@/lib/shifts/desk/list';
import { editShift } from '@/lib/shifts/edit';
import { getShift, type Shift } from '@/lib/shifts/shift';
import { HOUR } from '@/lib/time/spans';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { type Office, openOffice } from '@/tests/support/office';
import { QUIRK_SETS } from '@/tests/support/wiw';

interface Conflict {
  name: string;
  /** Makes a change here, and another there before the first has left. */
  arise(office: Office, shift: Shift): Promise<unknown>;
  /** When I Work's rows, once each side has had its way. */
  theirs(office: Office): object[];
  ours(office: Office): object[];
}

const CONFLICTS: Conflict[] = [
  {
    name: 'notes written on both sides',
    async arise({ act, wiw }, { id, wiw_id }) {
      await act((tx, acting) => editShift(tx, acting, { id }, { notes: 'Ours' }));
      wiw.office.editShift(wiw_id!, { notes: 'Theirs' });
    },
    theirs: () => [{ notes: 'Theirs' }],
    ours: () => [{ notes: 'Ours' }],
  },
  {
    name: 'a different doctor on each side',
    async arise({ act, ann, ben, wiw }, { id, wiw_id }) {
      await act((tx, acting) => assignShift(tx, acting, { id }, ann.id));
      wiw.office.editShift(wiw_id!, { user_id: ben.wiw_id! });
    },
    theirs: ({ ben }) => [{ user_id: ben.wiw_id }],
    ours: ({ ann }) => [{ user_id: ann.wiw_id }],
  },
  {
    name: 'a cancellation of a shift that has been moved',
    async arise({ act, wiw }, { id, wiw_id, ends_at }) {
      await act((tx, acting) => cancelShift(tx, acting, { id }, 'Closed'));
      wiw.office.editShift(wiw_id!, { end_time: ends_at.getTime() + HOUR });
    },
    theirs: () => [{ published: true }],
    ours: () => [],
  },
];

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;

  beforeAll(async () => {
    office = await openOffice({ quirks });
  });
  afterAll(() => office.close());

  async function choose(side: 'theirs' | 'ours') {
    const by = actorOf(office.admin);

    for (const { id } of await office.undelivered()) {
      await office.act((tx) =>
        side === 'ours' ? overrulePush(tx, by, id) : discardAndWithdraw(tx, 'coexist', by, id),
      );
    }

    await office.deliver();
  }

  test.each(CONFLICTS)(
    '$name waits for the admin, and either choice leaves the sides equal',
    async (conflict) => {
      const { db, deliver, rowsAt } = office;

      for (const side of ['theirs', 'ours'] as const) {
        const shift = await office.openShift();
        await conflict.arise(office, shift);
        await deliver();

        expect(await office.undelivered()).toMatchObject([{ state: 'parked', conflict: expect.any(Object) }]);
        expect(await withBadges(db, [(await findDeskShift(db, shift.id))!], new Date())).toMatchObject([
          { push: 'parked' },
        ]);
        expect(rowsAt(shift)).toMatchObject(conflict.theirs(office));

        await choose(side);

        expect(await office.undelivered()).toEqual([]);
        expect(rowsAt(shift), side).toMatchObject(conflict[side](office));
      }

      await office.expectInStep();
    },
  );

  test('an approval does not pass to a doctor who has been swapped in there', async () => {
    const { act, ann, ben, db, deliver, rowsAt, wiw } = office;
    const shift = await office.openShift();
    wiw.office.editShift(shift.wiw_id!, { user_id: ann.wiw_id! });
    await office.scan();

    await act((tx, acting) => approveShift(tx, acting, { id: shift.id }));
    wiw.office.editShift(shift.wiw_id!, { user_id: ben.wiw_id! });
    await deliver();
    await choose('theirs');

    expect(await getShift(db, shift.id)).toMatchObject({ doctor_id: ben.id, status: 'assigned' });
    expect(rowsAt(shift)).toMatchObject([{ notified_at: null }]);
  });

  test('a change to a shift that has been deleted there is parked, and the shift is not made again', async () => {
    const { act, db, deliver, rowsAt, wiw } = office;
    const shift = await office.openShift();

    await act((tx, acting) => editShift(tx, acting, { id: shift.id }, { notes: 'Ours' }));
    wiw.office.deleteShift(shift.wiw_id!);
    await deliver();
    expect(await office.undelivered()).toMatchObject([
      { state: 'parked', error: expect.stringMatching(/deleted/) },
    ]);

    await choose('theirs');
    expect([rowsAt(shift), (await getShift(db, shift.id)).status]).toEqual([[], 'cancelled']);
  });
});
