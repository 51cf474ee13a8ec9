import { describe, expect, test } from 'vitest';
import { addShift, addUser } from '@/demo/wiw/builders';
import { releaseShift } from '@/lib/shifts/release';
import { adjustEntry } from '@/lib/time-clock/office/adjust';
import { scanEntities, scanEntitiesOnSchedule } from '@/lib/wheniwork/scans/scan-entities';
import { scanOpen } from '@/lib/wheniwork/scans/scan-open';
import type { Company } from '@/tests/support/company';
import { aCompany } from '@/tests/support/fixtures';
import { checkerFor } from '@/tests/support/vendor-spec';
import { ASSIGN, inDays, requestsTo } from '@/tests/support/wiw';
import { actAs, inHours } from '@/tests/support/working-day';
import { aWorker } from '../push/worker';

const SPEC = process.env.WIW_SPEC ?? '';

/** The vendor describes these in prose only. */
const OUTSIDE_THE_SPEC = ['POST /login', 'POST /refresh', 'GET /2/login'];

/** `reaches` is a path that shows that the scenario did what it is here for. */
const SCENARIOS: { name: string; reaches: RegExp; play(company: Company): Promise<unknown> }[] = [
  { name: 'a full scan', reaches: /shifts$/, play: ({ scan }) => scan() },
  {
    name: 'a scan that misses one record of each kind',
    reaches: /sites\/\d+$/,
    async play({ account, scan }) {
      addUser(account);
      addShift(account);
      await scan();

      for (const list of [account.shifts, account.users, account.sites, account.positions, account.locations])
        list.pop();
      await scan();
    },
  },
  {
    name: 'a scan that looks into a doubtful notice',
    reaches: /history$/,
    async play({ account, scan }) {
      await scan();
      addShift(account, {
        user_id: addUser(account).id,
        notified_at: inDays(-0.5).start_time,
        updated_at: Date.now(),
      });
      await scan();
    },
  },
  {
    name: 'a take whose answer is lost',
    reaches: ASSIGN.path,
    async play({ account, scan, take, wiw }) {
      const [doctor, shift] = [addUser(account), addShift(account)];
      await scan();

      wiw.faults.inject({ ...ASSIGN, kind: 'lose-answer' });
      await take(doctor, shift);
    },
  },
  {
    name: 'a scan of the open shifts that misses one',
    reaches: /times$/,
    async play({ account, scan }) {
      addShift(account);
      await scan();

      account.shifts.pop();
      await scan(scanOpen);
    },
  },
  { name: 'a scan of the entities', reaches: /payrolls$/, play: ({ scan }) => scan(scanEntities) },
  {
    name: 'a scan of the times that changed',
    reaches: /times$/,
    play: ({ scan }) => scan(scanEntities).then(() => scan(scanEntitiesOnSchedule)),
  },
  {
    name: 'a release',
    reaches: /unassign$/,
    async play(company) {
      const { doctor, shift } = await aWorker(company, 100);

      await actAs(company, doctor, (tx, acting) => releaseShift(tx, acting, doctor, shift.id));
      await company.deliver();
    },
  },
  {
    name: 'a break that is taken, and then replaced',
    reaches: /shift-breaks\/\d+$/,
    async play(company) {
      const { clockIn, doctor, endBreak, lines, shift, startBreak } = await aWorker(company, -9);
      await clockIn(shift, inHours(-9));
      await startBreak(shift, inHours(-5));
      await endBreak(shift, inHours(-4));
      await company.deliver();

      const [{ entry } = {}] = await lines();
      const typed = { starts_at: inHours(-9), ends_at: inHours(-1), breakMinutes: 30 };
      await actAs(company, doctor, (tx, acting) => adjustEntry(tx, acting, entry!, typed, 'Shorter'));
      await company.deliver();
    },
  },
  { name: 'a day of late punches', reaches: /clockout$/, play: workADay },
  {
    name: 'a day whose punches are not taken',
    reaches: /times\/\d+$/,
    async play(company) {
      company.wiw.quirks.punchesForOthers = false;
      await workADay(company);
    },
  },
];

async function workADay(company: Company) {
  const { clockIn, clockOut, shift } = await aWorker(company, -3);

  await clockIn(shift, inHours(-3), { note: 'Side door' });
  await company.deliver();
  await clockOut(shift, inHours(-1), { note: 'All quiet' });
  await company.deliver();
}

describe.skipIf(!SPEC)("against the vendor's OpenAPI file", () => {
  test.each(SCENARIOS)('$name sends only what it describes', async ({ play, reaches }) => {
    const company = await aCompany();
    await play(company);

    const sent = company.wiw.requests.filter(
      ({ method, path }) => !OUTSIDE_THE_SPEC.includes(`${method} ${path}`),
    );

    expect(requestsTo(company, reaches)).not.toEqual([]);
    expect(sent.flatMap(checkerFor(SPEC))).toEqual([]);
  });

  const list = { method: 'GET', path: '/2/shifts', query: {}, body: undefined };
  const assign = { ...list, method: 'POST', path: '/2/shifts/7/assign' };

  test.each([
    ['an unknown path', { ...assign, path: '/2/shifts/7/take' }],
    ['a wrong method', { ...assign, method: 'PUT' }],
    ['an unknown parameter', { ...list, query: { drafts: 'true' } }],
    ['a parameter of the wrong type', { ...list, query: { unpublished: 'maybe' } }],
    ['a time with no offset', { ...list, query: { start: '2027-03-09T08:00:00' } }],
    ['a body where none belongs', { ...list, body: {} }],
    ['a field of the wrong type', { ...assign, body: { user_ids: '7' } }],
    ['a misspelt field', { ...assign, body: { user_ids: ['7'], userIds: ['7'] } }],
  ])('the check notices %s', (_, request) => {
    expect(checkerFor(SPEC)(request)).toHaveLength(1);
  });
});
