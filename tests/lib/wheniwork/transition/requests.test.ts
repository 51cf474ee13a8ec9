import { describe, expect, test } from 'vitest';
import { addTimeOff } from '@/demo/wiw/builders';
import { addAvailability, removeAvailability } from '@/lib/availability/save-availability';
import { declineRequest } from '@/lib/doctor-requests/answer/decline';
import { actorOf } from '@/lib/people/person';
import { assignShift } from '@/lib/shifts/assign';
import { editShift } from '@/lib/shifts/edit';
import { addDays } from '@/lib/time/days';
import { after, HOUR } from '@/lib/time/spans';
import { reviseTimeOff } from '@/lib/time-off/ask';
import { cancelTimeOff } from '@/lib/time-off/cancel';
import { cutOver } from '@/lib/wheniwork/transition/cut-over';
import { catchUpDirectory, goBack, previewReturn } from '@/lib/wheniwork/transition/go-back';
import { accepted, outcomeOf } from '@/tests/support/office';
import { aTeam, type Team } from '@/tests/support/team';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';

const originOf = ({ admin }: Team) => ({ actor: actorOf(admin), source: 'app' }) as const;
const leave = (team: Team, isForced = false) =>
  cutOver(team.locum.wiw!, { origin: originOf(team), isForced });
const inThreeWeeks = addDays(new Date().toISOString().slice(0, 10), 21);

async function comeBack(team: Team) {
  await goBack(team.db, originOf(team), 'coexist');
  await catchUpDirectory(team.locum.wiw!);
  await team.deliver();
  await team.scan();
  await team.scanRequests();

  expect(await team.listPushes()).toEqual([]);
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('time off that was decided without it is sent on going back, once', async () => {
    const team = await aTeam({ quirks });
    const { account, admin, ann, ben, cy, db } = team;

    for (const doctor of [ann, ben]) team.wiw.office.askTimeOff({ user_id: doctor.wiw_id!, ...inDays(10) });
    addTimeOff(account, { user_id: cy.wiw_id!, ...inDays(10) });
    await leave(team);

    const [anns, bens] = await team.listRequests();
    const cys = await db.selectFrom('time_off').select('id').executeTakeFirstOrThrow();

    accepted(await team.approve(anns));
    accepted(await team.as(admin, (tx, acting) => declineRequest(tx, acting, bens!)));
    await team.as(admin, (tx, acting) => cancelTimeOff(tx, acting, cys.id));
    accepted(await team.approve(await team.askOff(cy, { firstDay: inThreeWeeks, lastDay: inThreeWeeks })));

    expect(await previewReturn(db)).toMatchObject({ timeOff: 4, stuck: [], undone: [] });
    await comeBack(team);

    expect(account.requests.map(({ user_status }) => user_status)).toEqual([2, 4, 1, 2]);
    expect(await db.selectFrom('time_off').select('doctor_id').orderBy('doctor_id').execute()).toEqual([
      { doctor_id: ann.id },
      { doctor_id: cy.id },
    ]);

    await leave(team);
    expect(await previewReturn(db)).toMatchObject({ timeOff: 0 });
  });

  test('a swap of overlapping shifts that was made without it is sent too', async () => {
    const team = await aTeam({ quirks });
    const shifts = [await team.shift(10, team.ann), await team.shift(10.1, team.ben)] as const;
    await leave(team);

    const swap = await team.swap(team.ann, ...shifts);
    await team.accept(team.ben, swap);
    accepted(await team.approve(swap));
    await comeBack(team);

    expect(await team.holdersThere(...shifts)).toEqual(['Ben', 'Ann']);
    expect(team.account.shifts.map(({ published }) => published)).toEqual([true, true]);
  });
});

test('going back lists what When I Work cannot take, and loses none of it', async () => {
  const team = await aTeam();
  const { admin, ann, ben, cy, db } = team;

  const [anns, bens, cys] = [await team.shift(10, ann), await team.shift(12, ben), await team.shift(14, cy)];
  team.wiw.office.drop(anns.wiw_id!, [ben.wiw_id!]);
  team.wiw.office.drop(bens.wiw_id!, [cy.wiw_id!]);
  await leave(team);

  const [yes, no] = await team.listRequests();
  accepted(await team.accept(ben, yes));
  await team.as(admin, (tx, acting) => declineRequest(tx, acting, no!));

  const own = await team.offer(cy, cys);
  await team.as(ann, (tx, acting) => addAvailability(tx, acting, ann, { isPreferred: false, weekdays: [2] }));

  expect((await previewReturn(db)).stuck.map(({ remark }) => remark)).toEqual([
    expect.stringContaining("without the colleague's yes"),
    expect.stringContaining('It stays here'),
    expect.stringContaining('Close it there too'),
    expect.stringContaining('still warn the office here'),
  ]);

  await comeBack(team);

  expect(await team.endings(yes, no, own)).toEqual(['pending', 'the office declined', 'pending']);
  expect(outcomeOf(await team.accept(ben, yes))).toBe('decided_in_wiw');
  expect(outcomeOf(await team.accept(ben, own))).toBe('done');
});

test("a request that was taken over is held to its shift's terms from then on", async () => {
  const team = await aTeam();
  const shift = await team.shift(10, undefined, { requires_openshift_approval: true });
  team.wiw.office.bid(shift.wiw_id!, team.ann.wiw_id!);
  await team.scanRequests();

  team.wiw.office.editShift(shift.wiw_id!, { end_time: +after(shift.ends_at, HOUR) });
  await leave(team);

  const [bid] = await team.listRequests();
  expect(bid).toMatchObject({ state: 'pending', adopted_at: expect.any(Date) });

  await team.as(team.admin, (tx, acting) =>
    editShift(tx, acting, shift, { ends_at: after(shift.ends_at, 2 * HOUR) }),
  );
  expect(await team.endings(bid)).toEqual(['a shift changed']);
});

test('a forced cutover takes over what an earlier release had only mirrored', async () => {
  const team = await aTeam();
  team.wiw.office.askTimeOff({ user_id: team.ann.wiw_id!, ...inDays(10) });
  await team.scanRequests();

  await team.write((tx) => tx.deleteFrom('requests').execute());
  team.wiw.isDown = true;
  await leave(team, true);

  expect(await team.listRequests()).toMatchObject([
    { kind: 'time_off', state: 'pending', adopted_at: expect.any(Date) },
  ]);
});

test('a drop that When I Work still has pending is taken over, after a reassignment was discarded', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann);
  const drop = team.wiw.office.drop(shift.wiw_id!, [team.ben.wiw_id!]);
  await team.scanRequests();

  accepted(await team.as(team.admin, (tx, acting) => assignShift(tx, acting, { id: shift.id }, team.cy.id)));
  team.wiw.faults.inject({ method: 'PUT', kind: 'forbidden' });
  await team.deliver();
  await team.discardParked();
  await leave(team);

  expect([await team.holders(shift), drop.status]).toEqual([['Ann'], 0]);
  expect((await team.listRequests()).map(({ state }) => state)).toContain('pending');
});

test('going back tells a colleague that their yes has to be given there', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann);
  team.wiw.office.drop(shift.wiw_id!, [team.ben.wiw_id!]);
  await leave(team);
  accepted(await team.accept(team.ben, (await team.listRequests())[0]));
  await team.readMail();

  await goBack(team.db, originOf(team), 'coexist');
  expect((await team.readMail())(team.ben)).toContain('This request has gone back to When I Work');
});

test('going back names a bid that expired here and is still pending there', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, undefined, { requires_openshift_approval: true });
  team.wiw.office.bid(shift.wiw_id!, team.ann.wiw_id!);
  await leave(team);
  accepted(
    await team.as(team.admin, (tx, acting) =>
      editShift(tx, acting, { id: shift.id }, { ends_at: after(shift.ends_at, HOUR) }),
    ),
  );
  expect(await team.endings((await team.listRequests())[0])).toEqual(['a shift changed']);

  const { stuck } = await previewReturn(team.db);
  await comeBack(team);
  expect(team.account.shifts[0]!.openshift_approval_request_id).not.toBe(0);
  expect(await team.db.selectFrom('wiw_openshift_approval_requests').select('status').execute()).toEqual([
    { status: 0 },
  ]);
  expect(stuck).toHaveLength(1);
});

test('a swap sent on going back is not left half done by one discard', async () => {
  const team = await aTeam();
  const shifts = [await team.shift(10, team.ann), await team.shift(12, team.ben)] as const;
  await leave(team);
  const swap = await team.swap(team.ann, ...shifts);
  await team.accept(team.ben, swap);
  accepted(await team.approve(swap));
  await goBack(team.db, originOf(team), 'coexist');
  team.wiw.faults.inject({ method: 'PUT', path: /^\/2\/shifts\/\d+$/, kind: 'forbidden', skip: 1 });
  await team.deliver();
  await team.discardParked();
  await team.deliver();

  expect([await team.holders(...shifts), await team.endings(swap)]).toEqual([
    ['Ann', 'Ben'],
    ['the handover was undone'],
  ]);
});

test('dates that a doctor changes after the cutover survive going back', async () => {
  const team = await aTeam();
  team.wiw.office.askTimeOff({ user_id: team.ann.wiw_id!, ...inDays(10) });
  await leave(team);

  const [adopted] = await team.listRequests();
  const days = { firstDay: inThreeWeeks, lastDay: inThreeWeeks };
  const revised = accepted(
    await team.as(team.ann, (tx, acting) => reviseTimeOff(tx, acting, team.ann, adopted!.id, days)),
  );

  accepted(await team.approve(revised));
  await comeBack(team);

  expect(team.account.requests).toMatchObject([
    { user_status: 1 },
    { user_status: 2, start_time: +revised.starts_at! },
  ]);
});

test('going back says whose removed availability will come back', async () => {
  const team = await aTeam();
  team.wiw.office.addAvailability({ user_id: team.ann.wiw_id!, ...inDays(10) });
  await leave(team);

  const entry = await team.db.selectFrom('availability').select('id').executeTakeFirstOrThrow();
  await team.as(team.ann, (tx, acting) => removeAvailability(tx, acting, team.ann, entry.id));

  expect((await previewReturn(team.db)).undone).toMatchObject([{ subject: "Ann Reyes's availability" }]);
});
