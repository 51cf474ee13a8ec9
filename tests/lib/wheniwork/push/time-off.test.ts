import { describe, expect, test } from 'vitest';
import { addTimeOff } from '@/demo/wiw/builders';
import { TIME_OFF_STATUS } from '@/demo/wiw/records';
import { declineRequest } from '@/lib/doctor-requests/answer/decline';
import { stampRequest } from '@/lib/doctor-requests/answer/lock-request';
import { withdrawRequest } from '@/lib/doctor-requests/ask/withdraw';
import { listParkedOutcomes } from '@/lib/doctor-requests/views/parked';
import { addDays } from '@/lib/time/days';
import { DAY } from '@/lib/time/spans';
import { startOfDay } from '@/lib/time/zones';
import { cancelTimeOff } from '@/lib/time-off/cancel';
import { accepted, outcomeOf } from '@/tests/support/office';
import { aTeam, type Team } from '@/tests/support/team';
import { inDays, QUIRK_SETS } from '@/tests/support/wiw';

const CREATE = { method: 'POST', path: '/2/requests' };
const DECIDE = { method: 'PUT', path: /^\/2\/requests\/\d+$/ };

const FIRST = addDays(new Date().toISOString().slice(0, 10), 10);
const DAYS = { firstDay: FIRST, lastDay: addDays(FIRST, 2) };
const [START, END] = [FIRST, addDays(FIRST, 3)].map((day) => +startOfDay(day, 'America/New_York')) as [
  number,
  number,
];

const listOurs = ({ db }: Team) => db.selectFrom('time_off').selectAll().execute();
const listTheirs = ({ account }: Team) =>
  account.requests.map(
    ({ user_status }) => Object.entries(TIME_OFF_STATUS).find(([, code]) => code === user_status)?.[0],
  );

async function settle(team: Team) {
  await team.deliver();
  await team.scanRequests();
  expect(await team.listPushes()).toEqual([]);
}

/** Pending in When I Work, and read from there. */
async function anImported(team: Team) {
  const theirs = team.wiw.office.askTimeOff({ user_id: team.ann.wiw_id!, ...inDays(10) });
  await team.scanRequests();

  return { theirs, request: (await team.listRequests()).at(-1)! };
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test('approved time off is made there with its type, and comes back as the same record', async () => {
    const team = await aTeam({ quirks });
    const type = {
      id: 70,
      name: 'Conference',
      built_in: false,
      enabled: true,
      allow_paid: true,
      allow_unpaid: false,
    };
    team.account.requesttypes.push({
      ...type,
      is_deleted: false,
      deleted_at: null,
      created_at: 0,
      updated_at: 0,
    });
    await team.scanRequests();

    const request = accepted(await team.askOff(team.ann, { ...DAYS, type: 'conference' }));
    await settle(team);
    expect(listTheirs(team)).toEqual([]);

    await team.approve(request);
    await settle(team);

    expect(team.account.requests).toMatchObject([
      { user_id: team.ann.wiw_id, start_time: START, end_time: END - 1000, type_id: 70, paid: true },
    ]);
    expect(listTheirs(team)).toEqual(['accepted']);
    expect(await listOurs(team)).toMatchObject([
      { request_id: request.id, wiw_id: team.account.requests[0]?.id },
    ]);
    expect(await team.listRequests()).toMatchObject([
      { closed_because: 'the office approved', ends_at: new Date(END) },
    ]);
    expect(await listOurs(team)).toMatchObject([{ ends_at: new Date(END) }]);
  });

  test.each(['lose-answer', 'apply-then-500', 'error-500'] as const)(
    'after %s and a scan, each side has it once',
    async (kind) => {
      const team = await aTeam({ quirks });
      await team.approve(await team.askOff(team.ann, DAYS));

      team.wiw.faults.inject({ ...CREATE, kind });
      await team.deliver();
      await team.scanRequests();
      await settle(team);

      expect(listTheirs(team)).toEqual(['accepted']);
      expect(await listOurs(team)).toHaveLength(1);
      expect((await team.listRequests()).filter(({ state }) => state === 'pending')).toEqual([]);
    },
  );

  test('called off after a lost answer, it does not stay there', async () => {
    const team = await aTeam({ quirks });
    await team.approve(await team.askOff(team.ann, DAYS));

    team.wiw.faults.inject({ ...CREATE, kind: 'lose-answer' });
    await team.deliver();

    const [period] = await listOurs(team);
    await team.as(team.ann, (tx, acting) => cancelTimeOff(tx, acting, period!.id, team.ann));
    await settle(team);

    expect(listTheirs(team)).toEqual(['cancelled']);
    expect(await listOurs(team)).toEqual([]);
  });

  test('a request made there is approved, declined or withdrawn here, and no scan undoes that on its way', async () => {
    const team = await aTeam({ quirks });
    const { admin, ann } = team;

    for (const day of [10, 20, 30]) team.wiw.office.askTimeOff({ user_id: ann.wiw_id!, ...inDays(day) });
    await team.scanRequests();
    const [first, second, third] = await team.listRequests();

    accepted(await team.approve(first));
    accepted(await team.as(admin, (tx, acting) => declineRequest(tx, acting, second!)));
    accepted(await team.as(ann, (tx, acting) => withdrawRequest(tx, acting, ann, third!.id)));

    const endings = ['the office approved', 'the office declined', 'the doctor withdrew'];
    await team.scanRequests();
    expect(await team.endings(first, second, third)).toEqual(endings);
    expect(await listOurs(team)).toHaveLength(1);

    await settle(team);
    expect(await team.endings(first, second, third)).toEqual(endings);
    expect(listTheirs(team)).toEqual(['accepted', 'denied', 'cancelled']);
  });
});

test('called off before it was sent, it is never made there', async () => {
  const team = await aTeam();
  await team.approve(await team.askOff(team.ann, DAYS));

  const [period] = await listOurs(team);
  await team.as(team.admin, (tx, acting) => cancelTimeOff(tx, acting, period!.id));
  await settle(team);

  expect(listTheirs(team)).toEqual([]);
});

test('time off that came in approved can be called off here', async () => {
  const team = await aTeam();
  addTimeOff(team.account, { user_id: team.ann.wiw_id!, ...inDays(10) });
  await team.scanRequests();

  const [period] = await listOurs(team);
  await team.as(team.admin, (tx, acting) => cancelTimeOff(tx, acting, period!.id));
  await team.scanRequests();
  expect(await listOurs(team)).toEqual([]);

  await settle(team);
  expect(listTheirs(team)).toEqual(['cancelled']);
});

test('time off of ours that is cancelled there goes here too, and the doctor is told', async () => {
  const team = await aTeam();
  const request = await team.approve(await team.askOff(team.ann, DAYS));
  await team.readMail();

  team.wiw.office.decideTimeOff(team.account.requests[0]!.id, 'cancelled');
  await team.scanRequests();

  expect(await listOurs(team)).toEqual([]);
  expect(await team.endings(request)).toEqual(['withdrawn in When I Work']);
  expect((await team.readMail())(team.ann)).toContain('Time off: withdrawn');
});

test.each(['false-success', 'forbidden'] as const)(
  'after %s it is parked, and if given up it still bars the doctor here',
  async (kind) => {
    const team = await aTeam();
    await team.approve(await team.askOff(team.ann, DAYS));

    team.wiw.faults.inject({ ...CREATE, kind });
    await team.deliver();
    expect(await listParkedOutcomes(team.db)).toMatchObject([{ request: { kind: 'time_off' } }]);

    await team.discardParked();
    await settle(team);
    expect(await listOurs(team)).toMatchObject([{ wiw_id: null }]);
  },
);

test('a decision that has no effect there is parked, and if given up the request is pending again', async () => {
  const team = await aTeam();
  const { request } = await anImported(team);

  await team.approve(request);
  team.wiw.faults.inject({ ...DECIDE, kind: 'no-effect' });
  await team.deliver();
  expect(await team.listPushes()).toMatchObject([
    { state: 'parked', error: expect.stringContaining('did not record') },
  ]);

  await team.discardParked();
  expect(await team.endings(request)).toEqual(['pending']);
  expect(await listOurs(team)).toEqual([]);
});

test('dates that were changed there are not approved, before the decision or after it', async () => {
  const team = await aTeam();
  const { theirs, request } = await anImported(team);
  const lengthen = () => team.wiw.office.editTimeOff(theirs.id, { end_time: theirs.end_time + 7 * DAY });

  const stamp = stampRequest({ request, doctor: team.ann, zone: 'UTC' });
  lengthen();
  expect(outcomeOf(await team.approve(request, { stamp }))).toBe('changed');

  accepted(await team.approve(request));
  lengthen();
  await team.deliver();

  expect(await team.listPushes()).toMatchObject([
    { error: 'Its dates were changed in When I Work meanwhile.' },
  ]);
  expect(listTheirs(team)).toEqual(['pending']);
});

test('a decision there is not overwritten by the opposite one from here', async () => {
  const team = await aTeam();
  const { theirs, request } = await anImported(team);

  await team.as(team.admin, (tx, acting) => declineRequest(tx, acting, request));
  team.wiw.office.decideTimeOff(theirs.id, 'accepted');
  await team.deliver();
  await team.discardParked();

  expect(listTheirs(team)).toEqual(['accepted']);
  expect(await team.endings(request)).toEqual(['approved in When I Work']);
  expect(await listOurs(team)).toMatchObject([{ request_id: request.id }]);
});

test('time off called off and granted again survives the late push of the calling-off', async () => {
  const team = await aTeam();
  accepted(await team.approve(await team.askOff(team.ann, DAYS)));
  await team.deliver();

  const [period] = await listOurs(team);
  await team.as(team.ann, (tx, acting) => cancelTimeOff(tx, acting, period!.id, team.ann));
  team.wiw.faults.inject({ ...DECIDE, kind: 'error-500' });
  const again = await team.askOff(team.ann, DAYS);
  accepted(await team.approve(again));

  await team.deliver();
  await team.deliver();
  await team.scanRequests();

  expect({
    pushes: await team.listPushes(),
    request: await team.endings(again),
    here: (await listOurs(team)).length,
    acceptedThere: team.account.requests.filter(({ user_status }) => user_status === 2).length,
  }).toEqual({ pushes: [], request: ['the office approved'], here: 1, acceptedThere: 1 });
});

test('a doctor who was told "approved" is told when that is taken back', async () => {
  const team = await aTeam();
  team.wiw.office.askTimeOff({ user_id: team.ann.wiw_id!, ...inDays(10) });
  await team.scanRequests();
  const [request] = await team.listRequests();

  accepted(await team.approve(request));
  team.wiw.faults.inject({ ...DECIDE, kind: 'no-effect' });
  expect((await team.readMail())(team.ann)).toContain('Time off: approved');
  await team.discardParked();
  expect(await listOurs(team)).toEqual([]);

  expect((await team.readMail())(team.ann)).toContain('The earlier answer no longer stands.');
});

test('approving time off sees a shift that was taken in When I Work since the last scan', async () => {
  const team = await aTeam();
  const shift = await team.shift(11);
  const request = await team.askOff(team.ann, { firstDay: addDays(FIRST, -1), lastDay: addDays(FIRST, 3) });
  team.wiw.office.take(shift.wiw_id!, team.ann.wiw_id!);

  expect(outcomeOf(await team.approve(request))).toBe('shifts_undecided');
});

test('given up after When I Work made it as pending, it is pending here too, and the doctor is told', async () => {
  const team = await aTeam({ quirks: { timeOffStartsPending: true } });
  const request = await team.approve(await team.askOff(team.ann, DAYS));
  team.wiw.faults.inject({ ...DECIDE, kind: 'forbidden' });
  await team.readMail();

  await team.discardParked();

  expect(await team.endings(request)).toEqual(['pending']);
  expect((await team.readMail())(team.ann)).toContain('The earlier answer no longer stands.');
});
