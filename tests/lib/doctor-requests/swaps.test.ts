import { describe, expect, test } from 'vitest';
import { addTimeOff } from '@/demo/wiw/builders';
import { listOwnRequests } from '@/lib/doctor-requests/views/own-requests';
import { listSwapChoices } from '@/lib/doctor-requests/views/swap-choices';
import { findDetails, shiftWords } from '@/lib/shifts/details';
import { editShift } from '@/lib/shifts/edit';
import { after, HOUR } from '@/lib/time/spans';
import { accepted, outcomeOf } from '@/tests/support/office';
import { aTeam } from '@/tests/support/team';
import { inDays } from '@/tests/support/wiw';

describe.each(['coexist', 'standalone'] as const)('in %s', (mode) => {
  test('both shifts move, and each doctor gets one letter about both', async () => {
    const team = await aTeam({ mode });
    const { ann, ben } = team;

    const [anns, bens] = [await team.shift(10, ann), await team.shift(12, ben)];
    await team.readMail();

    const swap = await team.swap(ann, anns, bens);
    expect((await team.readMail())(ben)).toMatch(/^Ann Reyes asks you to swap shifts/);

    accepted(await team.accept(ben, swap));
    expect(await team.holders(anns, bens)).toEqual(['Ann', 'Ben']);

    accepted(await team.approve(swap));
    const mail = await team.readMail();

    expect(await team.holders(anns, bens)).toEqual(['Ben', 'Ann']);
    expect(await team.holdersThere(anns, bens)).toEqual(mode === 'coexist' ? ['Ben', 'Ann'] : ['Ann', 'Ben']);
    expect(mail(ann)).toMatch(/^Swap with Ben Okafor: approved.*went to Ben Okafor.*You now work/s);
    expect(mail(ben)).toMatch(/^Swap with Ann Reyes: approved.*went to Ann Reyes.*You now work/s);

    const gained = shiftWords((await findDetails(team.db, bens.id))!);
    expect(mail(ann).split('\n')[0]).toContain(`You work ${gained}`);
    expect(mail(ann)).toContain(`You got: ${gained}`);
    expect(mail(ann)).not.toContain('Yours');
  });

  test('when the same shift is taken as an offer, the swap closes and its colleague is told', async () => {
    const team = await aTeam({ mode });
    const { ann, ben, cy } = team;

    const [anns, bens] = [await team.shift(10, ann), await team.shift(12, ben)];
    const [offer, swap] = [await team.offer(ann, anns), await team.swap(ann, anns, bens)];
    await team.readMail();

    await team.accept(cy, offer);
    await team.approve(offer);
    const mail = await team.readMail();

    expect(await team.endings(offer, swap)).toEqual(['the office approved', 'a shift was reassigned']);
    expect(mail(ben)).toContain('It is no longer open');
    expect(mail(ben)).not.toContain('Cy');
    expect(outcomeOf(await team.accept(ben, swap))).toBe('closed');
  });

  test('of a swap and an offer that are approved at once, one happens whole and the other not at all', async () => {
    const team = await aTeam({ mode });
    const { ann, ben, cy } = team;

    const [anns, bens] = [await team.shift(10, ann), await team.shift(12, ben)];
    const [swap, offer] = [await team.swap(ann, anns, bens), await team.offer(ben, bens)];
    await team.accept(ben, swap);
    await team.accept(cy, offer);

    const [ofSwap, ofOffer] = (await Promise.all([team.approve(swap), team.approve(offer)])).map(outcomeOf);

    expect([ofSwap, ofOffer].sort()).toEqual(['closed', 'done']);
    expect(await team.holders(anns, bens)).toEqual(ofSwap === 'done' ? ['Ben', 'Ann'] : ['Ann', 'Cy']);
  });
});

test('the choices are the shifts that both could work, counting what each gives up', async () => {
  const team = await aTeam();
  const { ann, ben, cy } = team;

  const anns = await team.shift(10, ann);
  await team.shift(13, ann);

  const overlapping = await team.shift(10.1, ben);
  const [whileBenIsBusy, whileAnnIsBusy] = [await team.shift(11, ben), await team.shift(13, cy)];
  const [free] = [await team.shift(12, cy), await team.shift(14), await team.shift(20, cy)];

  const choices = await listSwapChoices(team.db, ann, anns, { firstDay: anns.starts_on, now: new Date() });

  expect(choices.map(({ shift, colleague }) => [shift.id, colleague])).toEqual([
    [overlapping.id, 'Ben Okafor'],
    [free.id, 'Cy Lund'],
  ]);
  for (const barred of [whileBenIsBusy, whileAnnIsBusy, anns])
    expect(outcomeOf(await team.swap(ann, anns, barred))).toBe('cannot_swap');
});

test('a colleague is not told what bars the other doctor', async () => {
  const team = await aTeam({ quirks: { allowsEligibleList: false } });
  const { ann, ben } = team;

  const [anns, bens] = [await team.shift(10, ann), await team.shift(12, ben)];
  const swap = await team.swap(ann, anns, bens);

  addTimeOff(team.account, { user_id: ann.wiw_id!, ...inDays(12) });
  await team.scanRequests();

  const { toAnswer } = await listOwnRequests(team.db, await team.locum.acting(), ben);

  expect(toAnswer).toMatchObject([
    { bar: 'These two shifts cannot be swapped any more.', can: { accept: false } },
  ]);
  expect(outcomeOf(await team.accept(ben, swap))).toBe('cannot_swap');
});

test.each([0, 1])(
  'a change to the terms of shift %i closes it, since both doctors agreed to the old ones',
  async (which) => {
    const team = await aTeam();
    const shifts = [await team.shift(10, team.ann), await team.shift(12, team.ben)] as const;
    const swap = accepted(await team.swap(team.ann, ...shifts));

    const moved = shifts[which]!;
    await team.as(team.admin, (tx, acting) =>
      editShift(tx, acting, moved, { ends_at: after(moved.ends_at, HOUR) }),
    );

    expect(await team.endings(swap)).toEqual(['a shift changed']);
    expect(outcomeOf(await team.accept(team.ben, swap, swap.terms!))).toBe('changed');
  },
);

test('a change to its notes does not', async () => {
  const team = await aTeam();
  const [anns, bens] = [await team.shift(10, team.ann), await team.shift(12, team.ben)];
  const swap = await team.swap(team.ann, anns, bens);

  await team.as(team.admin, (tx, acting) => editShift(tx, acting, bens, { notes: 'Use the side door' }));

  expect(await team.endings(swap)).toEqual(['pending']);
});

test('a doctor who muted only request news still hears that a swap took their shift', async () => {
  const team = await aTeam();
  await team.write((tx) =>
    tx
      .updateTable('people')
      .set({ muted_mail: ['request-news'] })
      .where('id', '=', team.ann.id)
      .execute(),
  );
  const shifts = [await team.shift(10, team.ann), await team.shift(12, team.ben)] as const;
  const swap = await team.swap(team.ann, ...shifts);
  await team.accept(team.ben, swap);
  await team.readMail();
  accepted(await team.approve(swap));

  expect((await team.readMail())(team.ann)).toMatch(/not expected|cancelled|no longer/i);
});

test('a closed swap does not show where the office moves a shift that it has unpublished', async () => {
  const team = await aTeam();
  const [anns, bens] = [await team.shift(10, team.ann), await team.shift(12, team.ben)];
  await team.swap(team.ann, anns, bens);

  const shownAfter = async (change: object) => {
    team.wiw.office.editShift(bens.wiw_id!, change);
    await team.scan();

    return (await listOwnRequests(team.db, await team.locum.acting(), team.ann)).closed[0]?.gets?.id;
  };

  expect([await shownAfter({ published: false }), await shownAfter(inDays(19))]).toEqual([
    bens.id,
    undefined,
  ]);
});

test('the booking rules run again at the handover, for the doctor who proposed it too', async () => {
  const team = await aTeam({ mode: 'standalone' });
  const [anns, bens] = [await team.shift(10, team.ann), await team.shift(12, team.ben)];
  const swap = await team.swap(team.ann, anns, bens);
  await team.accept(team.ben, swap);

  await team.shift(12.1, team.ann);

  expect(await team.approve(swap)).toMatchObject({ refused: 'overlap' });
  expect(await team.holders(anns, bens)).toEqual(['Ann', 'Ben']);
});
