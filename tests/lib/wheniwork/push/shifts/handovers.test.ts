import { describe, expect, test } from 'vitest';
import { addTimeOff } from '@/demo/wiw/builders';
import { listParkedOutcomes } from '@/lib/doctor-requests/views/parked';
import { tidy } from '@/lib/jobs/tidy';
import { retryMessages } from '@/lib/outbox/resolve';
import { actorOf } from '@/lib/people/person';
import { assignShift } from '@/lib/shifts/assign';
import { getShift } from '@/lib/shifts/shift';
import { after, DAY } from '@/lib/time/spans';
import { discardAndWithdraw } from '@/lib/wheniwork/push/discard';
import { accepted, outcomeOf } from '@/tests/support/office';
import { aTeam, type Team } from '@/tests/support/team';
import { inDays, LIST_SHIFTS, QUIRK_SETS } from '@/tests/support/wiw';

const PUT = { method: 'PUT', path: /^\/2\/shifts\/\d+$/ };

/** Accepted, and waiting for the office. */
async function aSwap(team: Team, bensDay = 12) {
  const shifts = [await team.shift(10, team.ann), await team.shift(bensDay, team.ben)] as const;
  const swap = await team.swap(team.ann, ...shifts);
  accepted(await team.accept(team.ben, swap));

  return { swap, shifts };
}

async function expectSettled(team: Team, shifts: readonly { id: number }[], holders: string[]) {
  await team.deliver();
  await team.deliver();
  await team.scan();

  expect(await team.listPushes()).toEqual([]);
  expect(await team.holders(...shifts)).toEqual(holders);
  expect(await team.holdersThere(...shifts)).toEqual(holders);
  expect(team.account.shifts.map(({ published }) => published)).not.toContain(false);
}

describe.each(QUIRK_SETS)('When I Work %s', (_, quirks) => {
  test.each([12, 10.1])(
    'a swap of days 10 and %d goes through, with neither shift ever open',
    async (bensDay) => {
      const team = await aTeam({ quirks });
      const { swap, shifts } = await aSwap(team, bensDay);

      accepted(await team.approve(swap));
      await team.scan();
      expect(await team.holders(...shifts)).toEqual(['Ben', 'Ann']);

      await expectSettled(team, shifts, ['Ben', 'Ann']);
      expect(team.account.history.filter(({ user_id }) => user_id === 0)).toEqual([]);
      for (const { id } of shifts) expect((await getShift(team.db, id)).status).toBe('filled');
    },
  );

  test.each(['error-500', 'lose-answer', 'apply-then-500'] as const)(
    'after %s on its second half, a swap is finished',
    async (kind) => {
      const team = await aTeam({ quirks });
      const { swap, shifts } = await aSwap(team);

      await team.approve(swap);
      team.wiw.faults.inject({ ...PUT, kind, skip: 1 });
      await team.deliver();
      await team.scan();

      expect(await team.holders(...shifts)).toEqual(['Ben', 'Ann']);
      await expectSettled(team, shifts, ['Ben', 'Ann']);
    },
  );

  describe.each([12, 10.1])('when the second half of a swap of days 10 and %d is refused', (bensDay) => {
    async function aHalfSwap() {
      const team = await aTeam({ quirks });
      const { swap, shifts } = await aSwap(team, bensDay);

      await team.approve(swap);
      team.wiw.faults.inject({ ...PUT, kind: 'forbidden', skip: 1 });
      await team.readMail();

      expect(await team.holdersThere(...shifts)).toEqual(['Ben', 'Ben']);
      expect(await listParkedOutcomes(team.db)).toMatchObject([
        { isHalfDone: true, request: { kind: 'swap' } },
      ]);

      return { team, swap, shifts };
    }

    test('an admin can have it finished', async () => {
      const { team, shifts } = await aHalfSwap();

      await team.as(team.admin, (tx) => retryMessages(tx, actorOf(team.admin)));

      await expectSettled(team, shifts, ['Ben', 'Ann']);
    });

    test('or undone, and then both doctors are told', async () => {
      const { team, swap, shifts } = await aHalfSwap();

      const audits = await team.watchAudits();
      await team.discardParked();
      expect(await team.holders(...shifts)).toEqual(['Ann', 'Ben']);
      expect((await audits()).filter(({ new_values }) => Object(new_values).status === 'new')).toEqual([]);

      const mail = await team.readMail();
      await expectSettled(team, shifts, ['Ann', 'Ben']);

      expect(await team.endings(swap)).toEqual(['the handover was undone']);
      for (const doctor of [team.ann, team.ben])
        expect(mail(doctor)).toContain('has undone it. Check your schedule. Your shift is still yours.');
      for (const { id } of shifts) expect((await getShift(team.db, id)).status).toBe('filled');
    });
  });

  test('when the first half is refused, the second is not sent', async () => {
    const team = await aTeam({ quirks });
    const { swap, shifts } = await aSwap(team);

    await team.approve(swap);
    team.wiw.faults.inject({ ...PUT, kind: 'no-effect' });
    await team.deliver();

    expect(await team.holdersThere(...shifts)).toEqual(['Ann', 'Ben']);
    expect(await listParkedOutcomes(team.db)).toMatchObject([{ isHalfDone: false }]);

    await team.discardParked();
    await expectSettled(team, shifts, ['Ann', 'Ben']);
  });

  test('a first half whose answer was lost is sent back when the swap is given up', async () => {
    const team = await aTeam({ quirks });
    const { swap, shifts } = await aSwap(team);

    await team.approve(swap);
    team.wiw.faults.inject({ ...PUT, kind: 'lose-answer' });
    team.wiw.faults.inject({ method: 'GET', kind: 'error-500', skip: 1, times: 50 });
    await team.deliver();
    team.wiw.faults.clear();
    expect(await team.holdersThere(...shifts)).toEqual(['Ben', 'Ben']);

    const [, second] = await team.listPushes();
    await team.as(team.admin, (tx) => discardAndWithdraw(tx, 'coexist', actorOf(team.admin), second!.id));

    await expectSettled(team, shifts, ['Ann', 'Ben']);
  });

  test('a shift that went to a third person before the approval stays theirs', async () => {
    const team = await aTeam({ quirks });
    const { swap, shifts } = await aSwap(team);

    team.wiw.office.editShift(shifts[1].wiw_id!, { user_id: team.cy.wiw_id! });

    expect(outcomeOf(await team.approve(swap))).toBe('closed');
    expect(await team.endings(swap)).toEqual(['a shift was reassigned']);
    await expectSettled(team, shifts, ['Ann', 'Cy']);
  });

  test.each([12, 10.1])(
    'so does one of day %d that went to them between the approval and its push',
    async (bensDay) => {
      const team = await aTeam({ quirks });
      const { swap, shifts } = await aSwap(team, bensDay);

      await team.approve(swap);
      team.wiw.office.editShift(shifts[1].wiw_id!, { user_id: team.cy.wiw_id! });
      await team.deliver();

      expect(await listParkedOutcomes(team.db)).toHaveLength(1);
      await team.discardParked();
      await expectSettled(team, shifts, ['Ann', 'Cy']);
    },
  );
});

test('undoing a swap leaves alone a shift that the office has given to somebody else since', async () => {
  const team = await aTeam();
  const { swap, shifts } = await aSwap(team);

  await team.approve(swap);
  team.wiw.faults.inject({ ...PUT, kind: 'forbidden', skip: 1 });
  await team.deliver();

  accepted(await team.as(team.admin, (tx, acting) => assignShift(tx, acting, shifts[0], team.cy.id)));
  await team.deliver();
  await team.discardParked();

  await expectSettled(team, shifts, ['Cy', 'Ben']);
});

test('undoing a swap tells the office if it puts a doctor in two places', async () => {
  const team = await aTeam({ quirks: { writesCheckClashes: false } });
  const { swap } = await aSwap(team);

  await team.approve(swap);
  team.wiw.faults.inject({ ...PUT, kind: 'forbidden', skip: 1 });
  await team.deliver();

  await team.shift(10.1, team.ann);
  await team.discardParked();

  expect((await team.readMail())(team.admin)).toContain('A booking needs sorting out');
});

test('while When I Work cannot be read, a yes is kept for the office, and no shift moves', async () => {
  const team = await aTeam();
  const [first, second] = [await team.shift(10, team.ann), await team.shift(12, team.ann)];
  const offers = [await team.offer(team.ann, first), await team.offer(team.ann, second)];
  team.wiw.faults.inject({ ...LIST_SHIFTS, kind: 'error-500', times: 1000 });

  expect(outcomeOf(await team.accept(team.ben, offers[0]))).toBe('done');
  expect(outcomeOf(await team.approve(offers[0]))).toBe('wiw_unreachable');

  await team.needNoApproval();
  expect(outcomeOf(await team.accept(team.ben, offers[1]))).toBe('wiw_unreachable');

  expect(await team.holders(first, second)).toEqual(['Ann', 'Ann']);
  expect(await team.endings(...offers)).toEqual(['pending', 'pending']);
});

test('a colleague who lacks a tag in When I Work cannot take the shift over', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann, { tags: ['surgery'] });

  expect(outcomeOf(await team.accept(team.ben, await team.offer(team.ann, shift)))).toBe('not_eligible');
});

test('a yes given while When I Work was down does not get past its eligibility', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann, { tags: ['surgery'] });
  const offer = await team.offer(team.ann, shift);

  team.wiw.faults.inject({ ...LIST_SHIFTS, kind: 'error-500', times: 1000 });
  accepted(await team.accept(team.ben, offer));
  team.wiw.faults.clear();

  await team.approve(offer);
  await team.deliver();
  expect([await team.holders(shift), await team.holdersThere(shift)]).toEqual([['Ann'], ['Ann']]);
});

test('time off approved in When I Work after the yes stops the handover', async () => {
  const team = await aTeam();
  const shift = await team.shift(10, team.ann);
  const offer = await team.offer(team.ann, shift);
  accepted(await team.accept(team.ben, offer));

  addTimeOff(team.account, { user_id: team.ben.wiw_id!, ...inDays(10) });
  const outcome = outcomeOf(await team.approve(offer));
  await team.deliver();
  expect([outcome, await team.holders(shift), await team.holdersThere(shift)]).toEqual([
    expect.not.stringMatching('done'),
    ['Ann'],
    ['Ann'],
  ]);
});

test('a refused undo is shown in the inbox as half a swap', async () => {
  const team = await aTeam();
  const shifts = [await team.shift(10, team.ann), await team.shift(12, team.ben)] as const;
  const swap = await team.swap(team.ann, ...shifts);
  await team.accept(team.ben, swap);
  await team.approve(swap);
  team.wiw.faults.inject({ ...PUT, kind: 'forbidden', skip: 1, times: 2 });
  await team.deliver();
  await team.discardParked();
  await team.deliver();

  expect(await team.holdersThere(...shifts)).toEqual(['Ben', 'Ben']);
  expect(await listParkedOutcomes(team.db)).toHaveLength(1);
});

test('a half swap that was parked for 61 days is still undone whole', async () => {
  const team = await aTeam();
  const shifts = [await team.shift(90, team.ann), await team.shift(92, team.ben)] as const;
  const swap = await team.swap(team.ann, ...shifts);
  await team.accept(team.ben, swap);
  await team.approve(swap);
  team.wiw.faults.inject({ ...PUT, kind: 'forbidden', skip: 1 });
  await team.deliver();

  await tidy(team.db, after(new Date(), 61 * DAY));
  await team.discardParked();
  await team.deliver();
  expect(await team.holders(...shifts)).toEqual(['Ann', 'Ben']);
});

test('an overlapping swap that has gone through but for its last notice can be undone', async () => {
  const team = await aTeam({ quirks: { writesCheckClashes: true } });
  const { swap, shifts } = await aSwap(team, 10.1);

  await team.approve(swap);
  team.wiw.faults.inject({ method: 'POST', path: /notify/, kind: 'forbidden', skip: 1 });
  await team.deliver();
  expect(await team.holdersThere(...shifts)).toEqual(['Ben', 'Ann']);

  await team.discardParked();
  await expectSettled(team, shifts, ['Ann', 'Ben']);
});
