import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { addUser } from '@/demo/wiw/builders';
import { overrulePush } from '@/lib/outbox/overrule';
import { retryMessages } from '@/lib/outbox/resolve';
import { actorOf, type Person } from '@/lib/people/person';
import { approveShift } from '@/lib/shifts/approve';
import { assignShift } from '@/lib/shifts/assign';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { givePlace } from '@/lib/shifts/give-place';
import { publishShift } from '@/lib/shifts/publish';
import { getShift } from '@/lib/shifts/shift';
import { listBlockingPushes, pushShift } from '@/lib/shifts/synced';
import { unassignShift } from '@/lib/shifts/unassign';
import { HOUR } from '@/lib/time/spans';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { accepted, type Office, openOffice } from '@/tests/support/office';
import { ASSIGN, QUIRK_SETS } from '@/tests/support/wiw';

type Target = { id: number };

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;
  let cara: Person;

  beforeAll(async () => {
    office = await openOffice({ quirks });
    const user = addUser(office.account);
    await office.scan();
    cara = await office.personOf(user);
  });
  afterEach(async () => {
    expect(await office.undelivered()).toEqual([]);
    await office.expectInStep();
  });
  afterAll(() => office.close());

  const assign = async ({ id }: Target, doctor: Person) =>
    accepted(await office.act((tx, acting) => assignShift(tx, acting, { id }, doctor.id)));

  /** Who has each place over there, with the open ones as 0. */
  const placesAt = (shift: { starts_at: Date }) =>
    office
      .rowsAt(shift)
      .flatMap((row) => Array(row.instances).fill(row.user_id))
      .sort();

  async function discardFirst() {
    const [first] = await office.undelivered();
    await office.act((tx) => discardAndWithdraw(tx, 'coexist', actorOf(office.admin), first!.id));
    await office.deliver();
  }

  test('a place that is assigned and opened again is still for the same doctors, and by request', async () => {
    const { act, ann, ben, deliver, rowsAt, scan, take, wiw } = office;
    const shift = await office.openShift({ places: 2 });
    const terms = { linked_users: [ann.wiw_id], requires_openshift_approval: true, color: 'ff8800' };
    wiw.office.editShift(shift.wiw_id!, terms as object);
    await scan();

    const earlier = wiw.requests.length;
    const place = await assign(shift, ann);
    await deliver();

    expect(wiw.requests.slice(earlier).filter(({ method }) => method !== 'GET')).toMatchObject([
      { path: `/2/shifts/${shift.wiw_id}/assign` },
    ]);
    expect(await getShift(office.db, shift.id)).toMatchObject({ status: 'open', places: 1 });

    await act((tx, acting) => unassignShift(tx, acting, { id: place.id }));
    await deliver();

    expect(placesAt(shift)).toEqual([0, 0]);
    for (const row of rowsAt(shift)) {
      expect(row).toMatchObject(terms);
      expect(await take({ id: ben.wiw_id! }, row)).toMatchObject({ code: 'not_eligible' });
    }
  });

  test('a notice that the open shift had does not approve the place', async () => {
    const shift = await office.openShift({ places: 2 });
    office.wiw.office.editShift(shift.wiw_id!, { notified_at: Date.now() - HOUR });
    await office.scan();

    const place = await assign(shift, office.ann);
    await office.deliver();

    expect((await getShift(office.db, place.id)).approved_at !== null).toBe(quirks.assignNotifies);
  });

  test('places wait for their shift, and its later changes for them', async () => {
    const { act, ann, ben, deliver, wiw } = office;
    const shift = await office.draft({ places: 3 });
    wiw.faults.inject({ method: 'POST', path: '/2/shifts', kind: 'error-500' });

    await act((tx, acting) => publishShift(tx, acting, { id: shift.id }));
    for (const doctor of [ann, ben]) await assign(shift, doctor);
    await act((tx, acting) => editShift(tx, acting, { id: shift.id }, { notes: 'The last' }));
    await assign(shift, cara);

    await deliver();
    expect(placesAt(shift)).toEqual([]);
    await deliver();

    expect(placesAt(shift)).toEqual([ann, ben, cara].map(({ wiw_id }) => wiw_id));
    expect(office.rowsAt(shift).filter(({ notes }) => notes)).toMatchObject([{ user_id: cara.wiw_id }]);
  });

  test.each([
    ['waits', false],
    ['is parked', true],
  ])('a lost answer gives one place, although a scan runs while the push %s', async (_, isParked) => {
    const { act, ann, db, deliver, scan, wiw } = office;
    const shift = await office.openShift({ places: 3 });

    wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
    const place = await assign(shift, ann);
    await deliver();
    if (isParked)
      await db
        .updateTable('outbox')
        .set({ state: 'parked' })
        .where('record', '=', `shift ${place.id}`)
        .execute();
    await scan();
    await act((tx) => retryMessages(tx, actorOf(office.admin)));
    await deliver();

    expect(placesAt(shift)).toEqual([0, 0, ann.wiw_id]);
    expect((await getShift(db, place.id)).doctor_id).toBe(isParked ? null : ann.id);
  });

  describe.each([
    ['seen by a scan', true],
    ['not seen yet', false],
  ])('with a take in When I Work that is %s', (_, isScanned) => {
    async function race(places: number, taker: Person) {
      const shift = await office.openShift({ places });
      await assign(shift, office.ann);
      office.wiw.office.take(shift.wiw_id!, taker.wiw_id!);

      if (isScanned) await office.scan();
      await office.deliver();

      return placesAt(shift);
    }

    test('each doctor gets a place, and the count is right', async () => {
      const { ann, ben } = office;

      expect(await race(3, ben)).toEqual([0, ann.wiw_id, ben.wiw_id]);
      expect(await race(2, ben)).toEqual([ann.wiw_id, ben.wiw_id]);
    });

    test('the same doctor gets only one', async () => {
      expect(await race(3, office.ann)).toEqual([0, 0, office.ann.wiw_id]);
    });
  });

  test.each(['no-effect', 'false-success'] as const)(
    'an assignment that gets %s is parked, and giving it up opens the place again',
    async (kind) => {
      const shift = await office.openShift({ places: 2 });
      office.wiw.faults.inject({ ...ASSIGN, kind });
      const place = await assign(shift, office.ann);
      await office.deliver();
      expect(await office.undelivered()).toMatchObject([{ state: 'parked' }, { state: 'waiting' }]);
      expect(await listBlockingPushes(office.db, shift.id)).toMatchObject([{ message: { state: 'parked' } }]);

      await discardFirst();

      expect(await getShift(office.db, place.id)).toMatchObject({ status: 'cancelled' });
      expect([placesAt(shift), (await getShift(office.db, shift.id)).places]).toEqual([[0, 0], 2]);
    },
  );

  test('a place that release 1 queued as a copy arrives, with the terms of its offer', async () => {
    const { act, ann, deliver, scan, wiw } = office;
    const { id, wiw_id } = await office.openShift({ places: 2 });
    const terms = { linked_users: [ann.wiw_id!], requires_openshift_approval: true };
    wiw.office.editShift(wiw_id!, terms);
    await scan();

    const shift = await getShift(office.db, id);
    await act(async (tx, { mode, now }) => {
      const { place, rest } = await givePlace(tx, shift, ann.id, now);

      await pushShift(tx, mode, { done: 'One opening assigned', before: shift, after: rest! });
      await pushShift(tx, mode, { done: 'Assigned', before: null, after: place });
    });
    await deliver();

    expect([placesAt(shift), office.rowsAt(shift)]).toMatchObject([
      [0, ann.wiw_id],
      [terms, terms],
    ]);
  });

  test.each([
    ['seen by a scan', true],
    ['not seen yet', false],
  ])("a change to the other place is not lost to the doctor's own take that is %s", async (_, isScanned) => {
    const { ann, ben, deliver, scan, wiw } = office;
    const shift = await office.openShift({ places: 2 });
    for (const doctor of [ann, ben]) await assign(shift, doctor);

    wiw.office.take(shift.wiw_id!, ann.wiw_id!);
    if (isScanned) await scan();
    await deliver();

    // Where Ann's take has kept the offer's id, and a scan has made it hers, there are two versions of one shift.
    const isConflict = isScanned && quirks.splitKeepsId === 'assigned';
    expect(await office.undelivered()).toMatchObject(
      isConflict ? [{ state: 'parked', conflict: { doctor_id: ann.id } }] : [],
    );
    expect(placesAt(shift)).toEqual(isConflict ? [0, ann.wiw_id] : [ann.wiw_id, ben.wiw_id]);

    if (isConflict) await discardFirst();
  });

  test('a place that a scan has brought in keeps its approval when the parked push is tried again', async () => {
    const { act, admin, ann, deliver, scan, shiftOf, wiw } = office;
    const shift = await office.openShift({ places: 2 });
    wiw.faults.inject({ ...ASSIGN, kind: 'forbidden' });
    await assign(shift, ann);
    await deliver();

    const hers = wiw.office.take(shift.wiw_id!, ann.wiw_id!);
    await scan();
    wiw.office.editShift(hers.id, { notified_at: Date.now() + 2000 });
    await scan();
    const { id } = await shiftOf(hers);

    await act((tx) => retryMessages(tx, actorOf(admin)));
    await deliver();

    expect(await shiftOf(hers)).toMatchObject({ id, status: 'filled' });
  });

  test('a place does not wait for a change that waits for it', async () => {
    const { act, ann, deliver } = office;
    const shift = await office.openShift({ places: 2 });

    const place = await assign(shift, ann);
    await act((tx, acting) => cancelShift(tx, acting, { id: place.id }, 'A mistake'));
    await assign(shift, ann);
    await act((tx, acting) => approveShift(tx, acting, { id: shift.id }));
    await deliver();

    expect(placesAt(shift)).toEqual([ann.wiw_id]);
  });

  test('no place is given of another shift in the same hours', async () => {
    const shift = await office.openShift({ places: 2 });
    await office.draft({ starts_at: shift.starts_at, ends_at: shift.ends_at, notes: 'Not confirmed' });
    await office.deliver();

    await assign(shift, office.ann);
    office.wiw.office.deleteShift(shift.wiw_id!);
    await office.deliver();

    expect(placesAt(shift)).toEqual([0]);
    await discardFirst();
  });

  test('no place is given of a shift that has been moved there', async () => {
    const shift = await office.openShift({ places: 2 });
    await assign(shift, office.ann);
    office.wiw.office.editShift(shift.wiw_id!, { end_time: shift.ends_at.getTime() + HOUR });
    await office.deliver();

    expect((await office.undelivered())[0]).toMatchObject({
      state: 'parked',
      error: expect.stringContaining('no opening'),
    });
    await discardFirst();
    expect(placesAt(shift)).toEqual([0, 0]);
  });

  test('the last place over there is not given away while another doctor is waiting for one too', async () => {
    const { ann, deliver, wiw } = office;
    const shift = await office.openShift({ places: 2 });
    await assign(shift, ann);
    await assign(shift, cara);
    wiw.office.editShift(shift.wiw_id!, { instances: 1 });
    await deliver();

    expect((await office.undelivered())[0]).toMatchObject({
      state: 'parked',
      error: expect.stringContaining('one opening'),
    });
    await discardFirst();
    expect(placesAt(shift)).toEqual([cara.wiw_id]);
  });

  test('insisting on an assignment of a shift that has gained places gives one of them', async () => {
    const { act, admin, ann, db, deliver, wiw } = office;
    const shift = await office.openShift();
    await assign(shift, ann);
    wiw.office.editShift(shift.wiw_id!, { instances: 3 });
    await deliver();

    const [parked] = await office.undelivered();
    await act((tx) => overrulePush(tx, actorOf(admin), parked!.id));
    await deliver();

    expect(placesAt(shift)).toEqual([0, 0, ann.wiw_id]);
    expect(await getShift(db, shift.id)).toMatchObject({ doctor_id: ann.id, places: 1 });
  });
});
