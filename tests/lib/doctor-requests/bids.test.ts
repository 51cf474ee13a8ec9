import { describe, expect, test } from 'vitest';
import { addAvailability } from '@/lib/availability/save-availability';
import { loadInbox } from '@/lib/doctor-requests/views/inbox';
import { listOwnRequests } from '@/lib/doctor-requests/views/own-requests';
import { listParkedOutcomes } from '@/lib/doctor-requests/views/parked';
import { setHome } from '@/lib/people/set-home';
import { assignShift } from '@/lib/shifts/assign';
import { editShift } from '@/lib/shifts/edit';
import { releaseShift } from '@/lib/shifts/release';
import { setByRequest } from '@/lib/shifts/set-by-request';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { takeShift } from '@/lib/shifts/take';
import { after, HOUR } from '@/lib/time/spans';
import { accepted, outcomeOf } from '@/tests/support/office';
import { aTeam } from '@/tests/support/team';
import { QUIRK_SETS } from '@/tests/support/wiw';
import { ALDER } from '@/tests/support/working-day';

const BY_REQUEST = { requires_openshift_approval: true };

const SETTINGS = [
  ['standalone', { mode: 'standalone' }],
  ...QUIRK_SETS.map(
    ([name, quirks]) => [`coexist, When I Work ${name}`, { mode: 'coexist', quirks }] as const,
  ),
] as const;

describe.each(SETTINGS)('in %s', (_, setting) => {
  test("winning one bid tells the rival, withdraws the winner's clashing bid and leaves the other", async () => {
    const team = await aTeam(setting);
    const { ann, ben, db } = team;

    const x = await team.shift(10, undefined, BY_REQUEST);
    const [y, z] = [
      await team.shift(10.1, undefined, BY_REQUEST),
      await team.shift(12, undefined, BY_REQUEST),
    ];
    const bids = [
      await team.bid(ann, x),
      await team.bid(ben, x),
      await team.bid(ann, y),
      await team.bid(ann, z),
    ];
    expect(await team.listPushes()).toEqual([]);

    accepted(await team.approve(bids[0]));
    const mail = await team.readMail();

    expect(await team.endings(...bids)).toEqual([
      'the office approved',
      'another doctor got the shift',
      'the doctor got a clashing shift',
      'pending',
    ]);
    expect(await getShift(db, x.id)).toMatchObject({ doctor_id: ann.id, status: 'filled' });
    expect(await team.holdersThere(x)).toEqual([setting.mode === 'coexist' ? 'Ann' : 'nobody']);
    expect(mail(ben)).toContain('The shift went to another doctor.');
    expect(mail(ben)).not.toContain('Ann');
    expect(mail(ann)).toMatch(/You now work.*you got another shift at that time/s);

    // Released, it takes bids again.
    accepted(await team.as(ann, (tx, acting) => releaseShift(tx, acting, ann, x.id)));
    await team.deliver();
    if (setting.mode === 'coexist') await team.scan();

    const open = await db
      .selectFrom('shifts')
      .selectAll()
      .where('status', '=', 'open')
      .where('starts_at', '=', x.starts_at)
      .executeTakeFirstOrThrow();
    expect(await team.bid(ben, open)).toMatchObject({ state: 'pending' });
  });

  test('a shift of two places has two winners, and the third bid waits until both have gone', async () => {
    const team = await aTeam(setting);
    const shift = await team.shift(10, undefined, { ...BY_REQUEST, instances: 2 });
    const bids = [
      await team.bid(team.ann, shift),
      await team.bid(team.ben, shift),
      await team.bid(team.cy, shift),
    ];

    accepted(await team.approve(bids[0]));
    await team.deliver();
    expect(await team.endings(...bids)).toEqual(['the office approved', 'pending', 'pending']);

    accepted(await team.approve(bids[1]));
    await team.deliver();

    expect(await team.endings(bids[2])).toEqual(['another doctor got the shift']);
    expect(await team.listPushes()).toEqual([]);
    if (setting.mode === 'coexist')
      expect(team.account.shifts.map(({ user_id }) => user_id).sort()).toEqual([
        team.ann.wiw_id,
        team.ben.wiw_id,
      ]);
  });

  test('the office marks a shift as by request, and back', async () => {
    const team = await aTeam(setting);
    const shift = await team.shift(10);
    const mark = (isOn: boolean) =>
      team.as(team.admin, (tx, acting) => setByRequest(tx, acting, shift, isOn));
    const take = async () =>
      takeShift(await team.locum.takeContext(), {
        doctor: team.ben,
        shiftId: shift.id,
        terms: termsOf(shift),
        canBid: true,
      });

    expect(outcomeOf(await team.bid(team.ann, shift))).toBe('not_by_request');

    accepted(await mark(true));
    await team.deliver();

    const bid = await team.bid(team.ben, shift);
    expect(await take()).toMatchObject({ code: 'needs_approval' });
    expect(team.account.shifts[0]?.requires_openshift_approval).toBe(setting.mode === 'coexist');

    accepted(await mark(false));
    await team.deliver();

    expect(await team.listPushes()).toEqual([]);
    expect(await take()).toMatchObject({ outcome: 'taken' });
    expect(await team.endings(bid)).toEqual(['the doctor got the shift']);
  });
});

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('bids stay with the open places when one is taken over there', async () => {
    const team = await aTeam({ quirks });
    const shift = await team.shift(10, undefined, { ...BY_REQUEST, instances: 3 });
    const [anns, bens] = [await team.bid(team.ann, shift), await team.bid(team.ben, shift)];

    team.wiw.office.take(shift.wiw_id!, team.ann.wiw_id!);
    await team.scan();

    expect(await team.endings(anns, bens)).toEqual(['the doctor got the shift', 'pending']);
    expect(outcomeOf(await team.approve(bens))).toBe('done');
  });
});

test('two admins who approve rival bids at once give the shift to one doctor', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, undefined, BY_REQUEST);
  const bids = [await team.bid(team.ann, shift), await team.bid(team.ben, shift)];

  const outcomes = (await Promise.all(bids.map((bid) => team.approve(bid)))).map(outcomeOf);

  expect(outcomes.toSorted()).toEqual(['closed', 'done']);
  expect(await team.holders(shift)).toEqual([outcomes[0] === 'done' ? 'Ann' : 'Ben']);
});

test('assigning a bidder from the desk is their win', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, undefined, BY_REQUEST);
  const bids = [await team.bid(team.ann, shift), await team.bid(team.ben, shift)];

  await team.as(team.admin, (tx, acting) => assignShift(tx, acting, shift, team.ben.id));

  expect(await team.endings(...bids)).toEqual(['another doctor got the shift', 'the doctor got the shift']);
});

test('a bid is on particular terms, and is made once', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, undefined, BY_REQUEST);

  const [bid, again] = await Promise.all([team.bid(team.ann, shift), team.bid(team.ann, shift)]);
  expect(again).toEqual(bid);

  await team.as(team.admin, (tx, acting) =>
    editShift(tx, acting, shift, { ends_at: after(shift.ends_at, HOUR) }),
  );

  expect(await team.endings(bid)).toEqual(['a shift changed']);
  expect(outcomeOf(await team.bid(team.ben, shift, shift))).toBe('changed');
  expect((await team.readMail())(team.ann)).toContain('Ask again if it still suits you.');
});

test('a doctor cannot bid on a shift that they could not work', async () => {
  const team = await aTeam();
  await team.shift(10, team.ann);

  expect(outcomeOf(await team.bid(team.ann, await team.shift(10.1, undefined, BY_REQUEST)))).toBe('overlap');
  expect(
    outcomeOf(await team.bid(team.ann, await team.shift(12, undefined, { ...BY_REQUEST, published: false }))),
  ).toBe('gone');
});

test("the inbox puts the nearest first, with each bidder's distance, hours and warnings, and who else is off", async () => {
  const team = await aTeam();
  const { ann, ben, cy, db } = team;

  const [far, near] = [
    await team.shift(20, undefined, BY_REQUEST),
    await team.shift(10, undefined, BY_REQUEST),
  ];
  const day = { firstDay: near.starts_on, lastDay: near.starts_on };

  await team.shift(10, ann, {
    start_time: +near.starts_at + 9 * HOUR,
    end_time: +near.starts_at + 12 * HOUR,
  });
  await team.write((tx) =>
    tx
      .updateTable('company')
      .set({ week_starts_on: new Date(near.starts_on).getUTCDay() || 7 })
      .execute(),
  );
  await team.write((tx) =>
    setHome(tx, ann.id, { name: 'Home', latitude: ALDER.latitude + 1, longitude: ALDER.longitude }),
  );
  await team.as(ben, (tx, acting) => addAvailability(tx, acting, ben, { isPreferred: false, ...day }));

  await team.bid(ann, far);
  await team.bid(ann, near);
  await team.bid(ben, near);
  await team.askOff(cy, day);

  const { rows, counts } = await loadInbox(db, await team.locum.acting(), { kind: 'bid' });

  expect(counts).toEqual({ office: 4, colleague: 0, elsewhere: 0, urgent: 0 });
  expect(rows).toMatchObject([
    {
      shift: { id: near.id },
      rivals: 1,
      fits: [{ miles: 69, weekMinutes: 180, findings: [] }],
      othersOff: [{ name: 'Cy Lund', isPending: true }],
    },
    {
      shift: { id: near.id },
      fits: [{ miles: null, weekMinutes: 0, findings: [{ rule: 'available', severity: 'warning' }] }],
    },
    { shift: { id: far.id }, rivals: 0, othersOff: [] },
  ]);
  expect(outcomeOf(await team.approve(rows[1]!.request))).toBe('done');
});

test('a won bid whose push is parked is in the inbox, and is not "approved" once given up', async () => {
  const team = await aTeam();
  const shift = await team.shift(8, undefined, BY_REQUEST);
  const bid = await team.bid(team.ann, shift);
  accepted(await team.approve(bid));
  team.wiw.office.editShift(shift.wiw_id!, { user_id: team.cy.wiw_id! });
  await team.deliver();

  const inInbox = (await listParkedOutcomes(team.db)).length;
  while ((await team.listPushes()).some(({ state }) => state === 'parked')) {
    await team.discardParked();
    await team.deliver();
  }
  expect(await team.holders(shift)).toEqual(['Cy']);

  expect({
    inInbox,
    shown: (await listOwnRequests(team.db, await team.locum.acting(), team.ann)).closed[0]?.state,
  }).toEqual({
    inInbox: 1,
    shown: 'expired',
  });
});
