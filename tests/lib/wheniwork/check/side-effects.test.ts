import { expect, test } from 'vitest';
import type { Shift } from '@/demo/wiw/records';
import type { WriteKind } from '@/lib/wheniwork/api/writes';
import { aBareAccount } from './account';

interface Case {
  kind: WriteKind;
  does: string;
  to(shift: Shift): unknown;
  row: string;
  verdict: 'note' | 'fail';
  seen: string;
}

const dropOffer = (shift: Shift) => Object.assign(shift, { linked_users: null });

const CASES: Case[] = [
  {
    kind: 'update shift',
    does: 'drops the chosen users',
    to: dropOffer,
    row: 'a color and a series',
    verdict: 'fail',
    seen: 'who may take it',
  },
  {
    kind: 'update shift',
    does: 'drops the paid break',
    to: (shift) => Object.assign(shift, { breaks: shift.breaks?.filter(({ paid }) => !paid) }),
    row: 'a color and a series',
    verdict: 'fail',
    seen: 'its breaks',
  },
  {
    kind: 'update shift',
    does: 'makes the breaks anew',
    to: (shift) =>
      Object.assign(shift, { breaks: shift.breaks?.map((one) => ({ ...one, id: one.id + 500 })) }),
    row: "A shift's notes",
    verdict: 'note',
    seen: 'the ids of its breaks',
  },
  {
    kind: 'update shift',
    does: 'takes the shift out of its series',
    to: (shift) => shift.notes.includes('Edited') && Object.assign(shift, { shiftchain_key: '' }),
    row: "A shift's notes",
    verdict: 'fail',
    seen: 'its series',
  },
  {
    kind: 'update shift',
    does: 'takes the doctor off',
    to: (shift) => Object.assign(shift, { user_id: 0 }),
    row: "A doctor's draft",
    verdict: 'fail',
    seen: 'who works it',
  },
  {
    kind: 'update shift',
    does: 'never ends the bidding',
    to: (shift) => Object.assign(shift, { requires_openshift_approval: shift.user_id === 0 }),
    row: 'switched off and on',
    verdict: 'fail',
    seen: 'whether it takes bids',
  },
  {
    kind: 'assign',
    does: 'opens the other place to everyone',
    to: dropOffer,
    row: 'One opening of a draft',
    verdict: 'fail',
    seen: 'who may take it',
  },
  {
    kind: 'assign',
    does: "forgets the terms of the doctor's place",
    to: (shift) => shift.user_id && dropOffer(shift),
    row: 'given back',
    verdict: 'fail',
    seen: 'who may take it',
  },
  {
    kind: 'assign',
    does: 'publishes the place and forgets its terms',
    to: (shift) => shift.user_id && Object.assign(shift, { published: true, linked_users: null }),
    row: 'A draft can be assigned',
    verdict: 'fail',
    seen: 'whether it is published',
  },
  {
    kind: 'assign',
    does: 'drops the notes, and the mark with them',
    to: (shift) => Object.assign(shift, { notes: '' }),
    row: 'One opening of a draft',
    verdict: 'fail',
    seen: 'its notes',
  },
  {
    kind: 'unassign',
    does: 'opens the place to everyone',
    to: dropOffer,
    row: 'given back',
    verdict: 'fail',
    seen: 'who may take it',
  },
  {
    kind: 'unassign',
    does: 'ends the bidding',
    to: (shift) => Object.assign(shift, { requires_openshift_approval: false }),
    row: 'given back',
    verdict: 'fail',
    seen: 'whether it takes bids',
  },
  {
    kind: 'create shift',
    does: 'publishes at once, for everyone',
    to: (shift) => Object.assign(shift, { published: true, linked_users: null }),
    row: 'with its doctor',
    verdict: 'fail',
    seen: 'whether it is published',
  },
  {
    kind: 'create shift',
    does: 'ignores the chosen users',
    to: dropOffer,
    row: 'A shift of two openings can be created',
    verdict: 'fail',
    seen: 'who may take it',
  },
  {
    kind: 'create shift',
    does: 'sends a notice',
    to: (shift) => Object.assign(shift, { notified_at: Date.now() - 60_000 }),
    row: 'with its doctor',
    verdict: 'note',
    seen: 'when it was notified (set)',
  },
  {
    kind: 'update shift',
    does: 'forgets the notice',
    to: (shift) => Object.assign(shift, { notified_at: null }),
    row: 'published shift can be edited',
    verdict: 'note',
    seen: 'when it was notified (cleared)',
  },
  {
    kind: 'update time',
    does: 'moves the shift',
    to: (shift) => Object.assign(shift, { end_time: shift.end_time + 60_000 }),
    row: 'updated and approved',
    verdict: 'fail',
    seen: "the shift's end",
  },
];

test.each(CASES)('$kind that $does is a $verdict, and no doctor is offered the shift', async (given) => {
  const { check, exposures, original, records, scratchShifts } = await aBareAccount();

  const { rowOn } = await check((kind) => {
    if (kind === given.kind) scratchShifts().forEach(given.to);
  });

  expect(rowOn(given.row)).toMatchObject({
    verdict: given.verdict,
    seen: expect.stringContaining(given.seen),
  });
  expect(exposures).toEqual([]);
  expect(records()).toEqual(original);
});

test('a break that approves its time fails the check', async () => {
  const { account, check } = await aBareAccount();

  const { rowOn } = await check((kind) => {
    if (kind === 'create break') account.times.at(-1)!.is_approved = true;
  });

  expect(rowOn('break can be added')).toMatchObject({
    verdict: 'fail',
    seen: "Also changed: the time's approval",
  });
});

test('no open shift is published where publishing drops the chosen users', async () => {
  const { check, exposures, scratchShifts } = await aBareAccount();

  const { rowOn } = await check((kind) => {
    if (kind === 'publish')
      scratchShifts()
        .filter(({ published }) => published)
        .forEach(dropOffer);
  });

  expect(exposures).toEqual([]);
  expect(rowOn('Publishing keeps')?.verdict).toBe('fail');
  expect(rowOn('An open shift can be published')?.seen).toContain('Not tried');
});

test('a shift that is on offer with no warning is deleted at once, and no other open one is made', async () => {
  const { check, exposures, original, records, scratchShifts } = await aBareAccount();

  const { rowOn } = await check((kind) => {
    const open = scratchShifts().filter(({ published, user_id }) => published && !user_id);
    if (kind === 'publish') open.forEach(dropOffer);
  });

  expect(rowOn('An open shift can be published')?.verdict).toBe('fail');
  expect(rowOn('A shift of two openings can be created')?.seen).toContain('Not tried');
  expect(exposures).toEqual(['publish']);
  expect(records()).toEqual(original);
});
