import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { addTimeOff } from '@/demo/wiw/builders';
import { declineRequest } from '@/lib/doctor-requests/answer/decline';
import { withdrawRequest } from '@/lib/doctor-requests/ask/withdraw';
import { loadInbox } from '@/lib/doctor-requests/views/inbox';
import { listOwnRequests } from '@/lib/doctor-requests/views/own-requests';
import { timeOffWords } from '@/lib/shifts/booking/wording';
import { addDays } from '@/lib/time/days';
import { HOUR } from '@/lib/time/spans';
import { dateWords } from '@/lib/time/words';
import { startOfDay } from '@/lib/time/zones';
import { listTimeOff } from '@/lib/time-off/list-time-off';
import { catchUpRequests } from '@/lib/wheniwork/listeners/catch-up-requests';
import { accepted, outcomeOf } from '@/tests/support/office';
import { aTeam, type Team } from '@/tests/support/team';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';
import { rollOut } from '@/tests/support/working-day';

const BY_REQUEST = { requires_openshift_approval: true };

const inboxOf = async ({ db, locum }: Team) => (await loadInbox(db, await locum.acting())).rows;

/** One of each kind, made in When I Work. */
async function askThere(team: Team) {
  const { office } = team.wiw;
  const { ann, ben, cy } = team;

  const [open, anns, bens, cys] = [
    await team.shift(8, undefined, BY_REQUEST),
    await team.shift(10, ann),
    await team.shift(12, ben),
    await team.shift(14, cy),
  ];

  office.bid(open.wiw_id!, ann.wiw_id!);

  return {
    shifts: { open, anns, bens, cys },
    drop: office.drop(cys.wiw_id!, [ben.wiw_id!]),
    swap: office.proposeSwap(anns.wiw_id!, [bens.wiw_id!, cys.wiw_id!]),
    timeOff: office.askTimeOff({ user_id: ben.wiw_id!, ...inDays(20) }),
  };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('its pending requests stand in the same lists, once, and its swaps say to decide them there', async () => {
    const team = await aTeam({ quirks });
    await askThere(team);
    await team.scanRequests();

    const rows = await inboxOf(team);
    expect(
      rows.map(({ request, doctor, colleague, waitsFor }) => [
        request.kind,
        doctor.name,
        colleague?.name,
        waitsFor,
      ]),
    ).toEqual([
      ['bid', 'Ann Reyes', undefined, 'office'],
      ['swap', 'Ann Reyes', 'Ben Okafor', 'elsewhere'],
      ['swap', 'Ann Reyes', 'Cy Lund', 'elsewhere'],
      ['offer', 'Cy Lund', undefined, 'elsewhere'],
      ['time_off', 'Ben Okafor', undefined, 'office'],
    ]);

    const { toAnswer } = await listOwnRequests(team.db, await team.locum.acting(), team.ben);
    expect(toAnswer).toMatchObject(
      Array(2).fill({ isElsewhere: true, can: { accept: false, turnDown: false } }),
    );

    const swap = rows[1]!.request;
    expect(outcomeOf(await team.accept(team.ben, swap))).toBe('decided_in_wiw');
    expect(outcomeOf(await team.approve(swap))).toBe('decided_in_wiw');

    const audits = await team.watchAudits();
    await team.scanRequests();
    expect(await audits()).toEqual([]);
  });

  test('a bid made there is approved here, by its documented call', async () => {
    const team = await aTeam({ quirks });
    const { shifts } = await askThere(team);
    await team.scanRequests();

    const bid = (await inboxOf(team))[0]!.request;
    accepted(await team.approve(bid));
    await team.scanRequests();
    await team.deliver();
    await team.scanRequests();

    expect(await team.holdersThere(shifts.open)).toEqual(['Ann']);
    expect(team.account.openshiftapprovalrequests).toMatchObject([{ status: 1 }]);
    expect((await team.listRequests()).filter(({ kind }) => kind === 'bid')).toMatchObject([
      { state: 'approved' },
    ]);
  });
});

test.each(['requests', 'shifts'])(
  'what is decided there closes here as it ended, when its %s are read first',
  async (first) => {
    const team = await aTeam();
    const { shifts, swap, timeOff } = await askThere(team);
    await team.scanRequests();
    const requests = (await inboxOf(team)).map(({ request }) => request);

    team.wiw.office.take(shifts.open.wiw_id!, team.ann.wiw_id!);
    team.wiw.office.completeSwap(swap.id, shifts.cys.wiw_id!);
    team.wiw.office.decideTimeOff(timeOff.id, 'denied');

    if (first === 'shifts') await team.scan();
    await team.scanRequests();
    await team.scan();

    expect(await team.endings(...requests)).toEqual([
      'the doctor got the shift',
      'a shift was reassigned',
      'approved in When I Work',
      expect.stringMatching(/reassigned|withdrawn/),
      'declined in When I Work',
    ]);
    expect(await team.holders(shifts.anns, shifts.cys)).toEqual(['Cy', 'Ann']);
    expect((await team.readMail())(team.cy)).toMatch(/This shift is yours/);
  },
);

test('a bid that was withdrawn there since the last scan is not approved, and comes back if it is made again', async () => {
  const team = await aTeam();
  const { shifts } = await askThere(team);
  await team.scanRequests();
  const bid = (await inboxOf(team))[0]!.request;

  expect(
    outcomeOf(await team.as(team.ann, (tx, acting) => withdrawRequest(tx, acting, team.ann, bid.id))),
  ).toBe('decided_in_wiw');
  team.wiw.office.withdrawBid(shifts.open.wiw_id!, team.ann.wiw_id!);

  expect(outcomeOf(await team.approve(bid))).toBe('closed');
  expect(await team.holders(shifts.open)).toEqual(['nobody']);

  team.wiw.office.bid(shifts.open.wiw_id!, team.ann.wiw_id!);
  await team.scanRequests();
  expect((await inboxOf(team))[0]?.request).toMatchObject({ kind: 'bid', state: 'pending' });
});

test('a bid that is declined here stays declined, although When I Work still lists it', async () => {
  const team = await aTeam();
  const { shifts } = await askThere(team);
  await team.scanRequests();

  const bid = (await inboxOf(team))[0]!.request;
  await team.as(team.admin, (tx, acting) => declineRequest(tx, acting, bid));

  team.wiw.office.bid(shifts.open.wiw_id!, team.ben.wiw_id!);
  await team.scanRequests();

  expect((await inboxOf(team)).filter(({ request }) => request.kind === 'bid')).toMatchObject([
    { doctor: { id: team.ben.id } },
  ]);
});

test('a doctor who bids in both apps has one bid', async () => {
  const team = await aTeam();
  const { shifts } = await askThere(team);

  await team.bid(team.ann, shifts.open);
  await team.scanRequests();

  expect((await team.listRequests()).filter(({ kind }) => kind === 'bid')).toHaveLength(1);
});

test('a bid made there outlives a change to its shift, and the office is warned of that', async () => {
  const team = await aTeam();
  const { shifts } = await askThere(team);
  await team.scanRequests();

  team.wiw.office.editShift(shifts.open.wiw_id!, { end_time: +shifts.open.ends_at + HOUR });
  await team.scan();

  expect((await inboxOf(team))[0]).toMatchObject({ request: { kind: 'bid' }, hasShiftChanged: true });
});

test('a request that was read before its shift comes in with the next scan', async () => {
  const team = await aTeam();
  const row = team.wiw.office.createShift({ ...inDays(10), ...BY_REQUEST });
  team.wiw.office.bid(row.id, team.ann.wiw_id!);

  await team.scanRequests();
  await team.scan();
  await team.scanRequests();

  expect(await inboxOf(team)).toHaveLength(1);
});

test('doctors who do not have requests yet get no mail about those that they made there', async () => {
  const team = await aTeam();
  await rollOut(team, 'requests', 'admins');

  const { timeOff, drop } = await askThere(team);
  await team.scanRequests();
  await team.readMail();

  team.wiw.office.decideTimeOff(timeOff.id, 'accepted');
  team.wiw.office.cancelSwap(drop.id);
  await team.scanRequests();
  await team.deliver();

  expect(team.mailbox.mail).toEqual([]);
});

test("a doctor's whole days off read as whole days, on that doctor's clock", async () => {
  const team = await aTeam();
  const zone = 'America/Denver';
  const day = addDays(new Date().toISOString().slice(0, 10), 10);

  team.wiw.office.editUser(team.ann.wiw_id!, { timezone_name: zone });
  addTimeOff(team.account, {
    user_id: team.ann.wiw_id!,
    start_time: +startOfDay(day, zone),
    end_time: +startOfDay(addDays(day, 1), zone) - 1000,
  });
  await team.scanRequests();

  expect((await listTimeOff(team.db, team.ann.id, new Date())).map(timeOffWords)).toEqual([dateWords(day)]);
});

test('a bid made in both apps stays declined', async () => {
  const team = await aTeam();
  const shift = await team.shift(8, undefined, BY_REQUEST);
  const bid = accepted(await team.bid(team.ann, shift));
  team.wiw.office.bid(shift.wiw_id!, team.ann.wiw_id!);
  await team.scanRequests();

  accepted(await team.as(team.admin, (tx, acting) => declineRequest(tx, acting, bid)));
  await team.scanRequests();

  expect((await team.listRequests()).map(({ state }) => state)).toEqual(['declined']);
});

test('a bid that was settled there closes here, although its shift is open again by the time that it is read', async () => {
  const team = await aTeam();
  await askThere(team);
  await team.scanRequests();
  const bid = (await inboxOf(team))[0]!.request;

  Object.assign(team.account.openshiftapprovalrequests[0]!, { status: 1, updated_at: Date.now() - HOUR });
  await team.scanRequests();

  expect(await team.endings(bid)).toEqual(['withdrawn in When I Work']);
});

test("a decision on time off does not deadlock with any step of the scan's catching up", async () => {
  const team = await aTeam();
  const shift = await team.shift(8, undefined, BY_REQUEST);

  for (const day of [20, 22, 24, 26])
    team.wiw.office.askTimeOff({ user_id: team.ann.wiw_id!, ...inDays(day) });
  await team.scanRequests();

  const timeOff = await team.listRequests();
  accepted(await team.bid(team.ann, shift));

  const waiting = sql`select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  const decisions: Promise<unknown>[] = [];

  await catchUpRequests((work) =>
    team.write(async (tx) => {
      await work(tx);

      // The step keeps its locks until a decision has either run into them or got past.
      const request = timeOff[decisions.length]!;
      let isDone = false;

      decisions.push(
        team
          .as(team.admin, (other, acting) => declineRequest(other, acting, request))
          .finally(() => {
            isDone = true;
          }),
      );
      await expect.poll(async () => isDone || (await waiting.execute(team.db)).rows.length > 0).toBe(true);
    }),
  );

  expect((await Promise.all(decisions)).map(outcomeOf)).toEqual(Array(4).fill('done'));
});
