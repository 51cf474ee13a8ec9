import { describe, expect, test, vi } from 'vitest';
import { declineRequest, withdrawAsOffice } from '@/lib/doctor-requests/answer/decline';
import { stampRequest } from '@/lib/doctor-requests/answer/lock-request';
import { turnDownRequest } from '@/lib/doctor-requests/answer/turn-down';
import { withdrawRequest } from '@/lib/doctor-requests/ask/withdraw';
import { sweepRequests } from '@/lib/doctor-requests/close/expire';
import { findRequestDetails } from '@/lib/doctor-requests/details';
import { listOwnRequests } from '@/lib/doctor-requests/views/own-requests';
import { summarizeRequests } from '@/lib/doctor-requests/views/summary';
import { readRequestsVersion } from '@/lib/doctor-requests/views/version';
import type { Person } from '@/lib/people/person';
import { setException } from '@/lib/rollout/set-reach';
import { assignShift } from '@/lib/shifts/assign';
import { cancelShift } from '@/lib/shifts/cancel';
import { editShift } from '@/lib/shifts/edit';
import { findWayBack, releaseShift } from '@/lib/shifts/release';
import { getShift, termsOf } from '@/lib/shifts/shift';
import { NO_FILTERS } from '@/lib/shifts/shopping/filters';
import { listDays } from '@/lib/shifts/shopping/list-days';
import { listOffers } from '@/lib/shifts/shopping/list-offers';
import { unpublishShift } from '@/lib/shifts/unpublish';
import { after, HOUR } from '@/lib/time/spans';
import type { Locum } from '@/lib/wiring';
import { subscribe } from '@/tests/lib/calendar/feed';
import { accepted, outcomeOf } from '@/tests/support/office';
import { auditsOf } from '@/tests/support/records';
import { aTeam, type Team } from '@/tests/support/team';

let served: Locum;
vi.mock('@/app/_server/locum', () => ({ locum: () => served }));

const shopFor = async ({ db }: Team, doctor: Person, hasRequests = true) =>
  (await listOffers(db, { doctor, filters: NO_FILTERS, now: new Date(), hasRequests })).offers;

describe.each(['coexist', 'standalone'] as const)('in %s', (mode) => {
  test("an offered shift stays the doctor's until the office approves, and then mail and feeds follow", async () => {
    const team = await aTeam({ mode });
    const { ann, ben, db } = team;
    served = team.locum;

    const shift = await team.shift(10, ann);
    const [annsFeed, bensFeed] = [await subscribe(team, ann), await subscribe(team, ben)];
    await team.readMail();

    const offer = await team.offer(ann, shift);
    expect(await shopFor(team, ben)).toMatchObject([{ id: shift.id, offeredBy: 'Ann Reyes' }]);
    expect(await shopFor(team, ann)).toEqual([]);
    expect(await shopFor(team, ben, false)).toEqual([]);
    expect(outcomeOf(await team.approve(offer))).toBe('not_accepted');

    accepted(await team.accept(ben, offer));
    expect(await team.holders(shift)).toEqual(['Ann']);
    expect(await shopFor(team, team.cy)).toEqual([]);
    expect(await team.listPushes()).toEqual([]);
    expect((await team.readMail())(ann)).toContain(
      'Ben Okafor said yes. The shift is yours until the office approves.',
    );

    accepted(await team.approve(offer, { answer: ' Thanks, both. ' }));
    const mail = await team.readMail();

    expect(await getShift(db, shift.id)).toMatchObject({ doctor_id: ben.id, status: 'filled' });
    expect(await team.holdersThere(shift)).toEqual([mode === 'coexist' ? 'Ben' : 'Ann']);
    expect(mail(ann)).toContain('Your shift went to Ben Okafor, and you are not expected there.');
    expect(mail(ann)).not.toContain('cancelled');
    expect(mail(ben)).toMatch(/^Offer from Ann Reyes: approved.*You now work.*Thanks, both\./s);

    expect((await annsFeed.events()).filter(({ status }) => status !== 'CANCELLED')).toEqual([]);
    expect(await bensFeed.events()).toHaveLength(1);
    expect((await auditsOf(db, 'requests')).map((row) => row.actor_name)).toEqual([
      ann.name,
      ben.name,
      team.admin.name,
    ]);
  });

  test('with no approval needed, of two colleagues who accept at once one gets it', async () => {
    const team = await aTeam({ mode });
    await team.needNoApproval();

    const shift = await team.shift(10, team.ann);
    const offer = await team.offer(team.ann, shift);

    const results = await Promise.all([team.accept(team.ben, offer), team.accept(team.cy, offer)]);
    const winner = results.findIndex((result) => outcomeOf(result) === 'done');

    expect(results.filter((result) => outcomeOf(result) === 'done')).toHaveLength(1);
    expect(results.map(outcomeOf)).not.toContain('changed');
    expect(await team.holders(shift)).toEqual([['Ben', 'Cy'][winner]]);
    expect((await getShift(team.db, shift.id)).status).toBe('filled');
  });
});

test('a shift can be offered inside the release notice, and whoever takes it over cannot undo that', async () => {
  const team = await aTeam();
  await team.needNoApproval();
  const shift = await team.shift(0.2, team.ann);

  expect(
    outcomeOf(await team.as(team.ann, (tx, acting) => releaseShift(tx, acting, team.ann, shift.id))),
  ).toBe('too_late');
  accepted(await team.accept(team.ben, await team.offer(team.ann, shift)));

  expect(await findWayBack(team.db, await getShift(team.db, shift.id), new Date())).toBeUndefined();
});

test('a shift that is by request needs the office, whatever the setting', async () => {
  const team = await aTeam();
  await team.needNoApproval();
  const shift = await team.shift(10, team.ann, { requires_openshift_approval: true });

  expect(await team.accept(team.ben, await team.offer(team.ann, shift))).toMatchObject({ state: 'pending' });
  expect(await team.holders(shift)).toEqual(['Ann']);
});

test("colleagues' shifts take their place among the open ones, page after page", async () => {
  const team = await aTeam();
  const { ann, ben, db } = team;

  const held = [await team.shift(3.5, ann), await team.shift(14.5, ann)];
  for (let day = 1; day < 16; day += 1)
    team.wiw.office.createShift({
      start_time: +after(held[0]!.starts_at, (day * 24 - 84) * HOUR),
      end_time: +after(held[0]!.starts_at, (day * 24 - 80) * HOUR),
    });
  await team.scan();
  for (const shift of held) await team.offer(ann, shift);

  const shopper = { doctor: ben, filters: NO_FILTERS, now: new Date(), hasRequests: true };
  const first = await listOffers(db, shopper);
  const [day, startsAt, id] = first.next!.split('_');
  const second = await listOffers(db, shopper, {
    day: day!,
    startsAt: new Date(Number(startsAt)),
    id: Number(id),
  });
  const all = [...first.offers, ...second.offers];

  expect(all.flatMap(({ offeredBy }, index) => (offeredBy ? index : []))).toEqual([3, 15]);
  expect(new Set(all.map((offer) => offer.id)).size).toBe(17);
  expect((await listDays(db, shopper, all[0]!.day)).total).toBe(17);
});

test('an offer to chosen colleagues is theirs alone, and the last no closes it', async () => {
  const team = await aTeam();
  const { ann, ben, cy, db } = team;
  const acting = await team.locum.acting();

  const shift = await team.shift(10, ann);
  const offer = accepted(await team.offer(ann, shift, [ben]));

  expect(await shopFor(team, cy)).toEqual([]);
  expect(outcomeOf(await team.accept(cy, offer))).toBe('gone');
  expect([await summarizeRequests(db, acting, ben), await summarizeRequests(db, acting, cy)]).toEqual([
    { toAnswer: 1, version: await readRequestsVersion(db, ben.id) },
    { toAnswer: 0, version: await readRequestsVersion(db, cy.id) },
  ]);
  expect((await team.readMail())(ben)).toContain('Ann Reyes offers you a shift');

  await team.as(ben, (tx, acting) => turnDownRequest(tx, acting, ben, offer.id));

  expect(await team.endings(offer)).toEqual(['the colleagues declined']);
  expect((await team.readMail())(ann)).toContain('The answer was no. Your shift is still yours.');
});

test('a colleague who was asked and not chosen learns neither who was nor what the office wrote', async () => {
  const team = await aTeam();
  const { ann, ben, cy, db } = team;

  const offer = accepted(await team.offer(ann, await team.shift(10, ann), [ben, cy]));
  await team.readMail();
  await team.accept(ben, offer);
  await team.as(team.admin, (tx, acting) => declineRequest(tx, acting, offer, 'Ben is on probation'));

  const seen =
    JSON.stringify(await listOwnRequests(db, await team.locum.acting(), cy)) + (await team.readMail())(cy);
  expect(seen).not.toMatch(/Ben|probation/);
});

test('only a colleague who could work it and answer can be chosen', async () => {
  const team = await aTeam();
  const { ann, ben, cy } = team;

  const shift = await team.shift(10, ann);
  await team.shift(10, ben);
  await team.write((tx) => setException(tx, 'requests', cy.id, false));

  const tries = [[ben], [cy], [ann], [team.admin], []].map((to) => team.offer(ann, shift, to));

  expect((await Promise.all(tries)).map(outcomeOf)).toEqual([
    ...Array(4).fill('colleague_barred'),
    'nobody_chosen',
  ]);
  expect(outcomeOf(await team.offer(ben, shift))).toBe('not_yours');
});

test('a second tap makes no second offer, acceptance or handover', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann);

  const [offer, again] = await Promise.all([team.offer(team.ann, shift), team.offer(team.ann, shift)]);
  expect(again).toEqual(offer);

  const accepts = await Promise.all([team.accept(team.ben, offer), team.accept(team.ben, offer)]);
  const approvals = await Promise.all([team.approve(offer), team.approve(offer)]);

  expect(accepts.map(outcomeOf)).toEqual(['done', 'done']);
  expect(approvals.map(outcomeOf).sort()).toEqual(['closed', 'done']);
  expect(await team.listPushes()).toHaveLength(1);
});

describe('when the shift is moved', () => {
  const move = (team: Team, shift: { id: number; ends_at: Date }) =>
    team.as(team.admin, (tx, acting) =>
      editShift(tx, acting, shift, { ends_at: after(shift.ends_at, HOUR) }),
    );

  test('the old times are refused as changed, and the new ones can be accepted', async () => {
    const team = await aTeam();
    const shift = await team.shift(10, team.ann);
    const offer = await team.offer(team.ann, shift);
    await move(team, shift);

    expect(outcomeOf(await team.accept(team.ben, offer, termsOf(shift)))).toBe('changed');
    expect(outcomeOf(await team.accept(team.ben, offer))).toBe('done');
  });

  test('in When I Work, with no scan since, they are refused too', async () => {
    const team = await aTeam();
    const shift = await team.shift(10, team.ann);
    const offer = await team.offer(team.ann, shift);
    team.wiw.office.editShift(shift.wiw_id!, { end_time: +after(shift.ends_at, HOUR) });

    expect(outcomeOf(await team.accept(team.ben, offer, termsOf(shift)))).toBe('changed');
  });

  test('a yes that was given no longer stands, and the colleague is told', async () => {
    const team = await aTeam();
    const shift = await team.shift(10, team.ann);
    const offer = await team.offer(team.ann, shift);
    await team.accept(team.ben, offer);
    await team.readMail();

    await move(team, shift);

    expect(outcomeOf(await team.approve(offer))).toBe('not_accepted');
    expect((await team.readMail())(team.ben)).toMatch(
      new RegExp(`your yes no longer stands.*/shifts/${shift.id}`, 's'),
    );
    expect(await shopFor(team, team.cy)).toHaveLength(1);
  });
});

test('the office does not approve one colleague in the belief that it is another', async () => {
  const team = await aTeam();
  const { ann, ben, cy, db } = team;

  const offer = accepted(await team.offer(ann, await team.shift(10, ann)));
  await team.accept(ben, offer);
  const stamp = stampRequest((await findRequestDetails(db, offer.id))!);

  await team.as(ben, (tx, acting) => turnDownRequest(tx, acting, ben, offer.id));
  await team.accept(cy, offer);

  expect(outcomeOf(await team.approve(offer, { stamp }))).toBe('changed');
});

test('a colleague who has booked those hours since does not get it, and it is on offer again', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann);
  const offer = await team.offer(team.ann, shift);
  await team.accept(team.ben, offer);

  // Locum has not seen this one yet.
  team.wiw.office.createShift({
    start_time: +shift.starts_at,
    end_time: +shift.ends_at,
    user_id: team.ben.wiw_id!,
  });

  expect(outcomeOf(await team.approve(offer))).toBe('not_accepted');
  expect(await shopFor(team, team.cy)).toHaveLength(1);
  expect(await team.holders(shift)).toEqual(['Ann']);
});

test.each([
  [
    'cancelled',
    'a shift was cancelled',
    'called off',
    (team: Team, shift: { id: number }) =>
      team.as(team.admin, (tx, acting) => cancelShift(tx, acting, shift, '')),
  ],
  [
    'unpublished',
    'a shift was cancelled',
    'called off',
    (team: Team, shift: { id: number }) =>
      team.as(team.admin, (tx, acting) => unpublishShift(tx, acting, shift)),
  ],
  [
    'reassigned',
    'a shift was reassigned',
    'changed hands',
    (team: Team, shift: { id: number }) =>
      team.as(team.admin, (tx, acting) => assignShift(tx, acting, shift, team.cy.id)),
  ],
  [
    'begun',
    'a shift began',
    'a shift began',
    (team: Team, shift: { starts_at: Date }) => sweepRequests(team.db, shift.starts_at),
  ],
] as const)('when its shift is %s it closes, and both doctors are told', async (_, ending, words, happen) => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann);
  const offer = await team.offer(team.ann, shift);
  await team.accept(team.ben, offer);
  await team.readMail();

  await happen(team, shift);
  const mail = await team.readMail();

  expect(await team.endings(offer)).toEqual([ending]);
  expect([mail(team.ann), mail(team.ben)]).toEqual(Array(2).fill(expect.stringContaining(words)));
  expect(outcomeOf(await team.approve(offer))).toBe('closed');
});

test('when the colleague who accepted leaves, the shift is on offer again', async () => {
  const team = await aTeam();
  const offer = await team.offer(team.ann, await team.shift(10, team.ann));
  await team.accept(team.ben, offer);

  team.wiw.office.deactivateUser(team.ben.wiw_id!);
  await team.scanRequests();
  expect(outcomeOf(await team.approve(offer))).toBe('not_a_doctor');

  await sweepRequests(team.db, new Date());
  expect(await shopFor(team, team.cy)).toHaveLength(1);
});

test('its doctor or the office can withdraw it, and a colleague who had not heard of it hears nothing', async () => {
  const team = await aTeam();
  const { ann, ben } = team;

  const shift = await team.shift(10, ann);
  const first = accepted(await team.offer(ann, shift, [ben]));

  expect(outcomeOf(await team.as(ben, (tx, acting) => withdrawRequest(tx, acting, ben, first.id)))).toBe(
    'gone',
  );
  await team.as(ann, (tx, acting) => withdrawRequest(tx, acting, ann, first.id));
  expect((await team.readMail())(ben)).toBe('');

  const second = accepted(await team.offer(ann, shift));
  await team.as(team.admin, (tx, acting) => withdrawAsOffice(tx, acting, second));

  expect(await team.endings(first, second)).toEqual(['the doctor withdrew', 'the office withdrew']);
  expect((await team.readMail())(ann)).toContain('The office withdrew it. Your shift is still yours.');
});

test('the office is mailed once about a request that is near, and not about the others', async () => {
  const team = await aTeam();
  const [near, far] = [await team.shift(1, team.ann), await team.shift(10, team.ann)];
  for (const shift of [near, far]) await team.accept(team.ben, await team.offer(team.ann, shift));

  expect((await team.readMail())(team.admin)).toMatch(/^A request cannot wait: Offer, Ann Reyes/);

  await sweepRequests(team.db, new Date());
  expect((await team.readMail())(team.admin)).toBe('');

  await sweepRequests(team.db, after(far.starts_at, -48 * HOUR));
  expect((await team.readMail())(team.admin)).toMatch(/^A request cannot wait/);
});

test('in mirror nothing can be asked', async () => {
  const team = await aTeam({ mode: 'mirror' });

  expect(outcomeOf(await team.offer(team.ann, await team.shift(10, team.ann)))).toBe('read_only');
});

test('a chosen colleague who was mailed hears that the offer has gone', async () => {
  const team = await aTeam();
  const offer = await team.offer(team.ann, await team.shift(10, team.ann), [team.ben, team.cy]);
  expect((await team.readMail())(team.cy)).toContain('offers you a shift');
  await team.accept(team.ben, offer);
  accepted(await team.approve(offer));

  expect((await team.readMail())(team.cy)).toContain('It is no longer open');
});

test('the booking rules run again at the handover', async () => {
  const team = await aTeam({ mode: 'standalone' });
  const offer = await team.offer(team.ann, await team.shift(10, team.ann));
  await team.accept(team.ben, offer);

  await team.write((tx) =>
    tx.updateTable('people').set({ position_ids: [] }).where('id', '=', team.ben.id).execute(),
  );

  expect(await team.approve(offer)).toMatchObject({
    message: "Ben Okafor does not hold this shift's position.",
  });
});
