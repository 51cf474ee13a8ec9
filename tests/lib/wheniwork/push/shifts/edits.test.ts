import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addLocation, addShift, addSite } from '@/demo/wiw/builders';
import type { Shift } from '@/demo/wiw/records';
import { pick } from '@/lib/records';
import { editShift } from '@/lib/shifts/edit';
import { requestShifts } from '@/lib/shifts/hospital/manage';
import type { Plan } from '@/lib/shifts/moves/plan';
import { DAY, HOUR } from '@/lib/time/spans';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { scanEntities } from '@/lib/wheniwork/scans/scan-entities';
import { accepted, type Office, openOffice, planIn } from '@/tests/support/office';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';

const OPTIONS = [
  'linked_users',
  'requires_openshift_approval',
  'is_shared',
  'color',
  'shiftchain_key',
] as const;

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  let office: Office;
  let day = 20;

  beforeAll(async () => {
    office = await openOffice({ quirks });
  });
  afterAll(() => office.close());

  /** With a paid break after two hours and an unpaid one after four, and every option set. */
  async function aShift(fields: Partial<Shift> = {}) {
    day += 3;
    const { start_time } = inDays(day);
    const paid = { id: 71, length: 900, paid: true, start_time: start_time + 2 * HOUR };
    const unpaid = { id: 72, length: 1800, paid: false, start_time: start_time + 4 * HOUR };

    const row = addShift(office.account, {
      start_time,
      break_time: 0.5,
      breaks: [{ ...paid }, { ...unpaid }],
      linked_users: [office.ann.wiw_id!],
      requires_openshift_approval: true,
      is_shared: true,
      color: 'ff8800',
      shiftchain_key: 'weekly',
      ...fields,
    });
    await office.scan();

    const { id } = await office.shiftOf(row);
    const edit = (change: Partial<Plan>) =>
      office
        .act((tx, acting) => editShift(tx, acting, { id }, change))
        .then(accepted)
        .then(office.deliver);
    const move = (by: number) =>
      edit({ starts_at: new Date(row.start_time + by), ends_at: new Date(row.end_time + by) });

    return { row, paid, unpaid, edit, move };
  }

  test('an edit changes only what was edited', async () => {
    const { row, paid, unpaid, edit } = await aShift();
    const options = structuredClone(pick(row, OPTIONS));

    await edit({ notes: 'Side door' });
    expect(row).toMatchObject({ ...options, notes: 'Side door', breaks: [paid, unpaid] });

    await edit({ break_minutes: 45 });
    expect(row).toMatchObject({ ...options, break_time: 0.75, breaks: [paid, { ...unpaid, length: 2700 }] });

    await edit({ break_minutes: 0 });
    expect(row).toMatchObject({ ...options, break_time: 0, breaks: [paid] });

    await edit({ break_minutes: 20 });
    expect(row).toMatchObject({ ...options, breaks: [paid, { length: 1200, paid: false }] });
    expect(await office.undelivered()).toEqual([]);
  });

  test('breaks keep their times while those are in the shift, and otherwise go with it', async () => {
    const { row, paid, unpaid, edit, move } = await aShift();

    await move(HOUR);
    expect(row.breaks).toEqual([paid, unpaid]);

    await move(DAY);
    expect(row.breaks).toEqual([paid, unpaid].map((one) => ({ ...one, start_time: one.start_time + DAY })));

    await edit({ ends_at: new Date(row.start_time + 2 * HOUR) });
    expect(row.breaks).toMatchObject([{ start_time: paid.start_time + DAY }, { id: 72, start_time: null }]);
  });

  test('of two unpaid breaks, the last takes up the difference', async () => {
    const breaks = [900, 1800].map((length, id) => ({ id: id + 1, length, paid: false, start_time: null }));
    const { row, edit } = await aShift({ breaks, break_time: 0.75 });

    await edit({ break_minutes: 60 });
    expect(row.breaks).toMatchObject([
      { id: 1, length: 900 },
      { id: 2, length: 2700 },
    ]);

    await edit({ break_minutes: 10 });
    expect(row.breaks).toMatchObject([{ id: 1, length: 600 }]);
  });

  test('an edit that loses something all the same is parked, and says what', async () => {
    const { row, edit } = await aShift();

    const answer = office.wiw.faults.hold({ method: 'PUT', when: 'after' });
    const editing = edit({ notes: 'Side door' });
    await answer.reached;
    Object.assign(row, { linked_users: null, position_id: 0, breaks: row.breaks!.slice(1) });
    answer.release();
    await editing;

    const [parked] = await office.undelivered();
    expect(parked).toMatchObject({
      state: 'parked',
      error: expect.stringMatching(/who may take it, its position, and its breaks/),
    });
    await office.act((tx) => discardAndWithdraw(tx, 'coexist', office.admin, parked!.id));
  });

  test("a new shift goes to its site's schedule, also after the site or the shift has moved", async () => {
    const { account, act, admin, db, deliver, scan } = office;
    const [coast, hills] = [addLocation(account), addLocation(account)];
    const site = addSite(account, { location_id: coast.id });
    await scan();

    const hospitalOf = ({ id }: { id: number }) =>
      db.selectFrom('hospitals').select('id').where('wiw_id', '=', id).executeTakeFirstOrThrow();
    const { id: hospital_id } = await hospitalOf(site);
    const manager = { ...admin, managed_hospital_ids: [hospital_id] };

    async function request(days: number) {
      const [shift] = accepted(
        await act((tx, acting) => requestShifts(tx, acting, manager, [planIn(days, { hospital_id })])),
      );
      await deliver();

      return shift!;
    }

    const first = await request(5);
    site.location_id = hills.id;
    await scan(scanEntities);
    const second = await request(6);
    expect([first, second].flatMap(office.rowsAt)).toMatchObject([
      { location_id: coast.id },
      { location_id: hills.id },
    ]);

    const alder = account.sites[0]!;
    const change = { hospital_id: (await hospitalOf(alder)).id, region_id: second.region_id };
    await act((tx, acting) => editShift(tx, acting, { id: second.id }, change));
    await deliver();
    expect(office.rowsAt(second)).toMatchObject([{ site_id: alder.id, location_id: alder.location_id }]);
  });

  test('a shift with a swap under way has a warning, until that is settled', async () => {
    const { account, ann, locum, scan } = office;
    const [{ row, move }, other] = [await aShift({ user_id: ann.wiw_id! }), await aShift()];
    const { id, created_at, updated_at, location_id, user_id } = row;
    const ids = [(await office.shiftOf(row)).id, (await office.shiftOf(other.row)).id];

    account.swaps.push({
      ...{ id: 1, created_at, updated_at, location_id, user_id, creator_id: user_id, shift_id: id },
      ...{ type: 1, status: 0, user_status: 0, accepted_id: 0, completed_at: null },
    });
    await scan(scanEntities);
    expect([...(await locum.integration.listEditWarnings(ids))]).toEqual([
      [ids[0], expect.stringContaining('swap')],
    ]);

    await move(HOUR);
    await scan(scanEntities);
    expect([...(await locum.integration.listEditWarnings(ids))]).toEqual([]);
  });
});
