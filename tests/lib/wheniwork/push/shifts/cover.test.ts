import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addUser } from '@/demo/wiw/builders';
import { deliverOutbox } from '@/lib/outbox/deliver';
import type { Person } from '@/lib/people/person';
import { pick } from '@/lib/records';
import { approveShift } from '@/lib/shifts/approve';
import { bookDoctor } from '@/lib/shifts/book-doctor';
import { editShift } from '@/lib/shifts/edit';
import { editOwnShift, requestShifts } from '@/lib/shifts/hospital/manage';
import { findPlacesRequest } from '@/lib/shifts/hospital/places-request';
import { PLAN_FIELDS } from '@/lib/shifts/moves/plan';
import { publishShift } from '@/lib/shifts/publish';
import { releaseShift } from '@/lib/shifts/release';
import { getShift } from '@/lib/shifts/shift';
import { viewShift } from '@/lib/shifts/shopping/view-shift';
import { findCover } from '@/lib/staffing/find-cover';
import { after, HOUR } from '@/lib/time/spans';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import { QUIRK_SETS } from '@/tests/support/both-quirk-sets';
import { insertCredential } from '@/tests/support/licenses';
import { accepted, actingAs, type Office, openOffice, planIn } from '@/tests/support/office';
import { insertDoctor } from '@/tests/support/records';
import { readMail, takeAs } from '@/tests/support/staff';

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;
  let manager: Person;

  beforeAll(async () => {
    office = await openOffice({ quirks, stage: 'everyone' });
    const { id } = await office.db.selectFrom('hospitals').select('id').executeTakeFirstOrThrow();

    manager = await insertDoctor(office.db, {
      is_doctor: false,
      email: 'mia@example.com',
      managed_hospital_ids: [id],
    });
  });
  afterAll(() => office.close());

  async function annsShift(fields = {}) {
    const { id } = await office.draft(fields);

    accepted(await office.act((tx, acting) => bookDoctor(tx, acting, { id }, office.ann.id)));
    await office.act((tx, acting) => publishShift(tx, acting, { id }));
    await readMail(office);

    return getShift(office.db, id);
  }

  const callOff = ({ id }: { id: number }) =>
    office.act((tx, acting) => findCover(tx, acting, { id }, { reason: 'Sick', ask: 'all' })).then(accepted);

  /** As happens in the minute for which a notice waits. */
  async function deliverPushes() {
    await deliverOutbox(office.db, pick(await office.locum.couriers(), ['push']));
  }

  test('a draft that the office assigned is confirmed in both apps once it is published', async () => {
    const shift = await annsShift();

    expect(shift.status).toBe('filled');
    expect(office.rowsAt(shift)).toMatchObject([
      { user_id: office.ann.wiw_id, notified_at: expect.any(Number) },
    ]);
    await office.expectInStep();
  });

  test('cover for a shift that has started goes through to it', async () => {
    const { starts_at, ends_at } = planIn(-0.1);
    const shift = await annsShift({ starts_at, ends_at });

    await callOff(shift);
    await office.deliver();
    await office.scan(scanOpen);

    expect(await takeAs(office, office.ben, shift)).toMatchObject({ shift: { status: 'filled' } });
    expect((await readMail(office))(office.admin)).toEqual([
      expect.stringContaining('Covered by Ben Okafor'),
    ]);
    await office.expectInStep();
  });

  test('the office and the hospital hear who covered it in When I Work itself', async () => {
    const shift = await annsShift();

    await callOff(shift);
    await readMail(office);
    office.wiw.office.take(office.rowsAt(shift)[0]!.id, office.ben.wiw_id!);
    await office.scan();

    const mail = await readMail(office);
    for (const person of [office.admin, manager])
      expect(mail(person).join()).toContain('Covered by Ben Okafor');
  });

  test('the link in the call still leads to cover when the shift is folded into an open one like it', async () => {
    const shift = await annsShift();
    await office.openShift({ starts_at: shift.starts_at, ends_at: shift.ends_at });

    await callOff(shift);
    await office.deliver();
    await office.scan();
    const view = await viewShift({ db: office.db, mode: 'coexist' }, office.ben, shift.id);

    expect(view?.standing.is).toBe('open');
    expect(await takeAs(office, office.ben, view!.shift)).toMatchObject({ shift: { status: 'filled' } });
    expect((await readMail(office))(office.admin).join()).toContain('Covered by Ben Okafor');
    await office.expectInStep();
  });

  test('the open-shift scan finds who covered, in When I Work, a shift that has started', async () => {
    const { starts_at } = planIn(-1.1);
    const shift = await office.openShift({ starts_at, ends_at: planIn(-0.1).ends_at });
    const cy = addUser(office.account, { first_name: 'Cy', last_name: 'Lund' });
    await office.scan();

    await callOff(shift);
    await readMail(office);
    office.wiw.office.take(office.account.shifts.find(({ id }) => id === shift.wiw_id)!.id, cy.id);
    await office.scan(scanOpen);

    expect((await readMail(office))(office.admin).join()).toContain('Covered by Cy Lund');
  });

  test('a requested place that is given back is not called cancelled, and stays what it was, wherever it is folded', async () => {
    const twin = await office.openShift();
    const asManager = actingAs(office.db, manager, 'coexist');
    const [request] = accepted(
      await asManager((tx, acting) => requestShifts(tx, acting, manager, [pick(twin, PLAN_FIELDS)])),
    );
    const { id } = request!;

    await insertCredential(office.db, office.ann, { kind: 'dea', valid_from: '2001-01-01' });
    await office.act((tx, acting) => editShift(tx, acting, { id }, { needs_dea: true }));
    await office.act((tx, acting) => publishShift(tx, acting, { id }));
    await office.deliver();
    await takeAs(office, office.ann, { id });
    await readMail(office);

    const asAnn = actingAs(office.db, office.ann, 'coexist');
    accepted(await asAnn((tx, acting) => releaseShift(tx, acting, office.ann, id)));
    await deliverPushes();

    expect((await readMail(office))(manager)).toEqual([
      expect.stringMatching(/^A shift has lost its doctor/),
    ]);
    expect(await getShift(office.db, quirks.releaseMergesPlaces ? twin.id : id)).toMatchObject({
      status: 'open',
      needs_dea: true,
      requested_by: manager.id,
    });
  });

  test("a hospital's request for more places is kept apart from the cover that is sought beside it", async () => {
    const shift = await annsShift();
    const open = await office.openShift({ starts_at: shift.starts_at, ends_at: shift.ends_at, places: 2 });
    const asManager = actingAs(office.db, manager, 'coexist');

    await asManager((tx, acting) => editOwnShift(tx, acting, manager, open, { places: 3 }));
    await callOff(open);
    await callOff(shift);
    await readMail(office);
    await office.scan();

    office.wiw.office.take(open.wiw_id!, office.ben.wiw_id!);
    await office.scan();

    expect((await readMail(office))(office.admin).join()).toContain('Covered by Ben Okafor');
    expect(await findPlacesRequest(office.db, open)).toMatchObject({ cover_asked_at: null });
  });

  test('every place keeps the need for a DEA registration, in whichever app it is taken', async () => {
    const shift = await office.openShift({ places: 3, needs_dea: true });
    await insertCredential(office.db, office.ann, { kind: 'dea' });

    expect(await takeAs(office, office.ann, shift)).toMatchObject({ outcome: 'taken' });
    office.wiw.office.take(office.rowsAt(shift).find((row) => row.user_id === 0)!.id, office.ben.wiw_id!);
    await office.scan();

    const places = await office.db
      .selectFrom('shifts')
      .select('needs_dea')
      .where('starts_at', '=', shift.starts_at)
      .where('cancelled_at', 'is', null)
      .execute();
    expect(places.map(({ needs_dea }) => needs_dea)).toEqual([true, true, true]);
  });

  test("a hospital's new hours stay unapproved through the push and a scan, until the office approves", async () => {
    const { id, ends_at } = await annsShift();
    const asManager = actingAs(office.db, manager, 'coexist');

    accepted(
      await asManager((tx, acting) =>
        editOwnShift(tx, acting, manager, { id }, { ends_at: after(ends_at, HOUR) }),
      ),
    );
    await office.deliver();
    await office.expectInStep();
    expect(await getShift(office.db, id)).toMatchObject({ status: 'assigned', may_give_back: true });

    await office.act((tx, acting) => approveShift(tx, acting, { id }));
    await office.deliver();
    await office.expectInStep();
    expect(await getShift(office.db, id)).toMatchObject({ status: 'filled', may_give_back: true });
    expect(await office.undelivered()).toEqual([]);
  });
});
